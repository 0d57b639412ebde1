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

  /** Takes some suffixes of one stretch, which are valid until it returns. */
  interface Visitor {
    void visit(Batch suffixes);
  }

  /** Suffixes come in batches, since short loops with one job each overlap their cache misses. */
  static final class Batch {
    static final int CAPACITY = 1024;

    private final long[] positions = new long[CAPACITY];
    private final long[] windows = new long[CAPACITY];
    private final byte[] leftLetters = new byte[CAPACITY];
    private int size;
    private long stretchStart;
    private long stretchEnd;

    int size() {
      return size;
    }

    long position(int i) {
      return positions[i];
    }

    /** The first 32 bases, padded with A past the separator. */
    long window(int i) {
      return windows[i];
    }

    int leftLetter(int i) {
      return positions[i] == stretchStart ? Bases.OTHER : leftLetters[i];
    }

    /** The bases before the separator. */
    long length(int i) {
      return stretchEnd - positions[i];
    }

    private void addWord(long base, long chosen, long lettersBefore, long word, long next) {
      int at = size;
      for (long left = chosen; left != 0; left &= left - 1, at++) {
        int offset = Bases.PER_WORD - 1 - (Long.numberOfTrailingZeros(left) >> 1);
        positions[at] = base + offset;
        windows[at] = Bases.join(word, next, offset);
        leftLetters[at] = (byte) (lettersBefore << 2 * offset >>> 62);
      }
      size = at;
    }

    private void handTo(Visitor visitor) {
      visitor.visit(this);
      size = 0;
    }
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
    Batch batch = new Batch();
    for (int i = stretches.atOrAfter(from); i < stretches.count() && stretches.start(i) < to; i++) {
      batch.stretchStart = stretches.start(i);
      batch.stretchEnd = stretches.end(i);
      long last = Math.min(to, batch.stretchEnd);
      long at = Math.max(from, batch.stretchStart);
      while (at < last) {
        at = fill(batch, at, last, least, most);
        batch.handTo(visitor);
      }
    }
  }

  /** Adds the suffixes from {@code first} on that pass the sieve, and returns where it stopped. */
  private long fill(Batch batch, long first, long last, long least, long most) {
    long end = batch.stretchEnd;
    long base = first & -Bases.PER_WORD;
    long before = base == 0 ? 0 : paddedWord(base - Bases.PER_WORD, end);
    long word = paddedWord(base, end);
    long inRange = ~Bases.firstBases(first - base);
    for (; base < last && batch.size <= Batch.CAPACITY - Bases.PER_WORD; base += Bases.PER_WORD) {
      long next = paddedWord(base + Bases.PER_WORD, end);
      long chosen =
          maskOf(base) & inRange & Bases.firstBases(last - base) & sift(word, next, least, most);
      batch.addWord(base, chosen, before << 62 | word >>> 2, word, next);
      before = word;
      word = next;
      inRange = -1L;
    }
    return base;
  }

  private long paddedWord(long base, long end) {
    return text.bases().word(base >>> 5) & Bases.firstBases(end - base);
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
}
