package bio.burrow.sam.output;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import java.util.Optional;

/** The kinds of file that hold records. */
public enum SamFormat {
  SAM(""),
  BAM(".bai"),
  CRAM(".crai");

  /** BAI has no bins past this position. */
  private static final long LONGEST_FOR_BAI = 1L << 29;

  private final String indexSuffix;

  SamFormat(String indexSuffix) {
    this.indexSuffix = indexSuffix;
  }

  /** What the name of a sorted file's index adds to its own, or nothing if it gets none. */
  public String indexSuffix() {
    return indexSuffix;
  }

  /** A contig that is too long for this format's index. */
  public Optional<SAMSequenceRecord> unindexable(SAMFileHeader header) {
    return header.getSequenceDictionary().getSequences().stream()
        .filter(contig -> this == BAM && contig.getSequenceLength() >= LONGEST_FOR_BAI)
        .findFirst();
  }
}
