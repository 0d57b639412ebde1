package bio.burrow.align.longread;

import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.Cigar;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An alignment as steps: runs of matches, single mismatches and gaps. It keeps the offset, the
 * position and the score before each step, so any part of it can be scored or cut out.
 */
final class AlignmentPath {
  /** The best first. No tie is broken by the strand. */
  static final Comparator<AlignmentPath> BY_SCORE =
      Comparator.<AlignmentPath>comparingInt(path -> -path.score())
          .thenComparingLong(AlignmentPath::start)
          .thenComparingInt(AlignmentPath::queryStart);

  final boolean reverse;
  final int contig;
  private final int readLength;
  private final int[] offsets;
  private final long[] positions;
  private final int[] sums;

  AlignmentPath(
      boolean reverse, int contig, int readLength, int[] offsets, long[] positions, int[] sums) {
    this.reverse = reverse;
    this.contig = contig;
    this.readLength = readLength;
    this.offsets = offsets;
    this.positions = positions;
    this.sums = sums;
  }

  int steps() {
    return sums.length - 1;
  }

  int queryStart() {
    return offsets[0];
  }

  int queryEnd() {
    return offsets[steps()];
  }

  long start() {
    return positions[0];
  }

  long end() {
    return positions[steps()];
  }

  int score() {
    return score(0, steps());
  }

  int score(int fromStep, int toStep) {
    return sums[toStep] - sums[fromStep];
  }

  ReadRange range() {
    return range(0, steps());
  }

  ReadRange range(int fromStep, int toStep) {
    return new ReadRange(offsets[fromStep], offsets[toStep]).along(reverse, readLength);
  }

  /** What it has scored on reaching a position. A step counts by the share that is passed. */
  int scoreBefore(long position) {
    int found = Arrays.binarySearch(positions, position);
    if (found >= 0) {
      return sums[found];
    }
    int step = ~found - 1;
    return sums[step]
        + (int)
            ((sums[step + 1] - sums[step])
                * (position - positions[step])
                / (positions[step + 1] - positions[step]));
  }

  /** How many bases of the read face one of the reference. */
  int pairs() {
    return IntStream.range(0, steps())
        .filter(step -> shift(step) == 0)
        .map(step -> offsets[step + 1] - offsets[step])
        .sum();
  }

  /** The diagonals from its start to its end. */
  int shift() {
    return (int) (end() - start()) - (queryEnd() - queryStart());
  }

  /** The diagonals that a step crosses. */
  int shift(int step) {
    return (int) (positions[step + 1] - positions[step]) - (offsets[step + 1] - offsets[step]);
  }

  /** The bases of the reference between it and another path, which is 0 where they overlap. */
  long distanceTo(AlignmentPath other) {
    return contig != other.contig
        ? Long.MAX_VALUE
        : Math.max(0, Math.max(start(), other.start()) - Math.min(end(), other.end()));
  }

  AlignmentPath part(int fromStep, int toStep) {
    return fromStep == 0 && toStep == steps() ? this : copy(fromStep, toStep);
  }

  private AlignmentPath copy(int fromStep, int toStep) {
    return new AlignmentPath(
        reverse,
        contig,
        readLength,
        Arrays.copyOfRange(offsets, fromStep, toStep + 1),
        Arrays.copyOfRange(positions, fromStep, toStep + 1),
        Arrays.copyOfRange(sums, fromStep, toStep + 1));
  }

  /** The same steps, where each pair of bases earns some points more. */
  AlignmentPath raisedBy(double points) {
    if (points == 0) {
      return this;
    }
    int[] raised = sums.clone();
    for (int step = 0, pairs = 0; step < steps(); step++) {
      pairs += shift(step) == 0 ? offsets[step + 1] - offsets[step] : 0;
      raised[step + 1] += (int) (pairs * points);
    }
    return new AlignmentPath(reverse, contig, readLength, offsets, positions, raised);
  }

