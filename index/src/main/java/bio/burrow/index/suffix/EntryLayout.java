package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;

/**
 * A suffix in one word. From the top: a sort key, whether the suffix ends inside the bases that a
 * key was made from, the letter to its left, and its position.
 */
record EntryLayout(int positionBits) {
  private static final int LEFT_BITS = 3;

  static EntryLayout of(Text text) {
    return new EntryLayout(Words.bitsFor(text.length()));
  }

  int keyShift() {
    return positionBits + LEFT_BITS + 1;
  }

  /** The bases that a key holds. The sign bit stays clear. */
  int keyBases() {
    return Math.min(16, (Long.SIZE - 1 - keyShift()) / 2);
  }

  long pack(long key, boolean endsEarly, int leftLetter, long position) {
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
