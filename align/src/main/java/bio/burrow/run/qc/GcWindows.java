package bio.burrow.run.qc;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.run.collect.Histogram;
import htsjdk.samtools.SAMRecord;

/** The G and C in windows of the reference, as Picard's CollectGcBiasMetrics counts them. */
final class GcWindows {
  static final int LENGTH = 100;
  static final int NONE = -1;

  private static final int MOST_UNKNOWN = 4;
  private static final int PIECE = 1 << 16;

  /** One sum holds both counts: the G and C, and above them the letters that are no base. */
  private static final int UNKNOWN = 1 << 8;

  private static final int[] WEIGHT_OF_CODE = {0, 1, 1, 0, UNKNOWN};

  private final Reference reference;

  GcWindows(Reference reference) {
    this.reference = reference;
  }

  /** That of the window which starts where a read does, or {@link #NONE}. */
  int of(SAMRecord read, Contig contig) {
    long start =
        read.getReadNegativeStrandFlag()
            ? read.getAlignmentEnd() - LENGTH
            : read.getAlignmentStart();
    if (start < 1 || start >= contig.length() - LENGTH) {
      return NONE;
    }
    byte[] codes = new byte[LENGTH];
    reference.copyCodes(contig.start() + start, contig.start() + start + LENGTH, codes, 0);
    return gcOf(weigh(codes));
  }

  /** How many windows of the genome have each count. */
  Histogram ofGenome() {
    Histogram windows = new Histogram(LENGTH);
    long[] counts = windows.upTo(LENGTH + 1);
    byte[] codes = new byte[PIECE + LENGTH];
    for (Contig contig : reference.contigs()) {
      for (long from = contig.start() + 1; from < contig.end() - LENGTH; from += PIECE) {
        int starts = (int) Math.min(PIECE, contig.end() - LENGTH - from);
        reference.copyCodes(from, from + starts + LENGTH, codes, 0);
        for (int at = 0, sum = weigh(codes); at < starts; at++) {
          if (gcOf(sum) != NONE) {
            counts[gcOf(sum)]++;
          }
          sum += WEIGHT_OF_CODE[codes[at + LENGTH]] - WEIGHT_OF_CODE[codes[at]];
        }
      }
    }
    return windows;
  }

  private static int weigh(byte[] codes) {
    int sum = 0;
    for (int at = 0; at < LENGTH; at++) {
      sum += WEIGHT_OF_CODE[codes[at]];
    }
    return sum;
  }

  private static int gcOf(int sum) {
    return sum / UNKNOWN > MOST_UNKNOWN ? NONE : sum % UNKNOWN;
  }
}
