package bio.burrow.search.match;

/** Finds the hits of one pattern on the forward strand. Any number of threads may share one. */
interface SpanMatcher {
  /** Takes where each hit ends, in order. */
  interface Sink {
    void accept(long end, int distance);
  }

  void match(Span span, Sink sink);
}
