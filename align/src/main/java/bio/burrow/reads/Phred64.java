package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.RecordBlock;

/** The qualities of Illumina's pipelines before 1.8, which count from '@'. */
final class Phred64 {
  private static final int SHIFT = '@' - '!';

  /** Solexa's scale went down to -5. */
  private static final int LOWEST = SHIFT - 5;

  /** The best quality of such a file lies between these, where no usual one has its best. */
  private static final int LOWEST_BEST = 'X' - '!';

  private static final int HIGHEST_BEST = 'j' - '!';

  private Phred64() {}

  static boolean seemsToHold(RecordBlock block) throws FileException {
    int worst = Byte.MAX_VALUE;
    int best = 0;
    for (int i = 0; i < block.size() && worst >= LOWEST; i++) {
      for (byte quality : block.parse(i).qualities()) {
        worst = Math.min(worst, quality);
        best = Math.max(best, quality);
      }
    }
    return worst >= LOWEST && best >= LOWEST_BEST && best <= HIGHEST_BEST;
  }

  /** Corrects qualities that were read as usual ones, and returns whether all were in range. */
  static boolean convert(byte[] qualities) {
    boolean valid = true;
    for (int i = 0; i < qualities.length; i++) {
      valid &= qualities[i] >= LOWEST;
      qualities[i] = (byte) Math.max(0, qualities[i] - SHIFT);
    }
    return valid;
  }
}
