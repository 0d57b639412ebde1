package bio.burrow.sam.output;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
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

  /** The format that a file's name ends in, or else SAM. */
  public static SamFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(kind -> name.endsWith("." + kind))
        .findFirst()
        .orElse(SAM);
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
