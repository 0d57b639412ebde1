/** Internal. Files of reads, cut into portions: FASTQ, FASTA and unaligned BAM. */
@NullMarked
package bio.burrow.reads;

import org.jspecify.annotations.NullMarked;
