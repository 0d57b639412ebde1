package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Stretches;

/** Walks the text in order, and reports the chosen suffixes that start with a range of prefixes. */
final class SuffixScanner {
  /** Takes one suffix. */
  interface Visitor {
    /**
     * Visits a suffix.
     *
     * @param window its first 32 bases, padded with A past its separator
     * @param length its bases before the separator
     */
    void visit(long position, long window, int leftLetter, long length);
  }

  private final Text text;
  private final int[] wordMasks;
  private final int prefixShift;

  /** The masks repeat along the text, and have a bit for each position of a word to choose it. */
  SuffixScanner(Text text, int[] wordMasks, int prefixBases) {
    this.text = text;
    this.wordMasks = wordMasks;
    this.prefixShift = Long.SIZE - 2 * prefixBases;
  }

  boolean chooses(long position) {
    return (maskOf(position >>> 5) >>> position & 1) != 0 && text.basesFrom(position) > 0;
  }

  int prefixOf(long window) {
    return (int) (window >>> prefixShift);
  }

  int prefixAt(long position) {
    return prefixOf(text.bases().window(position) & Bases.firstBases(text.basesFrom(position)));
  }

  /** Visits the suffixes in {@code [from, to)} with a prefix in {@code [lowPrefix, endPrefix)}. */
  void scan(long from, long to, int lowPrefix, int endPrefix, Visitor visitor) {
    Stretches stretches = text.stretches();
    for (int i = stretches.atOrAfter(from); i < stretches.count() && stretches.start(i) < to; i++) {
      long start = stretches.start(i);
      long end = stretches.end(i);
      long first = Math.max(from, start);
      long last = Math.min(to, end);
      for (long base = first & -Bases.PER_WORD; base < last; base += Bases.PER_WORD) {
        long inRange =
            Words.lowBits(Math.min(last - base, Bases.PER_WORD)) & -1L << Math.max(first - base, 0);
        long chosen = maskOf(base >>> 5) & inRange & withPrefixIn(base, end, lowPrefix, endPrefix);
        visitWord(base, chosen, start, end, visitor);
      }
    }
  }

  private long withPrefixIn(long base, long end, int lowPrefix, int endPrefix) {
    if (endPrefix - lowPrefix == prefixOf(-1L) + 1) {
      return -1L;
    }
    long word = paddedWord(base, end);
    long next = paddedWord(base + Bases.PER_WORD, end);
    long found = 0;
    for (int offset = 0; offset < Bases.PER_WORD; offset++) {
      long prefix = word >>> prefixShift;
      found = found >>> 1 | (prefix - endPrefix & ~(prefix - lowPrefix)) & Long.MIN_VALUE;
      word = word << 2 | next >>> 62;
      next <<= 2;
    }
    return found >>> Bases.PER_WORD;
  }

  private void visitWord(long base, long chosen, long start, long end, Visitor visitor) {
    long before = base == 0 ? 0 : text.bases().word((base >>> 5) - 1);
    long word = paddedWord(base, end);
    long next = paddedWord(base + Bases.PER_WORD, end);
    long leftLetters = before << 62 | word >>> 2;
    for (long left = chosen; left != 0; left &= left - 1) {
      int offset = Long.numberOfTrailingZeros(left);
      long position = base + offset;
      int leftLetter = position == start ? Bases.OTHER : (int) (leftLetters << 2 * offset >>> 62);
      visitor.visit(position, Bases.join(word, next, offset), leftLetter, end - position);
    }
  }

  private long paddedWord(long base, long end) {
    return text.bases().word(base >>> 5) & Bases.firstBases(end - base);
  }

  private long maskOf(long wordIndex) {
    return Integer.toUnsignedLong(wordMasks[(int) wordIndex & wordMasks.length - 1]);
  }
}
