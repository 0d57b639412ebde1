/** Internal. Files of records: SAM, BAM and CRAM, sorted or not, and their indexes. */
@NullMarked
package bio.burrow.sam.output;

import org.jspecify.annotations.NullMarked;
