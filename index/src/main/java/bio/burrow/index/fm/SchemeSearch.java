package bio.burrow.index.fm;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds the rows of all that matches some patterns with a few errors, on both strands at once. Each
 * search of a {@link SearchScheme} becomes a list of steps, one for each base of the pattern, and
 * the matches that are under way lie on a stack. They take each step in groups, after a pass that
 * loads their lines, so that the cache misses overlap. A step costs two lines; their number grows
 * about threefold with each error. One serves one thread.
 */
public final class SchemeSearch {
  /**
   * Takes the matches. One may come more than once. With gaps, one that differs from a better one
   * only at an end may be left out.
   */
  public interface Sink {
    void accept(int pattern, long row, long size, int length, int errors);
  }

  /** The most errors of a pattern. */
  public static final int MOST_ERRORS = 255;

  /** Added to the mask of a position that allows no mismatch. It counts only without gaps. */
  public static final int EXACT = 1 << 7;

  private static final int GROUP = 64;

  // A step: the bases that match, what it does, and the least and the most errors after it.
  // Growing to the right is growing the reverse complement to the left, so a step may turn the
  // match over.
  private static final int BASES = 15;
  private static final int TURNS = 1 << 4;
  private static final int TAKES_GAPS = 1 << 5;
  private static final int ENDS = 1 << 6;
  private static final int LEAST_SHIFT = 8;
  private static final int MOST_SHIFT = 16;

  // A match: its rows on both strands, their count, and a state. That holds its next step, its
  // length, the gap that it ends in, and its errors.
  private static final int WORDS = 4;
  private static final long ERROR = 1;
  private static final long AFTER_INSERTION = 1 << 8;
  private static final long AFTER_DELETION = 1 << 9;
  private static final int LENGTH_SHIFT = 10;
  private static final int STEP_SHIFT = 36;
  private static final long BASE = 1L << LENGTH_SHIFT;
  private static final long STEP = 1L << STEP_SHIFT;

  private final FmIndex index;
  private final Bwt bwt;
  private final IntArrayList steps = new IntArrayList();
  private final long[] group = new long[GROUP * WORDS];
  private final long[] rows = new long[Bases.OTHER];
  private final long[] reverseRows = new long[Bases.OTHER];
  private final long[] sizes = new long[Bases.OTHER];
  private long[] stack = {};
  private int top;

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public SchemeSearch(FmIndex index) {
    this.index = index;
    this.bwt = index.bwt();
  }

  /**
   * Queues a pattern that is longer than its errors.
   *
   * @param masks for each position, a bit for each base that matches there
   * @param gaps whether an error may be an insertion or a deletion too
   */
  public void add(int pattern, byte[] masks, int length, int errors, boolean gaps) {
    SearchScheme scheme = SearchScheme.of(errors);
    int[] cuts = scheme.cuts(length, gaps, index.rows());
    for (SearchScheme.Search search : scheme.searches()) {
      push(0, 0, index.rows(), steps.size() * STEP);
      int[] parts = search.parts();
      boolean turned = false;
      for (int i = 0; i < parts.length; i++) {
        int from = cuts[parts[i]];
        int to = cuts[parts[i] + 1];
        boolean right = parts[Math.min(Math.max(i, 1), errors)] > parts[0];
        for (int left = to - from - 1; left >= 0; left--) {
          int mask = masks[right ? to - 1 - left : from + left];
          int bases =
              (right ? Integer.reverse(mask) >>> 28 : mask & BASES)
                  | (gaps ? TAKES_GAPS : mask & EXACT);
          // A gap between two parts counts for the later one, so with gaps no least number holds.
          int least = gaps ? 0 : Math.max(0, search.least()[i] - left);
          steps.add(
              bases
                  | (right != turned ? TURNS : 0)
                  | least << LEAST_SHIFT
                  | search.most()[i] << MOST_SHIFT);
          turned = right;
        }
      }
      steps.add(ENDS | (turned ? TURNS : 0));
      steps.add(pattern);
    }
  }

  /** Reports the matches of all queued patterns, and returns the steps that it took. */
  public long run(Sink sink) {
    return run(sink, Long.MAX_VALUE);
  }

