package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;

/**
 * A suffix in one word. From the top: a sort key, whether the suffix ends inside the bases that a
 * key was made from, the letter to its left, and its position.
 *
 * @param lengthBases so many bases of a first key give way to the suffix's length. Where stretches
 *     are short, most of the time would otherwise go into looking that up.
 */
record EntryLayout(int positionBits, int lengthBases) {
  private static final int LEFT_BITS = 3;
  private static final int LENGTH_BASES = 3;
  private static final int SHORT_STRETCH = 1000;

  static EntryLayout of(Text text) {
    boolean fragmented = text.length() < (long) SHORT_STRETCH * text.stretches().count();
    return new EntryLayout(Words.bitsFor(text.length()), fragmented ? LENGTH_BASES : 0);
  }

  /** The bases that a suffix's bucket and its first key tell together. */
  int keyDepth(int prefixBases) {
    return prefixBases + keyBases() - lengthBases;
  }

  /**
   * The first entry of a suffix, from its first 32 bases. A shorter suffix sorts before one that
   * its padding equals.
   */
  long first(long window, int prefixBases, long length, int leftLetter, long position) {
    int depth = keyDepth(prefixBases);
    long bases = window << 2 * prefixBases >>> Long.SIZE - 2 * (depth - prefixBases);
    return pack(
        bases << 2 * lengthBases | Math.min(length, depth) & lengthMask(),
        length < depth,
        leftLetter,
        position);
  }

  /** The length in a first key, which stops at the key's depth. */
  int length(long entry) {
    return (int) (key(entry) & lengthMask());
  }

  private long lengthMask() {
    return (1L << 2 * lengthBases) - 1;
  }

  int keyShift() {
    return positionBits + LEFT_BITS + 1;
  }

  /** The bases that a key holds. The sign bit stays clear. */
  int keyBases() {
    return Math.min(16, (Long.SIZE - 1 - keyShift()) / 2);
  }

  private long pack(long key, boolean endsEarly, int leftLetter, long position) {
    long flags = (endsEarly ? 1 << LEFT_BITS : 0) | leftLetter;
    return key << keyShift() | flags << positionBits | position;
  }

  long withKey(long entry, long key) {
    return key << keyShift() | entry & Words.lowBits(keyShift());
  }

  long key(long entry) {
    return entry >>> keyShift();
  }

  long markEndsEarly(long entry) {
    return entry | 1L << positionBits + LEFT_BITS;
  }

  boolean endsEarly(long entry) {
    return (entry >>> positionBits + LEFT_BITS & 1) != 0;
  }

  int leftLetter(long entry) {
    return (int) (entry >>> positionBits) & (1 << LEFT_BITS) - 1;
  }

  long position(long entry) {
    return entry & Words.lowBits(positionBits);
  }
}
