package bio.burrow.align.read;

import bio.burrow.index.reference.Bases;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A read or its reverse complement, as base codes and as packed words. */
public final class Strand {
  private static final VarHandle EIGHT_CODES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private byte[] codes = {};
  private long[] words = {};

  /** The low bit of a base is set where it is not A, C, G or T. */
  private long[] others = {};

  private boolean hasOthers;

  /** The array may be longer than the read. */
  public byte[] codes() {
    return codes;
  }

  public boolean hasOthers() {
    return hasOthers;
  }

  /** The 32 bases from an offset on. */
  public long window(int offset) {
    return Bases.join(words[offset >>> 5], words[(offset >>> 5) + 1], offset);
  }

  /** The low bit of each of the 32 bases from an offset on that differs from a packed word. */
  public long differences(int offset, long window) {
    long bits = window(offset) ^ window;
    long differing = (bits | bits >>> 1) & Bases.LOW_BITS;
    return hasOthers
        ? differing | Bases.join(others[offset >>> 5], others[(offset >>> 5) + 1], offset)
        : differing;
  }

  void setLetters(byte[] letters) {
    reserve(letters.length);
    for (int i = 0; i < letters.length; i++) {
      codes[i] = Bases.code(letters[i]);
    }
    pack(letters.length);
  }

  void setReverseComplement(Strand forward, int length) {
    reserve(length);
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      long eight =
          Long.reverseBytes((long) EIGHT_CODES.get(forward.codes, length - done - Long.BYTES));
      EIGHT_CODES.set(codes, done, eight ^ (~eight >>> 2 & EACH_BYTE) * 3);
    }
    for (; done < length; done++) {
      int code = forward.codes[length - 1 - done];
      codes[done] = (byte) (code == Bases.OTHER ? code : 3 - code);
    }
    pack(length);
  }

  private void reserve(int length) {
    int wordCount = length / Bases.PER_WORD + 2;
    if (words.length < wordCount || words.length > 4 * wordCount + 64) {
      codes = new byte[wordCount * Bases.PER_WORD];
      words = new long[wordCount];
      others = new long[wordCount];
    }
  }

  private void pack(int length) {
    int wordCount = Math.ceilDiv(length, Bases.PER_WORD);
    Arrays.fill(codes, length, wordCount * Bases.PER_WORD, (byte) 0);
    long all = 0;
    for (int word = 0; word < wordCount; word++) {
      long packed = 0;
      for (int part = 0; part < 4; part++) {
        long eight = (long) EIGHT_CODES.get(codes, word * Bases.PER_WORD + part * Long.BYTES);
        packed = packed << 16 | squeeze(eight & 3 * EACH_BYTE);
        all |= eight;
      }
      words[word] = packed;
    }
    hasOthers = (all & Bases.OTHER * EACH_BYTE) != 0;
    if (hasOthers) {
      markOthers(length);
    }
  }

  private void markOthers(int length) {
    Arrays.fill(others, 0);
    for (int i = 0; i < length; i++) {
      others[i >>> 5] |= (long) (codes[i] / Bases.OTHER) << 62 >>> 2 * i;
    }
  }

  /** The two low bits of each of eight bytes, side by side. */
  private static long squeeze(long eight) {
    long pairs = (eight | eight >>> 6) & 0x000F000F000F000FL;
    long fours = (pairs | pairs >>> 12) & 0x000000FF000000FFL;
    return (fours | fours >>> 24) & 0xFFFF;
  }
}
