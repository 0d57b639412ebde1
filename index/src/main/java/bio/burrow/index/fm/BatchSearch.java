package bio.burrow.index.fm;

/**
 * Runs many backward searches at once, each growing a match to the left until it is rare. They take
 * each step together, after a pass that loads their lines, so that the cache misses overlap. To
 * grow a match to the right, search its reverse complement. A step costs two ranks.
 */
public final class BatchSearch {
  /** The lines of this many searches fit in the first-level cache. */
  private static final int GROUP = 96;

  /** One search: set its pattern, run it, and read where it stopped. */
  public static class Match {
    private byte[] codes = {};
    private int end;
    private int minLength;
    private int maxLength;
    private int rareSize;
    private int length;
    private long row;
    private long size;
    private boolean absent;

    /**
     * Asks for the shortest match that ends at {@code end}, has at least {@code minLength} bases
     * and has at most {@code rareSize} rows. The last {@code maxLength} codes must all be bases.
     */
    public final void set(byte[] codes, int end, int minLength, int maxLength, int rareSize) {
      this.codes = codes;
      this.end = end;
      this.minLength = minLength;
      this.maxLength = maxLength;
      this.rareSize = rareSize;
    }

    /** The bases that matched. An absent match counts as the minimum length less one, or more. */
    public final int length() {
      return length;
    }

    public final long row() {
      return row;
    }

    /** The rows of the bases that matched; 0 if they are fewer than the minimum length. */
    public final long size() {
      return size;
    }

    /** Whether it stopped since one more base makes a pattern that occurs nowhere. */
    public final boolean absent() {
      return absent;
    }

    private boolean isDone() {
      return length >= minLength && (size <= rareSize || length == maxLength);
    }

    private void markAbsent() {
      absent = true;
      if (length < minLength) {
        length = minLength - 1;
        size = 0;
      }
    }
  }

  private final FmIndex index;
  private final Bwt bwt;
  private final KmerTable kmers;
  private final Match[] active = new Match[GROUP];
  private final long[] entries = new long[GROUP];

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public BatchSearch(FmIndex index) {
    this.index = index;
    this.bwt = index.bwt();
    this.kmers = index.kmers();
  }

  /** Runs the first {@code count} searches, and returns the steps that they took. */
  public long run(Match[] matches, int count) {
    long steps = 0;
    int running = 0;
    for (int next = 0; next < count || running > 0; ) {
      if (running <= GROUP / 2 && next < count) {
        int fresh = Math.min(GROUP - running, count - next);
        running = start(matches, next, fresh, running);
        next += fresh;
      }
      steps += running;
      touch(running);
      running = step(running);
    }
    return steps;
  }

  private int start(Match[] matches, int from, int count, int running) {
    for (int i = 0; i < count; i++) {
      entries[i] = lastKmer(matches[from + i]);
    }
    for (int i = 0; i < count; i++) {
      entries[i] = kmers.entry(entries[i]);
    }
    int total = running;
    for (int i = 0; i < count; i++) {
      Match match = matches[from + i];
      long size = KmerTable.size(entries[i]);
      boolean usesTable = match.minLength >= kmers.length() && size != KmerTable.TOO_MANY;
      match.absent = false;
      match.length = usesTable ? kmers.length() : 0;
      match.row = usesTable ? KmerTable.row(entries[i]) : 0;
      match.size = usesTable ? size : index.rows();
      if (match.size == 0) {
        match.length = 0;
        match.markAbsent();
      } else if (!match.isDone()) {
        active[total++] = match;
      }
    }
    return total;
  }

  private long lastKmer(Match match) {
    long kmer = 0;
    for (int at = match.end - Math.min(kmers.length(), match.minLength); at < match.end; at++) {
      kmer = kmer << 2 | match.codes[at];
    }
    return kmer;
  }

  private void touch(int running) {
    long sum = 0;
    for (int i = 0; i < running; i++) {
      Match match = active[i];
      sum += bwt.touch(match.row) + bwt.touch(match.row + match.size);
    }
    touched += sum;
  }

  private int step(int running) {
    int kept = 0;
    for (int i = 0; i < running; i++) {
      Match match = active[i];
      int base = match.codes[match.end - match.length - 1];
      long row = index.stepLeft(base, match.row);
      long size = index.stepLeft(base, match.row + match.size) - row;
      if (size == 0) {
        match.markAbsent();
        continue;
      }
      match.row = row;
      match.size = size;
      match.length++;
      if (!match.isDone()) {
        active[kept++] = match;
      }
    }
    return kept;
  }
}
