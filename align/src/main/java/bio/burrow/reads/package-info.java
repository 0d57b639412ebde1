/**
 * Files of reads, cut into batchs: FASTQ, FASTA and unaligned BAM.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.reads;

import org.jspecify.annotations.NullMarked;
