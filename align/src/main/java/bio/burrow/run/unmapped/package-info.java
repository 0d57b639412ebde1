/**
 * The reads that are not of the reference, as FASTQ.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.unmapped;

import org.jspecify.annotations.NullMarked;
