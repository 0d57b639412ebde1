/** Internal. SAM headers, records and text, through htsjdk. */
@NullMarked
package bio.burrow.sam;

import org.jspecify.annotations.NullMarked;
