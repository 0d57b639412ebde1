package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.EightBytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Some bases, packed, with a note of where no search may start: at an N, in a tandem array, and in
 * whatever has been masked.
 */
public final class Tract {
  /** Windows may reach this far past either end. */
  private static final int PAD = 2 * Bases.PER_WORD;

  /**
   * An alignment may run so far through what is masked. That keeps the work in step with what is
   * new.
   */
  public static final int MOST_MASKED = 150;

  /** About how far a shuffle moves a base. */
  private static final int SHUFFLED = 64;

  private final long[] words;
  private final BitSet unknown = new BitSet();
  private final BitSet quiet = new BitSet();
  private final BitSet masked = new BitSet();
  private byte[] biases = {};
  private int length;

  public Tract(int capacity) {
    words = new long[(capacity + 2 * PAD) / Bases.PER_WORD + 2];
  }

  public static Tract of(byte[] codes) {
    Tract tract = new Tract(codes.length);
    tract.append(codes, codes.length);
    return tract;
  }

  /** The most bases that it could hold. */
  public int capacity() {
    return words.length * Bases.PER_WORD;
  }

  public int length() {
    return length;
  }

  public void append(byte[] codes, int count) {
    for (int i = 0; i < count; i++, length++) {
      words[length + PAD >>> 5] |= (codes[i] & 3L) << 62 - 2 * length;
      if (codes[i] == Bases.OTHER) {
        unknown.set(length);
        quiet.set(length);
      }
    }
  }

  /** {@link Bases#OTHER} outside it too. */
  public int code(int position) {
    return position < 0 || position >= length || unknown.get(position)
        ? Bases.OTHER
        : (int) (words[position + PAD >>> 5] << 2 * position >>> 62);
  }

  /** The 32 bases from a position on, with A for any other letter. */
  public long window(int position) {
    int index = position + PAD >>> 5;
    return Bases.join(words[index], words[index + 1], position);
  }

  public BitSet quiet() {
    return quiet;
  }

  /** Whether a family has taken a position. */
  public boolean isMasked(int position) {
    return masked.get(position);
  }

  public void mask(int from, int to) {
    quiet.set(from, to);
    masked.set(from, to);
  }

  /** From now on, scores take account of its composition. */
  public Tract withBackground() {
    biases = Background.of(this);
    return this;
  }

  /** Matches in a microsatellite then earn next to nothing. */
  void markSimple(int from, int to) {
    Arrays.fill(biases, from, to, Background.LEAST);
  }

  /** What pairing the base at a position earns beside its usual score. */
  public int bias(int position) {
    return position >= 0 && position < biases.length ? biases[position] : 0;
  }

  public int bias(int from, int to) {
    int sum = 0;
    for (int at = Math.max(0, from), end = Math.min(to, biases.length); at < end; at++) {
      sum += biases[at];
    }
    return sum;
  }

  public byte[] codes(int from, int to) {
    byte[] codes = new byte[to - from];
    for (int at = from; at < to; at++) {
      codes[at - from] = (byte) code(at);
    }
    return codes;
  }

  /**
   * Backwards and not complemented: the same composition and the same simple repeats, but no
   * relative of any family.
   */
  public Tract reversed() {
    Tract decoy = of(EightBytes.reversed(codes(0, length)));
    decoy.biases = EightBytes.reversed(biases);
    quiet.stream().forEach(at -> decoy.quiet.set(length - 1 - at));
    return decoy;
  }

  /**
   * With its words of four bases shuffled among their neighbours: the same local composition, and
   * no repeat at all. Arrays stay.
   */
  public Tract shuffled() {
    byte[] codes = codes(0, length);
    SplittableRandom random = new SplittableRandom(length);
    ByteBuffer buffer = ByteBuffer.wrap(codes);
    for (int at = 0; at + SHUFFLED <= length; at += Integer.BYTES) {
      int other = at + random.nextInt(SHUFFLED / Integer.BYTES) * Integer.BYTES;
      if (!isQuietWord(at) && !isQuietWord(other)) {
        int word = buffer.getInt(at);
        buffer.putInt(at, buffer.getInt(other)).putInt(other, word);
      }
    }
    Tract decoy = of(codes).withBackground();
    decoy.quiet.or(quiet);
    return decoy;
  }

  private boolean isQuietWord(int at) {
    return quiet.get(at) || quiet.get(at + Integer.BYTES - 1);
  }

  public static byte[] reverseComplement(byte[] codes) {
    byte[] other = EightBytes.reversed(codes);
    for (int at = 0; at < other.length; at++) {
      other[at] = other[at] == Bases.OTHER ? other[at] : (byte) (3 - other[at]);
    }
    return other;
  }
}
