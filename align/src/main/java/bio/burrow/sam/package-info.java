/**
 * SAM headers, records and text, through htsjdk.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam;

import org.jspecify.annotations.NullMarked;
