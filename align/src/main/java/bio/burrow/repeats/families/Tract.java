package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.EightBytes;
import java.util.BitSet;

/**
 * Some bases, packed, with a note of where no search may start: at an N, and in whatever has been
 * masked.
 */
final class Tract {
  /** Windows may reach this far past either end. */
  private static final int PAD = 2 * Bases.PER_WORD;

  /**
   * An alignment may run so far through what is masked. That keeps the work in step with what is
   * new.
   */
  static final int MOST_MASKED = 150;

  private final long[] words;
  private final BitSet unknown = new BitSet();
  private final BitSet quiet = new BitSet();
  private int length;

  Tract(int capacity) {
    words = new long[(capacity + 2 * PAD) / Bases.PER_WORD + 2];
  }

  static Tract of(byte[] codes) {
    Tract tract = new Tract(codes.length);
    tract.append(codes, codes.length);
    return tract;
  }

  /** The most bases that it could hold. */
  int capacity() {
    return words.length * Bases.PER_WORD;
  }

  int length() {
    return length;
  }

  void append(byte[] codes, int count) {
    for (int i = 0; i < count; i++, length++) {
      words[length + PAD >>> 5] |= (codes[i] & 3L) << 62 - 2 * length;
      if (codes[i] == Bases.OTHER) {
        unknown.set(length);
        quiet.set(length);
      }
    }
  }

  /** {@link Bases#OTHER} outside it too. */
  int code(int position) {
    return position < 0 || position >= length || unknown.get(position)
        ? Bases.OTHER
        : (int) (words[position + PAD >>> 5] << 2 * position >>> 62);
  }

  /** The 32 bases from a position on, with A for any other letter. */
  long window(int position) {
    int index = position + PAD >>> 5;
    return Bases.join(words[index], words[index + 1], position);
  }

  BitSet quiet() {
    return quiet;
  }

  /**
   * Backwards and not complemented: the same composition and the same simple repeats, but no
   * relative of any family.
   */
  Tract reversed() {
    byte[] codes = new byte[length];
    for (int at = 0; at < length; at++) {
      codes[length - 1 - at] = (byte) code(at);
    }
    Tract decoy = of(codes);
    quiet.stream().forEach(at -> decoy.quiet.set(length - 1 - at));
    return decoy;
  }

  static byte[] reverseComplement(byte[] codes) {
    byte[] other = EightBytes.reversed(codes);
    for (int at = 0; at < other.length; at++) {
      other[at] = other[at] == Bases.OTHER ? other[at] : (byte) (3 - other[at]);
    }
    return other;
  }
}
