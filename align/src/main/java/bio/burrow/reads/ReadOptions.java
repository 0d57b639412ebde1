package bio.burrow.reads;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.RecordCutter;
import java.nio.file.Path;

/**
 * How to take the files of reads.
 *
 * @param comments how much of what follows a name becomes tags
 * @param headers whether each read keeps its whole header, to be written as FASTQ again
 * @param scratch the folder in which the mates of a sorted file meet
 * @param maxBases of one read
 */
public record ReadOptions(
    Neighbours neighbours,
    Comments comments,
    Encoding encoding,
    boolean headers,
    Path scratch,
    CramReferences references,
    int maxBases) {

  /** What neighbours of one name are in a lone file of FASTQ or FASTA. */
  public enum Neighbours {
    PAIRS,
    SINGLES,
    /** Pairs, unless they have the same mate number or a third has their name too. */
    PAIRS_IF_PLAIN
  }

  /** Each keeps those before it too. */
  public enum Comments {
    /** Duplicates would be wrong without it. */
    UMI,

    /** The base modifications of long reads. */
    MODIFICATIONS,
    ALL
  }

  /** Where qualities count from. */
  public enum Encoding {
    PHRED_33,
    PHRED_64,
    /** Phred+33, but a file that looks like the other is refused. */
    UNSTATED
  }

  /** With none of the flags but for the encoding. */
  public static ReadOptions plain(Path scratch, Reference reference, Encoding encoding) {
    return new ReadOptions(
        Neighbours.PAIRS_IF_PLAIN,
        Comments.UMI,
        encoding,
        false,
        scratch,
        new CramReferences(reference, null),
        RecordCutter.MAX_BASES);
  }
}
