package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.EightBytes;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** What the copies have in each column of a consensus, and the better consensus that follows. */
final class Pileup {
  private static final int DELETED = Bases.OTHER;
  private static final int CHOICES = DELETED + 1;

  // Of the depth and the agreement inside the element.
  private static final double LEAST_DEPTH = 0.7;
  private static final double LEAST_AGREEMENT = 0.88;

  private static final int LOOKS = 4;

  private final byte[] consensus;
  private final int[] votes;
  private final int[] depths;
  private final List<Match> copies;
  private final int from;
  private final int to;

  /** What copies have inserted before a column. */
  private final Map<Integer, List<byte[]>> insertions = new HashMap<>();

  Pileup(byte[] consensus, List<Match> copies, Tract tract) {
    this.consensus = consensus;
    this.copies = copies;
    votes = new int[CHOICES * consensus.length];
    depths = new int[consensus.length];
    copies.forEach(copy -> add(copy, tract));
    int peak = 0;
    for (int column = 0; column < depths.length; column++) {
      peak = depths[column] > depths[peak] ? column : peak;
    }
    int length = depths.length;
    to = endFrom(peak, Match::first, Match::last);
    from =
        Math.min(
            to,
            length
                - endFrom(
                    length - 1 - peak,
                    copy -> length - copy.last(),
                    copy -> length - copy.first()));
  }

  /** The column in which the element starts. */
  int from() {
    return from;
  }

  int to() {
    return to;
  }

  /** The majority of each column, between the element's ends. */
  byte[] refined() {
    return majority(from, to);
  }

  /**
   * The same without the last few columns, where the copies agree only because the consensus was
   * fitted to them.
   */
  byte[] polished() {
    int first = from;
    int limit = to;
    // A few copies that go on by chance may hide the end from one look.
    for (int look = 0; look < LOOKS && limit - first >= 2 * ConsensusExtender.CLIFF; look++) {
      first = trueEnd(first + ConsensusExtender.CLIFF - 1, -1);
      limit = trueEnd(limit - ConsensusExtender.CLIFF, 1) + 1;
    }
    return majority(first, limit);
  }

  /** Walks outwards, and returns the last column up to which it pays. */
  private int trueEnd(int inner, int step) {
    double identity =
        1
            - copies.stream().mapToDouble(Match::mismatches).sum()
                / copies.stream().mapToDouble(Match::pairs).sum();
    int end = inner;
    double best = 0;
    double sum = 0;
    for (int i = 0, column = inner; i < ConsensusExtender.CLIFF; i++, column += step) {
      double least =
          identity * Math.max(LEAST_DEPTH * depths[inner], LEAST_AGREEMENT * depths[column]);
      sum +=
          Arrays.stream(votes, CHOICES * column, CHOICES * column + DELETED).max().orElse(0)
              - least;
      if (sum > best) {
        best = sum;
        end = column;
      }
    }
    return end;
  }

  /** The majority of some columns. */
  byte[] majority(int first, int limit) {
    ByteArrayList bases = new ByteArrayList();
    for (int column = first; column < limit; column++) {
      List<byte[]> inserted = insertions.getOrDefault(column, List.of());
      if (2 * inserted.size() > depths[column]) {
        bases.addElements(
            bases.size(),
            inserted.stream()
                .sorted(Comparator.comparingInt(codes -> codes.length))
                .toList()
                .get(inserted.size() / 2));
      }
      int winner = consensus[column];
      for (int choice = 0; choice < CHOICES; choice++) {
        winner =
            votes[CHOICES * column + choice] > votes[CHOICES * column + winner] ? choice : winner;
      }
      if (winner != DELETED) {
        bases.add((byte) winner);
      }
    }
    return bases.toByteArray();
  }

  /** Walks on from a column to the first cliff, or to where too few copies are left. */
  private int endFrom(int peak, ToIntFunction<Match> start, ToIntFunction<Match> end) {
    List<Match> byEnd =
        copies.stream()
            .filter(copy -> end.applyAsInt(copy) > peak)
            .sorted(Comparator.comparingInt(end))
            .toList();
    for (int first = 0; first < byEnd.size(); first++) {
      int column = end.applyAsInt(byEnd.get(first));
      int[] ends =
          byEnd.stream()
              .skip(first)
              .filter(copy -> start.applyAsInt(copy) < column)
              .mapToInt(end)
              .toArray();
      int goOn =
          (int)
              Arrays.stream(ends).filter(other -> other > column + ConsensusExtender.CLIFF).count();
      if (goOn < ConsensusExtender.FEWEST_COPIES
          || ConsensusExtender.CLIFF_SHARE * goOn < ends.length) {
        return ends[
            Math.max(
                0,
                Math.min((ends.length - goOn) / 2, ends.length - ConsensusExtender.FEWEST_COPIES))];
      }
    }
    return peak;
  }

  private void add(Match copy, Tract tract) {
    boolean reverse = copy.probe().reverse();
    Site site = reverse ? new Site(copy.end() - 1, -1) : new Site(copy.start(), 1);
    byte[] path = reverse ? EightBytes.reversed(copy.path()) : copy.path();
    ByteArrayList inserted = new ByteArrayList();
    int column = copy.first();
    int offset = 0;
    for (byte kind : path) {
      int choice = kind == Match.DELETED ? DELETED : site.code(tract, offset++);
      if (kind == Match.INSERTED) {
        inserted.add((byte) choice);
        continue;
      }
      if (!inserted.isEmpty()) {
        insertions.computeIfAbsent(column, key -> new ArrayList<>()).add(inserted.toByteArray());
        inserted.clear();
      }
      votes[CHOICES * column + choice]++;
      depths[column++]++;
    }
  }
}
