package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Codes the letters of a BWT. Move-to-front makes each a rank, and a rank is up to three answers:
 * is it 0, is it 1, is it 2. A binary arithmetic coder (Witten, Neal and Cleary 1987) takes those,
 * with odds that it learns for the lengths of the last runs. A Huffman code would spend whole bits
 * where most answers are worth a part of one. One walk serves both ways, so the two cannot differ.
 */
public abstract sealed class LetterCoder {
  /**
   * Run lengths count up to here. Longer ones keep only whether they are even, since two genomes
   * give even runs.
   */
  private static final int LONGEST_RUN = 15;

  private static final int ODDS_BITS = 16;
  private static final int SLOW = 8;
  private static final int FAST = 6;

  /**
   * The odds of a yes: slowly learnt for the last three runs, and quickly for the letters at the
   * front.
   */
  private final char[] byRuns = new char[16 * 16 * 8 * 4];

  private final char[] byLetters = new char[4 * 16 * 4];

  // The interval that is left, both ends included.
  int low;
  int high = -1;

  private LetterCoder() {
    Arrays.fill(byRuns, (char) (1 << ODDS_BITS - 1));
    Arrays.fill(byLetters, (char) (1 << ODDS_BITS - 1));
  }

  public static ByteArrayList encode(byte[] letters, int count) {
    Encoder encoder = new Encoder();
    encoder.run(letters, count);
    for (int i = 0; i < Integer.BYTES; i++) {
      encoder.shift();
    }
    return encoder.out;
  }

  static byte[] decode(ByteBuffer in, int count) {
    byte[] letters = new byte[count];
    new Decoder(in).run(letters, count);
    return letters;
  }

  /** Settles an answer. A yes takes the interval up to the middle. */
  abstract boolean answer(boolean known, int middle);

  /** Moves on by the byte that both ends of the interval share. */
  abstract void shift();

  final void run(byte[] letters, int count) {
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
    int odds = 3 * slow + fast >>> 2;
    int middle = low + (int) (Integer.toUnsignedLong(high - low) * odds >>> ODDS_BITS);
    boolean yes = answer(known, middle);
    high = yes ? middle : high;
    low = yes ? low : middle + 1;
    int target = yes ? (1 << ODDS_BITS) - 1 : 1 << SLOW;
    byRuns[ofRuns] = (char) (slow + (target - slow >> SLOW));
    byLetters[ofLetters] = (char) (fast + (target - fast >> FAST));
    while ((low ^ high) >>> 24 == 0) {
      shift();
    }
    return yes;
  }

  final void dropByte() {
    low <<= Byte.SIZE;
    high = high << Byte.SIZE | 0xFF;
  }

  private static final class Encoder extends LetterCoder {
    final ByteArrayList out = new ByteArrayList();

    @Override
    boolean answer(boolean known, int middle) {
      return known;
    }

    @Override
    void shift() {
      out.add((byte) (low >>> 24));
      dropByte();
    }
  }

  private static final class Decoder extends LetterCoder {
    private final ByteBuffer in;
    private int value;

    Decoder(ByteBuffer in) {
      this.in = in;
      value = in.getInt();
    }

    @Override
    boolean answer(boolean known, int middle) {
      return Integer.compareUnsigned(value, middle) <= 0;
    }

    @Override
    void shift() {
      value = value << Byte.SIZE | in.get() & 0xFF;
      dropByte();
    }
  }
}
