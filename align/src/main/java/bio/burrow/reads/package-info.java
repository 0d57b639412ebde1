/**
 * Files of reads, cut into portions: FASTQ, FASTA and unaligned BAM.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.reads;

import org.jspecify.annotations.NullMarked;
