package bio.burrow.align.longread;

import bio.burrow.dp.Scoring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Chains the matches of a long read by dynamic programming over their order on the reference (Li
 * 2018). A link earns its match, and half of the bases that it skips along a diagonal, so a chain's
 * score depends little on how dense the seeds were. Gaps cost half of what they do in DP, which has
 * the last word. The look back ends once no earlier match can win, so the cost is near linear.
 */
final class MatchChainer {
  private static final int LOOK_BACK = 64;

  /** A satellite has many matches on diagonals out of reach, which do not count as tried. */
  private static final int MOST_PASSED = 400;

  private static final int LONGEST_PAID_SKIP = 1000;

  /** Any other skip costs a little, or chance matches far apart would make chains. */
  private static final int BASES_PER_LOST_HALF = 50;

  private static final int USUAL_DRIFT = 20;
  private static final int BASES_PER_DRIFT = 4;
  static final int NO_LINK = Integer.MIN_VALUE / 2;

  private final Scoring scoring;
  private final int maxGap;
  private final int maxSkip;

  private Match[] matches = {};
  private int[] scores = {};
  private int[] predecessors = {};

  /** Up to each match, the most that one before it has, less half of its end. Doubled. */
  private long[] bounds = {};

  MatchChainer(Scoring scoring, int maxGap, int maxSkip) {
    this.scoring = scoring;
    this.maxGap = maxGap;
    this.maxSkip = maxSkip;
  }

  /**
   * Disjoint chains with at least so many bases, the best first. The matches are in order of locus.
   */
  List<Chain> chain(List<Match> sorted, int leastBases) {
    matches = sorted.toArray(Match[]::new);
    scores = new int[matches.length];
    predecessors = new int[matches.length];
    bounds = new long[matches.length];
    Long2IntMap byDiagonal = new Long2IntOpenHashMap(matches.length);
    for (int i = 0, strongest = 0; i < matches.length; i++) {
      boolean follows = i > 0 && isInReach(matches[i - 1], matches[i]);
      int lastOnDiagonal = byDiagonal.put(matches[i].diagonal(), i);
      scores[i] = alone(i);
      predecessors[i] = -1;
      if (follows) {
        lookBack(i);
        // The many matches of a tandem array would hide the chain that leads up to it, and the last
        // match on a diagonal.
        tryLink(strongest, i);
        tryLink(lastOnDiagonal, i);
      }
      long bound = 2L * scores[i] - matches[i].end() * scoring.match();
      bounds[i] = follows ? Math.max(bound, bounds[i - 1]) : bound;
      boolean leads = !isInReach(matches[strongest], matches[i]) || scores[i] >= scores[strongest];
      strongest = leads ? i : strongest;
    }
    return collect(leastBases);
  }

  private int alone(int index) {
    return matches[index].length() * scoring.match();
  }

  private boolean isInReach(Match before, Match after) {
    return before.reverse() == after.reverse()
        && before.contig() == after.contig()
        && after.position() - before.position() <= maxSkip + maxGap + ExactMatches.LONGEST;
  }

  private void lookBack(int index) {
    Match match = matches[index];
    long most = match.position() * scoring.match() + 2L * alone(index);
    for (int i = index - 1, tried = 0;
        i >= Math.max(0, index - MOST_PASSED) && tried < LOOK_BACK;
        i--) {
      if (!isInReach(matches[i], match)
          || bounds[i] + most - scoring.mismatch() <= 2L * scores[index] && i < index - 1) {
        return;
      }
      tried += Math.abs(match.diagonal() - matches[i].diagonal()) > maxGap ? 0 : 1;
      tryLink(i, index);
    }
  }

  private void tryLink(int from, int to) {
    int gain = gain(matches[from], matches[to]);
    if (gain != NO_LINK && scores[from] + gain > scores[to]) {
      scores[to] = scores[from] + gain;
      predecessors[to] = from;
    }
  }

  /** What the second match adds to a chain that ends in the first. */
  int gain(Match before, Match after) {
    long shift = after.diagonal() - before.diagonal();
    long skip = Math.min(after.offset() - before.queryEnd(), after.position() - before.end());
    if (!isInReach(before, after)
        || Math.abs(shift) > maxGap
        || -skip >= Math.min(before.length(), after.length())
        || skip > maxSkip) {
      return NO_LINK;
    }
    if (shift == 0 && skip == 0) {
      return after.length() * scoring.match();
    }
    // Maximal matches have at least one difference between them.
    int cost = Math.max(scoring.shift((int) shift), scoring.mismatch()) / 2;
    boolean isAlong =
        skip <= LONGEST_PAID_SKIP && Math.abs(shift) <= USUAL_DRIFT + skip / BASES_PER_DRIFT;
    long skipped = skip < 0 ? 2 * skip : isAlong ? skip : -skip / BASES_PER_LOST_HALF;
    return (int) ((2 * after.length() + skipped) * scoring.match() / 2) - cost;
  }

  private List<Chain> collect(int leastBases) {
    long[] ends = new long[matches.length];
    Arrays.setAll(ends, i -> (long) -scores[i] << Integer.SIZE | i);
    Arrays.sort(ends);
    BitSet used = new BitSet(matches.length);
    IntArrayList branch = new IntArrayList();
    List<Chain> chains = new ArrayList<>();
    for (long end : ends) {
      branch.clear();
      for (int at = (int) end; at >= 0 && !used.get(at); at = predecessors[at]) {
        used.set(at);
        branch.add(at);
      }
      // A branch off a better chain may have paid dearly to leave it, so it starts where it does
      // best.
      for (int last = 0, first; last < branch.size(); last = first + 1) {
        first = bestStart(branch, last);
        add(branch, first, last, leastBases, chains);
      }
    }
    chains.sort(Chain.BY_SCORE);
    return chains;
  }

  /** The branch runs backwards. */
  private int bestStart(IntArrayList branch, int last) {
    int best = last;
    for (int i = last + 1; i < branch.size(); i++) {
      best = before(branch.getInt(i)) <= before(branch.getInt(best)) ? i : best;
    }
    return best;
  }

  private int before(int index) {
    return scores[index] - alone(index);
  }

  private void add(IntArrayList branch, int first, int last, int leastBases, List<Chain> chains) {
    int bases = 0;
    for (int i = first, covered = 0; i >= last; i--) {
      Match match = matches[branch.getInt(i)];
      bases += match.queryEnd() - Math.max(covered, match.offset());
      covered = match.queryEnd();
    }
    if (bases >= leastBases) {
      List<Match> members = new ArrayList<>(first - last + 1);
      for (int i = first; i >= last; i--) {
        members.add(matches[branch.getInt(i)]);
      }
      chains.add(
          new Chain(members, scores[branch.getInt(last)] - before(branch.getInt(first)), bases));
    }
  }
}
