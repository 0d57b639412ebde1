package bio.burrow.align.model;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.EightBytes;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** A read or its reverse complement, as base codes and as packed words. */
public final class Strand {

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

  /** How many A, C, G and T lie in a row before an offset, up to a limit. */
  public int basesBefore(int end, int limit) {
    for (int i = 0; hasOthers && i < limit; i++) {
      if (codes[end - 1 - i] == Bases.OTHER) {
        return i;
      }
    }
    return limit;
  }

  /** How many letters of a range are not A, C, G or T. */
  public int othersIn(int from, int to) {
    int count = 0;
    for (int i = from; hasOthers && i < to; i++) {
      count += codes[i] == Bases.OTHER ? 1 : 0;
    }
    return count;
  }

  long hash(int length) {
    long hash = length;
    for (int word = 0; word * Bases.PER_WORD < length; word++) {
      hash = HashCommon.mix(hash + words[word]);
    }
    return hash;
  }

  /** The 32 bases from an offset on. */
  public long window(int offset) {
    return Bases.join(words[offset >>> 5], words[(offset >>> 5) + 1], offset);
  }

  /** The low bit of each of the 32 bases from an offset on that differs from a packed word. */
  public long differences(int offset, long window) {
    long differing = Bases.differences(window(offset), window);
    return hasOthers
        ? differing | Bases.join(others[offset >>> 5], others[(offset >>> 5) + 1], offset)
        : differing;
  }

  public void setLetters(byte[] letters) {
    reserve(letters.length);
    int done = 0;
    for (;
        done + Long.BYTES <= letters.length && EightBytes.areBases(EightBytes.get(letters, done));
        done += Long.BYTES) {
      EightBytes.set(codes, done, EightBytes.codesOf(EightBytes.get(letters, done)));
    }
    for (; done < letters.length; done++) {
      codes[done] = Bases.code(letters[done]);
    }
    pack(letters.length);
  }

  public void setReverseComplement(Strand forward, int length) {
    reserve(length);
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      long eight = Long.reverseBytes(EightBytes.get(forward.codes, length - done - Long.BYTES));
      EightBytes.set(codes, done, eight ^ (~eight >>> 2 & EightBytes.ONES) * 3);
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
        long eight = EightBytes.get(codes, word * Bases.PER_WORD + part * Long.BYTES);
        packed = packed << 16 | Bases.packEight(eight & 3 * EightBytes.ONES);
        all |= eight;
      }
      words[word] = packed;
    }
    hasOthers = (all & Bases.OTHER * EightBytes.ONES) != 0;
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
}
