package bio.burrow.index.reference;

import bio.burrow.index.bits.Words;
import java.lang.foreign.MemorySegment;

/**
 * How the FASTA wrote its letters: in which case, and whether T as U and N as X, a dot, a dash or a
 * star. A style is a set of flags. It is stored where it changes, as the position and then the
 * flags in one word.
 */
public record Spelling(MemorySegment changes) {
  static final int LOWER_CASE = 1;

  private static final int T_AS_U = 2;
  private static final int N_AS_X = 4;
  private static final int N_AS_DOT = 8;
  private static final int N_AS_DASH = 16;
  private static final int N_AS_STAR = 32;
  private static final int N_AS_SIGN = N_AS_DOT | N_AS_DASH | N_AS_STAR;
  private static final int FLAG_BITS = 8;
  private static final int CASE_BIT = 'a' - 'A';

  /** The stored form of a change. */
  static long change(long position, int style) {
    return position << FLAG_BITS | style;
  }

  /** The style nearest to the one in force that spells a letter as the file has it. */
  static int styleFor(byte raw, int style) {
    int cased = raw >= 'a' ? style | LOWER_CASE : style & ~LOWER_CASE;
    return switch (upperCase(raw)) {
      case 'T' -> cased & ~T_AS_U;
      case 'U' -> cased | T_AS_U;
      case 'N' -> cased & ~(N_AS_X | N_AS_SIGN);
      case 'X' -> cased & ~N_AS_SIGN | N_AS_X;
      case '.' -> style & ~N_AS_SIGN | N_AS_DOT;
      case '-' -> style & ~N_AS_SIGN | N_AS_DASH;
      case '*' -> style & ~N_AS_SIGN | N_AS_STAR;
      default -> cased;
    };
  }

  static byte upperCase(byte raw) {
    return (byte) (raw >= 'a' ? raw - CASE_BIT : raw);
  }

  /**
   * Rewrites the upper-case letters of the positions from {@code start} on as the file had them.
   */
  public void apply(long start, byte[] letters, int length) {
    apply(start, letters, length, 0);
  }

  /** The same, but in upper case, which is how SAM and CRAM see a reference. */
  void applyInUpperCase(long start, byte[] letters, int length) {
    apply(start, letters, length, LOWER_CASE);
  }

  private void apply(long start, byte[] letters, int length, int ignored) {
    long next = changesUpTo(start);
    int style = next == 0 ? 0 : styleOf(next - 1);
    for (int at = 0; at < length; next++) {
      int end = next == count() ? length : Math.clamp(positionOf(next) - start, at, length);
      for (int i = at; (style & ~ignored) != 0 && i < end; i++) {
        letters[i] = spell(letters[i], style & ~ignored);
      }
      at = end;
      style = next == count() ? 0 : styleOf(next);
    }
  }

  private static byte spell(byte letter, int style) {
    int spelled = letter;
    if (letter == 'T' && (style & T_AS_U) != 0) {
      spelled = 'U';
    } else if (letter == 'N' && (style & (N_AS_X | N_AS_SIGN)) != 0) {
      spelled =
          switch (style & N_AS_SIGN) {
            case N_AS_DOT -> '.';
            case N_AS_DASH -> '-';
            case N_AS_STAR -> '*';
            default -> 'X';
          };
    }
    return (byte) ((style & LOWER_CASE) != 0 ? spelled | CASE_BIT : spelled);
  }

  private long changesUpTo(long position) {
    long low = 0;
    long high = count();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (positionOf(middle) <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long count() {
    return changes.byteSize() / Long.BYTES;
  }

  private long positionOf(long change) {
    return Words.get(changes, change) >>> FLAG_BITS;
  }

  private int styleOf(long change) {
    return (int) (Words.get(changes, change) & Words.lowBits(FLAG_BITS));
  }
}
