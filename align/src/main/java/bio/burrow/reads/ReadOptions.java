package bio.burrow.reads;

import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.reference.Reference;
import java.nio.file.Path;

/**
 * How to take the files of reads.
 *
 * @param interleaved whether neighbours of one name in FASTQ or FASTA are a pair
 * @param comments whether what follows a name becomes tags
 * @param phred64 whether qualities count from '@', and not from '!'
 * @param headers whether each read keeps its whole header, to be written as FASTQ again
 * @param scratch the folder in which the mates of a sorted file meet
 * @param maxBases of one read
 */
public record ReadOptions(
    boolean interleaved,
    boolean comments,
    boolean phred64,
    boolean headers,
    Path scratch,
    CramReferences references,
    int maxBases) {
  /** With none of the flags. */
  public static ReadOptions plain(Path scratch, Reference reference) {
    return new ReadOptions(
        false,
        false,
        false,
        false,
        scratch,
        new CramReferences(reference, null),
        RecordCutter.MAX_BASES);
  }
}