  /** The same, but it gives up once it has taken more steps than a budget. */
  public long run(Sink sink, long budget) {
    long taken = 0;
    int[] program = steps.elements();
    while (top > 0 && taken <= budget) {
      int words = Math.min(top, group.length);
      top -= words;
      System.arraycopy(stack, top, group, 0, words);
      touch(words);
      for (int at = 0; at < words; at += WORDS) {
        long state = group[at + 3];
        int step = program[(int) (state >>> STEP_SHIFT)];
        if ((step & ENDS) != 0) {
          sink.accept(
              program[(int) (state >>> STEP_SHIFT) + 1],
              group[at],
              group[at + 2],
              (int) ((state & STEP - 1) >>> LENGTH_SHIFT),
              (int) state & MOST_ERRORS);
        } else {
          grow(group[at], group[at + 1], group[at + 2], state, step);
        }
      }
      taken += words / WORDS;
    }
    steps.clear();
    top = 0;
    return taken;
  }

  private void touch(int words) {
    long sum = 0;
    for (int at = 0; at < words; at += WORDS) {
      sum += bwt.touch(group[at]) + bwt.touch(group[at] + group[at + 2]);
    }
    touched += sum;
  }

  private void grow(long row, long reverseRow, long size, long state, int step) {
    int number = (int) (state >>> STEP_SHIFT);
    boolean turns = (steps.elements()[number + 1] & TURNS) != 0;
    boolean mayErr = (state & MOST_ERRORS) < step >>> MOST_SHIFT;
    boolean mayGap = mayErr && (step & TAKES_GAPS) != 0;
    int paired = pairedBases(state, step, mayErr);
    int deleted = mayGap && (state & AFTER_INSERTION) == 0 ? ~step & BASES : 0;
    if (mayGap && (state & AFTER_DELETION) == 0) {
      if (turns) {
        push(reverseRow, row, size, (state & ~AFTER_INSERTION) + STEP + ERROR);
      } else {
        push(row, reverseRow, size, (state | AFTER_INSERTION) + STEP + ERROR);
      }
    }
    long grown = (state & ~(AFTER_INSERTION | AFTER_DELETION)) + BASE;
    int present = extend(row, reverseRow, size, paired | deleted);
    for (int left = present & paired; left != 0; left &= left - 1) {
      int base = Integer.numberOfTrailingZeros(left);
      push(
          (turns ? reverseRows : rows)[base],
          (turns ? rows : reverseRows)[base],
          sizes[base],
          grown + STEP + (~step >>> base & ERROR));
    }
    for (int left = present & deleted; left != 0; left &= left - 1) {
      int base = Integer.numberOfTrailingZeros(left);
      push(rows[base], reverseRows[base], sizes[base], grown + ERROR | AFTER_DELETION);
    }
  }

  /**
   * The bases that may face a step's letter. Of alignments that differ only in where a gap stands,
   * the one that has it last is enough. So a gap is followed by a match or by more of itself, and
   * passes no base that it could match.
   */
  private int pairedBases(long state, int step, boolean mayErr) {
    if ((state & (AFTER_INSERTION | AFTER_DELETION)) != 0) {
      return step
          & BASES
          & ((state & AFTER_INSERTION) == 0
              ? BASES
              : ~steps.elements()[(int) (state >>> STEP_SHIFT) - 1]);
    }
    long lacking = (step >>> LEAST_SHIFT & MOST_ERRORS) - (state & MOST_ERRORS);
    return (lacking <= 0 ? step & BASES : 0)
        | (mayErr && lacking <= 1 && (step & EXACT) == 0 ? ~step & BASES : 0);
  }

  /**
   * Works out the rows of a match with each wanted base before it, and returns the bases that it
   * has.
   */
  private int extend(long row, long reverseRow, long size, int wanted) {
    if (size == 1) {
      int base = bwt.letter(row);
      if ((wanted >>> base & 1) != 0) {
        rows[base] = index.stepLeft(base, row);
        reverseRows[base] = reverseRow;
        sizes[base] = 1;
      }
      return 1 << base;
    }
    bwt.ranks(row, rows);
    bwt.ranks(row + size, sizes);
    // On the other strand the rows are ordered by the complement of this letter, separators first.
    long reverseEnd = reverseRow + size;
    int present = 0;
    for (int base = 0; base < Bases.OTHER; base++) {
      sizes[base] -= rows[base];
      rows[base] += index.firstRow(base);
      reverseEnd -= sizes[base];
      reverseRows[base] = reverseEnd;
      present |= (int) (-sizes[base] >>> 63) << base;
    }
    return present;
  }

  private void push(long row, long reverseRow, long size, long state) {
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top + WORDS);
    }
    stack[top] = row;
    stack[top + 1] = reverseRow;
    stack[top + 2] = size;
    stack[top + 3] = state;
    top += WORDS;
  }
}