  AlignmentPath part(MaximalSegments.Segment steps) {
    return part(steps.from(), steps.to());
  }

  /** Its maximal-scoring segments, in order. One that reaches an end of the read gets a bonus. */
  List<MaximalSegments.Segment> gains(int least, int startBonus, int endBonus) {
    int[] withBonus = sums.clone();
    withBonus[0] -= queryStart() == 0 ? startBonus : 0;
    withBonus[steps()] += queryEnd() == readLength ? endBonus : 0;
    return MaximalSegments.of(withBonus, 1, least);
  }

  /** The steps over which it loses at least so much, in order. */
  List<MaximalSegments.Segment> losses(int least) {
    return MaximalSegments.of(sums, -1, least);
  }

  /** Where the step that takes a base of the read starts, or has come to there. */
  long positionAt(int offset) {
    int step = firstEndingAfter(offset);
    return positions[step] + (shift(step) == 0 ? offset - offsets[step] : 0);
  }

  /** Its best part within some bases of the read, or null if none has a match. */
  @Nullable AlignmentPath bestWithin(ReadRange range) {
    AlignmentPath inside = trimmedTo(range);
    return inside == null
        ? null
        : inside.gains(1, 0, 0).stream().map(inside::part).min(BY_SCORE).orElseThrow();
  }

  /** From its first match to its last within some bases of the read, or null if they have none. */
  @Nullable AlignmentPath trimmedTo(ReadRange range) {
    ReadRange along = range.along(reverse, readLength);
    int from = Math.max(along.from(), queryStart());
    int to = Math.min(along.to(), queryEnd());
    if (from >= to) {
      return null;
    }
    AlignmentPath copy = cutTo(from, to);
    List<MaximalSegments.Segment> gains = copy.gains(1, 0, 0);
    return gains.isEmpty() ? null : copy.part(gains.getFirst().from(), gains.getLast().to());
  }

  /** The steps that take some bases along its strand. A run of matches is cut to them. */
  AlignmentPath cutTo(int from, int to) {
    int first = firstEndingAfter(from);
    int last = firstEndingAfter(to - 1);
    // A gap at its own end takes no base, and stays.
    AlignmentPath copy =
        copy(from == queryStart() ? 0 : first, to == queryEnd() ? steps() : last + 1);
    copy.moveEnd(0, 0, from);
    copy.moveEnd(copy.steps(), copy.steps() - 1, to);
    return copy;
  }

  /**
   * Shortens the outermost step, if that is a run of matches. No part keeps any other at its end.
   */
  private void moveEnd(int end, int step, int offset) {
    int earned = sums[step + 1] - sums[step];
    if (earned > 0) {
      int moved = offset - offsets[end];
      sums[end] += moved * (earned / (offsets[step + 1] - offsets[step]));
      positions[end] += moved;
      offsets[end] = offset;
    }
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    for (int high = steps() - 1; low < high; ) {
      int middle = low + high >>> 1;
      if (offsets[middle + 1] > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  Cigar cigar() {
    Cigar cigar = new Cigar();
    for (int step = 0; step < steps(); step++) {
      int shift = shift(step);
      cigar.add(
          shift == 0 ? Cigar.MATCH : shift > 0 ? Cigar.DELETION : Cigar.INSERTION,
          shift == 0 ? offsets[step + 1] - offsets[step] : Math.abs(shift));
    }
    return cigar;
  }

  /** A match of no bases where a step starts, from which an alignment can go on. */
  Match before(int step) {
    return new Match(reverse, contig, offsets[step], positions[step], 0);
  }

  Match edge(boolean left) {
    return before(left ? 0 : steps());
  }

  /** The offset of a position that lies inside a run of matches, or else -1. */
  int offsetWithinMatches(long position) {
    int step = ~Arrays.binarySearch(positions, position) - 1;
    return step >= 0 && shift(step) == 0 ? offsets[step] + (int) (position - positions[step]) : -1;
  }
}
