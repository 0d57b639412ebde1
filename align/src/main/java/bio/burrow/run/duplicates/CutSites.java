package bio.burrow.run.duplicates;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.util.SequenceUtil;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/**
 * Counts the first reads that start where MspI or TaqI has cut. In RRBS nearly all do, so that the
 * ends say nothing of the molecule. Of randomly broken DNA, about a tenth do.
 */
final class CutSites {
  private static final Set<String> STARTS = Set.of("CGG", "TGG", "CGA", "TGA", "CAA");
  private static final int LENGTH = 3;
  private static final int FEWEST = 50;

  private long reads;
  private long atSites;

  void add(SAMRecord read) {
    int length = read.getReadLength();
    if (length >= LENGTH) {
      boolean reverse = read.getReadNegativeStrandFlag();
      String start =
          new String(
              read.getReadBases(),
              reverse ? length - LENGTH : 0,
              LENGTH,
              StandardCharsets.US_ASCII);
      reads++;
      atSites += STARTS.contains(reverse ? SequenceUtil.reverseComplement(start) : start) ? 1 : 0;
    }
  }

  void add(CutSites other) {
    reads += other.reads;
    atSites += other.atSites;
  }

  boolean fixTheEnds() {
    return reads >= FEWEST && 2 * atSites > reads;
  }
}
