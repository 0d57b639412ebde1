package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Codes the letters of a BWT. Move-to-front makes each a rank, and a rank is up to three answers:
 * is it 0, is it 1, is it 2. A {@link BinaryCoder} takes those, with odds that it learns for the
 * lengths of the last runs. A Huffman code would spend whole bits where most answers are worth a
 * part of one.
 */
public final class LetterCoder {
  /**
   * Run lengths count up to here. Longer ones keep only whether they are even, since two genomes
   * give even runs.
   */
  private static final int LONGEST_RUN = 15;

  private static final int SLOW = 8;
  private static final int FAST = 6;

  /**
   * The odds of a yes: slowly learnt for the last three runs, and quickly for the letters at the
   * front.
   */
  private final char[] byRuns = new char[16 * 16 * 8 * 4];

  private final char[] byLetters = new char[4 * 16 * 4];

  private final BinaryCoder coder;

  private LetterCoder(BinaryCoder coder) {
    this.coder = coder;
    Arrays.fill(byRuns, BinaryCoder.EVEN_ODDS);
    Arrays.fill(byLetters, BinaryCoder.EVEN_ODDS);
  }

  public static ByteArrayList encode(byte[] letters, int count) {
    BinaryCoder.Encoder encoder = new BinaryCoder.Encoder();
    new LetterCoder(encoder).run(letters, count);
    return encoder.finish();
  }

  static byte[] decode(ByteBuffer in, int count) {
    byte[] letters = new byte[count];
    new LetterCoder(new BinaryCoder.Decoder(in)).run(letters, count);
    return letters;
  }

  private void run(byte[] letters, int count) {
    // The four letters, two bits each, with the front one lowest.
    int order = 0b11_10_01_00;
    int run = 1;
    int earlierRuns = 0;
    for (int i = 0; i < count; i++) {
      int ofRuns = (earlierRuns << 4 | run) << 2;
      int ofLetters = (Math.min(run - 1, 3) << 4 | order & 15) << 2;
      int rank = 0;
      while (rank < 3
          && !ask(letters[i] == (order >>> 2 * rank & 3), ofRuns + rank, ofLetters + rank)) {
        rank++;
      }
      int letter = order >>> 2 * rank & 3;
      letters[i] = (byte) letter;
      if (rank == 0) {
        run += run < LONGEST_RUN ? 1 : -1;
      } else {
        order = order & -4 << 2 * rank | (order & (1 << 2 * rank) - 1) << 2 | letter;
        earlierRuns = Math.min(earlierRuns & 15, 7) << 4 | run;
        run = 1;
      }
    }
  }

  private boolean ask(boolean known, int ofRuns, int ofLetters) {
    int slow = byRuns[ofRuns];
    int fast = byLetters[ofLetters];
    boolean yes = coder.code(known, 3 * slow + fast >>> 2);
    int target = yes ? Character.MAX_VALUE : 1 << SLOW;
    byRuns[ofRuns] = (char) (slow + (target - slow >> SLOW));
    byLetters[ofLetters] = (char) (fast + (target - fast >> FAST));
    return yes;
  }
}
