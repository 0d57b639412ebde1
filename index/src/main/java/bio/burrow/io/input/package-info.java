/**
 * Reads FASTA and FASTQ, plain or compressed, and tells them apart by content.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.input;

import org.jspecify.annotations.NullMarked;
