package bio.burrow.index.suffix;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Stretches;

/**
 * Walks the text, and reports the chosen suffixes that start with a range of prefixes. It sifts the
 * 32 positions of a word together, so a scan that wants few suffixes costs little.
 */
final class SuffixScanner {
  /** A mask that chooses a whole word: the high bit of each base. */
  static final long EVERY_BASE = 0xAAAAAAAAAAAAAAAAL;

  /** The sieve compares the first 15 bits of a suffix, in each of four 16-bit lanes. */
  private static final long LANE_ONES = 0x0001000100010001L;

  private static final long LANE_TOPS = LANE_ONES << 15;
  private static final int SIEVE_SHIFT = Long.SIZE - 15;
  private static final int BASES_PER_LANE = 8;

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
  private final long[] wordMasks;
  private final int prefixShift;

  /** The masks repeat along the text, and have the high bit of each base that they choose. */
  SuffixScanner(Text text, long[] wordMasks, int prefixBases) {
    this.text = text;
    this.wordMasks = wordMasks;
    this.prefixShift = Long.SIZE - 2 * prefixBases;
  }

  boolean chooses(long position) {
    return maskOf(position) << 2 * position < 0 && text.basesFrom(position) > 0;
  }

  int prefixOf(long window) {
    return (int) (window >>> prefixShift);
  }

  int prefixAt(long position) {
    return prefixOf(text.bases().window(position) & Bases.firstBases(text.basesFrom(position)));
  }

  /**
   * Visits the suffixes in {@code [from, to)} with a prefix in {@code [lowPrefix, endPrefix)}, and
   * maybe some whose prefix is near that range.
   */
  void scan(long from, long to, int lowPrefix, int endPrefix, Visitor visitor) {
    long least = ((long) lowPrefix << prefixShift >>> SIEVE_SHIFT) * LANE_ONES;
    long most = (((long) endPrefix << prefixShift) - 1 >>> SIEVE_SHIFT) * LANE_ONES;
    Stretches stretches = text.stretches();
    for (int i = stretches.atOrAfter(from); i < stretches.count() && stretches.start(i) < to; i++) {
      new Stretch(stretches.start(i), stretches.end(i), least, most, visitor).scan(from, to);
    }
  }

  /** The high bit of each base of a word whose suffix lies between two bounds, both inclusive. */
  private static long sift(long word, long next, long least, long most) {
    return siftFour(word, next, 0, least, most)
        | siftFour(word, next, BASES_PER_LANE / 2, least, most);
  }

  private static long siftFour(long word, long next, int offset, long least, long most) {
    return siftLanes(word, next, offset, least, most)
        | siftLanes(word, next, offset + 1, least, most)
        | siftLanes(word, next, offset + 2, least, most)
        | siftLanes(word, next, offset + 3, least, most);
  }

  private static long siftLanes(long word, long next, int offset, long least, long most) {
    long lanes = Bases.join(word, next, offset) >>> 1 & ~LANE_TOPS;
    return (lanes + (LANE_TOPS - least) & (LANE_TOPS + most) - lanes & LANE_TOPS) >>> 2 * offset;
  }

  private long maskOf(long position) {
    return wordMasks[(int) (position >>> 5) & wordMasks.length - 1];
  }

  /** The scan of one stretch, with the sieve's bounds in each lane. */
  private final class Stretch {
    private final long start;
    private final long end;
    private final long least;
    private final long most;
    private final Visitor visitor;

    Stretch(long start, long end, long least, long most, Visitor visitor) {
      this.start = start;
      this.end = end;
      this.least = least;
      this.most = most;
      this.visitor = visitor;
    }

    void scan(long from, long to) {
      long first = Math.max(from, start);
      long last = Math.min(to, end);
      long base = first & -Bases.PER_WORD;
      long before = base == 0 ? 0 : paddedWord(base - Bases.PER_WORD);
      long word = paddedWord(base);
      for (long inRange = ~Bases.firstBases(first - base); base < last; base += Bases.PER_WORD) {
        long next = paddedWord(base + Bases.PER_WORD);
        long chosen =
            maskOf(base) & inRange & Bases.firstBases(last - base) & sift(word, next, least, most);
        visitWord(base, chosen, before << 62 | word >>> 2, word, next);
        before = word;
        word = next;
        inRange = -1L;
      }
    }

    private void visitWord(long base, long chosen, long leftLetters, long word, long next) {
      for (long left = chosen; left != 0; left &= left - 1) {
        int offset = Bases.PER_WORD - 1 - (Long.numberOfTrailingZeros(left) >> 1);
        long position = base + offset;
        int leftLetter = position == start ? Bases.OTHER : (int) (leftLetters << 2 * offset >>> 62);
        visitor.visit(position, Bases.join(word, next, offset), leftLetter, end - position);
      }
    }

    private long paddedWord(long base) {
      return text.bases().word(base >>> 5) & Bases.firstBases(end - base);
    }
  }
}
