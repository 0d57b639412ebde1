package bio.burrow.search;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.BiInterval;
import bio.burrow.index.fm.FmIndex;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Lists the loci where a pattern may have a hit, and misses none. The pattern is cut into K + 1
 * pieces. Any hit has a piece from which on the first j + 1 pieces have at most j errors, for every
 * j (the suffix filter of Kärkkäinen and Na 2007). So one search of the bidirectional index starts
 * at each piece, goes right under that bound, and then left. A branch ends as soon as it has few
 * rows or meets a run of Ns, since the text can then settle it more cheaply.
 */
final class CandidateFilter {
  private static final int FEW_ROWS = 2;
  private static final int LONG_WILDCARD = 6;

  /** What a branch did last. A gap of one kind beside one of the other is never best. */
  private enum Move {
    PAIR,
    SKIP_LETTER,
    SKIP_BASE
  }

  /** Letters {@code [from, to)} of the pattern match {@code bases} bases at these rows. */
  private record Branch(BiInterval rows, int from, int to, int bases, int errors, Move last) {}

  private record Leaf(long row, long size, int from) {}

  private final FmIndex index;
  private final SearchPattern pattern;
  private final Tolerance tolerance;
  private final int[] pieceOf;

  /** For each position, how many Ns stand in a row there. */
  private final int[] wildcardRun;

  private final Deque<Branch> branches = new ArrayDeque<>();
  private final Set<Leaf> leaves = new LinkedHashSet<>();
  private long budget;

  CandidateFilter(FmIndex index, SearchPattern pattern, Tolerance tolerance) {
    this.index = index;
    this.pattern = pattern;
    this.tolerance = tolerance;
    pieceOf = cutIntoPieces(pattern, tolerance.errors() + 1);
    wildcardRun = new int[pattern.length()];
    for (int from = 0, to = 0; from < pattern.length(); from = ++to) {
      while (to < pattern.length() && pattern.set(to) == SearchPattern.ANY) {
        to++;
      }
      Arrays.fill(wildcardRun, from, to, to - from);
    }
  }

  /**
   * Reports where the pattern would start in the text of both strands if it had no gaps. Returns
   * false, having reported nothing, if that takes more steps and rows than the budget.
   */
  boolean run(long steps, LongConsumer diagonals) {
    budget = steps;
    for (int at = 0; at < pattern.length() && budget >= 0; at++) {
      if (at == 0 || pieceOf[at] != pieceOf[at - 1]) {
        searchFrom(at);
      }
    }
    if (budget < 0) {
      return false;
    }
    List<Leaf> located = List.copyOf(leaves);
    BatchLocator locator = new BatchLocator(index);
    located.forEach(leaf -> locator.add(leaf.row, (int) leaf.size));
    locator.run((leaf, position) -> diagonals.accept(position - located.get(leaf).from));
    return true;
  }

  private void searchFrom(int pieceStart) {
    int piece = pieceOf[pieceStart];
    int start = pieceStart;
    while (wildcardRun[start] > 0 && start + 1 < pattern.length() && pieceOf[start + 1] == piece) {
      start++;
    }
    branches.push(new Branch(index.everything(), start, start, 0, 0, Move.PAIR));
    while (!branches.isEmpty() && --budget >= 0) {
      Branch branch = branches.pop();
      boolean rare = branch.bases > 0 && branch.rows.size() <= FEW_ROWS;
      if (!rare
          && branch.to < pattern.length()
          && (branch.bases == 0 || wildcardRun[branch.to] < LONG_WILDCARD)) {
        extend(branch, true, pieceOf[branch.to] - piece);
      } else if (!rare && branch.from > 0 && wildcardRun[branch.from - 1] < LONG_WILDCARD) {
        extend(branch, false, tolerance.errors());
      } else if (leaves.add(new Leaf(branch.rows.row(), branch.rows.size(), branch.from))) {
        budget -= branch.rows.size();
      }
    }
  }

  private void extend(Branch branch, boolean right, int mostErrors) {
    int position = right ? branch.to : branch.from - 1;
    int from = right ? branch.from : position;
    int to = right ? position + 1 : branch.to;
    boolean mayErr = branch.errors < mostErrors;
    boolean mayChange = mayErr && !pattern.isExact(position);
    boolean maySkipBase = mayErr && tolerance.edits() && branch.last != Move.SKIP_LETTER;
    int wanted = mayErr ? SearchPattern.ANY : pattern.set(position);
    for (; wanted != 0; wanted &= wanted - 1) {
      int base = Integer.numberOfTrailingZeros(wanted);
      BiInterval rows =
          right ? index.extendRight(branch.rows, base) : index.extendLeft(branch.rows, base);
      int error = pattern.accepts(position, base) ? 0 : 1;
      pushIf(
          error == 0 || mayChange,
          new Branch(rows, from, to, branch.bases + 1, branch.errors + error, Move.PAIR));
      pushIf(
          maySkipBase,
          new Branch(
              rows, branch.from, branch.to, branch.bases + 1, branch.errors + 1, Move.SKIP_BASE));
    }
    pushSkippedLetter(branch, from, to, mayChange);
  }

  private void pushSkippedLetter(Branch branch, int from, int to, boolean mayChange) {
    // After the last letter the search turns left, where the gap just made is no neighbour.
    Move move =
        to > branch.to && (to == pattern.length() || wildcardRun[to] >= LONG_WILDCARD)
            ? Move.PAIR
            : Move.SKIP_LETTER;
    pushIf(
        mayChange && tolerance.edits() && branch.last != Move.SKIP_BASE,
        new Branch(branch.rows, from, to, branch.bases, branch.errors + 1, move));
  }

  private void pushIf(boolean allowed, Branch branch) {
    if (allowed && branch.rows.size() > 0) {
      branches.push(branch);
    }
  }

  /** Pieces tell about equally much, but the last twice that, since no other follows to help it. */
  private static int[] cutIntoPieces(SearchPattern pattern, int pieces) {
    int[] weights =
        IntStream.range(0, pattern.length())
            .map(i -> 4 - Integer.bitCount(pattern.set(i)))
            .toArray();
    long total = Arrays.stream(weights).sum();
    int[] pieceOf = new int[weights.length];
    long before = weights[0];
    for (int i = 1; i < weights.length; before += weights[i++]) {
      int piece = pieceOf[i - 1];
      boolean full = before * (pieces + 1) >= total * (piece + 1) && weights[i] > 0;
      boolean lastChance = weights.length - i == pieces - 1 - piece;
      pieceOf[i] = piece + (piece + 1 < pieces && (full || lastChance) ? 1 : 0);
    }
    return pieceOf;
  }
}
