package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chains the exact matches of a long read, as minimap2 does in its splice mode (Li 2018): a step
 * forward in the reference costs only the logarithm of its length. Each match looks back at a fixed
 * number of others.
 */
final class AnchorChainer {
  /** An exact match. */
  record Match(boolean reverse, int offset, long position, int length) {
    long diagonal() {
      return position - offset;
    }

    int to() {
      return offset + length;
    }

    long end() {
      return position + length;
    }
  }

  /** Its score is in bases. */
  record Chain(List<Match> matches, int score) {}

  private static final int LOOK_BACK = 80;
  private static final int LONGEST_UNMATCHED = 800;
  private static final int LONGEST_INSERTION = 300;
  private static final int INTRON = 2;

  /** Across a very long intron, copies of a repeat match by chance. */
  private static final int BASES_PER_POINT = 10_000;

  private static final int LEAST_SCORE = 20;

  private AnchorChainer() {}

  /** The best first. No two share a match. */
  static List<Chain> chain(List<Match> anchors, Reference reference, int longestIntron) {
    List<Match> matches = merged(anchors);
    int[] contigs =
        matches.stream().mapToInt(match -> reference.contigAt(match.position)).toArray();
    int[] scores = new int[matches.size()];
    int[] previous = new int[matches.size()];
    for (int i = 0; i < scores.length; i++) {
      Match match = matches.get(i);
      scores[i] = match.length;
      previous[i] = -1;
      for (int j = i - 1;
          j >= Math.max(0, i - LOOK_BACK)
              && contigs[j] == contigs[i]
              && matches.get(j).reverse == match.reverse
              && match.position - matches.get(j).end() <= longestIntron;
          j--) {
        int score = scores[j] + gain(matches.get(j), match);
        if (score > scores[i]) {
          scores[i] = score;
          previous[i] = j;
        }
      }
    }
    return chains(matches, scores, previous);
  }

  private static List<Chain> chains(List<Match> matches, int[] scores, int[] previous) {
    int[] order = IntStream.range(0, scores.length).toArray();
    IntArrays.stableSort(order, (one, other) -> scores[other] - scores[one]);
    BitSet used = new BitSet();
    List<Chain> chains = new ArrayList<>();
    for (int last : order) {
      List<Match> own = new ArrayList<>();
      int at = last;
      for (; at >= 0 && !used.get(at); at = previous[at]) {
        used.set(at);
        own.add(matches.get(at));
      }
      int score = scores[last] - (at < 0 ? 0 : scores[at]);
      if (score >= LEAST_SCORE) {
        chains.add(new Chain(List.copyOf(own.reversed()), score));
      }
    }
    chains.sort(Comparator.comparingInt(chain -> -chain.score));
    return chains;
  }

  private static int gain(Match before, Match after) {
    long shift = after.diagonal() - before.diagonal();
    int unmatched = after.offset - before.to();
    if (after.offset <= before.offset
        || after.to() <= before.to()
        || after.end() <= before.end()
        || unmatched > LONGEST_UNMATCHED
        || shift < -LONGEST_INSERTION) {
      return Integer.MIN_VALUE / 2;
    }
    int bases =
        (int)
            Math.min(after.length, Math.min(after.to() - before.to(), after.end() - before.end()));
    long linear = Math.abs(shift) / 4;
    return bases
        - (int)
            (shift < Intron.SHORTEST
                ? linear
                : Math.min(linear, INTRON + Words.bitsFor(shift) / 2 + shift / BASES_PER_POINT))
        - Math.max(0, unmatched) / 50;
  }

  /**
   * Those that overlap on one diagonal become one, and all are then in the order of the reference.
   */
  private static List<Match> merged(List<Match> anchors) {
    anchors.sort(
        Comparator.comparing(Match::reverse)
            .thenComparingLong(Match::diagonal)
            .thenComparingInt(Match::offset));
    List<Match> merged = new ArrayList<>();
    for (Match match : anchors) {
      Match last = merged.isEmpty() ? null : merged.getLast();
      if (last != null
          && last.reverse == match.reverse
          && last.diagonal() == match.diagonal()
          && match.offset <= last.to()) {
        merged.set(
            merged.size() - 1,
            new Match(
                last.reverse,
                last.offset,
                last.position,
                Math.max(last.to(), match.to()) - last.offset));
      } else {
        merged.add(match);
      }
    }
    merged.sort(Comparator.comparing(Match::reverse).thenComparingLong(Match::position));
    return merged;
  }
}
