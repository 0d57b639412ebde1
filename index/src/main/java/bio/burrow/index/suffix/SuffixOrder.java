package bio.burrow.index.suffix;

/**
 * Compares suffixes: by their bases to a fixed depth, and by a tie-breaker past it.
 *
 * @param depth how many bases are compared
 */
record SuffixOrder(Text text, int depth, TieBreaker ties) {
  /** Settles two suffixes that share the whole depth. */
  interface TieBreaker {
    int RANK_BITS = 31;

    int compare(long first, long second);

    /** A class of 10 bits, and below it a rank that orders the ties of that class. */
    long classAndRank(long position);

    /** Loads what comparisons with this suffix will read, and returns some of it. */
    default long touch(long position) {
      return 0;
    }

    /** What they share, or any number from the depth up to that. */
    long lcp(long first, long second);
  }

  /** An order in which suffixes that share the whole depth stand together, in any order. */
  static SuffixOrder toDepth(Text text, int depth) {
    return new SuffixOrder(
        text,
        depth,
        new TieBreaker() {
          @Override
          public int compare(long first, long second) {
            return Long.compare(first, second);
          }

          @Override
          public long classAndRank(long position) {
            return 0;
          }

          @Override
          public long lcp(long first, long second) {
            return depth;
          }
        });
  }

  int compare(long first, long second) {
    return compareAfter(first, second, text.commonPrefix(first, second, 0, depth));
  }

  /** Orders two suffixes, given what they share within the depth. */
  int compareAfter(long first, long second, long shared) {
    return shared == depth ? ties.compare(first, second) : text.compareAfter(first, second, shared);
  }

  int lcp(long first, long second) {
    long shared = text.commonPrefix(first, second, 0, depth);
    return shared == depth ? tiedLcp(first, second) : (int) shared;
  }

  int tiedLcp(long first, long second) {
    return (int) Math.min(ties.lcp(first, second), Integer.MAX_VALUE);
  }
}
