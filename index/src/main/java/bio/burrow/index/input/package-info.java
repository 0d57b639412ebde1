/** Internal. Reads FASTA and FASTQ, plain or compressed, and tells them apart by content. */
@NullMarked
package bio.burrow.index.input;

import org.jspecify.annotations.NullMarked;
