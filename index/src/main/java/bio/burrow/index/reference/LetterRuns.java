package bio.burrow.index.reference;

import bio.burrow.index.bits.SortedPositions;
import java.util.Arrays;

/** The runs of N and of the other IUPAC letters in a reference, in order. */
public final class LetterRuns {
  /** A run is its start, its end and its letter. */
  static final int WORDS_PER_RUN = 3;

  private final long[] words;
  private final SortedPositions ends;

  /** Takes over the runs in their stored form. */
  public LetterRuns(long[] words) {
    this.words = words;
    long[] runEnds = new long[count()];
    Arrays.setAll(runEnds, this::end);
    ends = new SortedPositions(runEnds);
  }

  /** The stored form. */
  public long[] words() {
    return words;
  }

  public int count() {
    return words.length / WORDS_PER_RUN;
  }

  public long start(int run) {
    return words[run * WORDS_PER_RUN];
  }

  public long end(int run) {
    return words[run * WORDS_PER_RUN + 1];
  }

  public byte letter(int run) {
    return (byte) words[run * WORDS_PER_RUN + 2];
  }

  /** The first run that ends after a position, or the count if there is none. */
  public int atOrAfter(long position) {
    return ends.rank(position + 1);
  }
}
