package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An alignment of a range of a tract with a range of a probe.
 *
 * @param path its columns, along the tract
 * @param score less what its monotony costs
 * @param from where it starts along the probe's own strand
 */
record Match(
    Probe probe, int start, int end, int from, int to, byte[] path, int score, int mismatches) {
  static final byte PAIR = 0;

  /** A base that only the tract has. */
  static final byte INSERTED = 1;

  /** A base that only the probe has. */
  static final byte DELETED = 2;

  /** Scores a path that starts and ends with a pair. */
  static Match of(Probe probe, Tract tract, int start, int from, byte[] path) {
    int[] matches = new int[Bases.OTHER];
    int score = 0;
    int mismatches = 0;
    int end = start;
    int to = from;
    for (int column = 0; column < path.length; column++) {
      if (path[column] == PAIR) {
        int base = tract.code(end) & 3;
        int points = Scores.PAIRS[base][probe.codes()[to]];
        score += points;
        matches[base] += points > 0 ? 1 : 0;
        mismatches += points > 0 ? 0 : 1;
      } else {
        score -= Scores.GAP_BASE + (path[column] == path[column - 1] ? 0 : Scores.GAP_OPEN);
      }
      end += path[column] == DELETED ? 0 : 1;
      to += path[column] == INSERTED ? 0 : 1;
    }
    return new Match(
        probe, start, end, from, to, path, score - Scores.monotony(matches), mismatches);
  }

  int length() {
    return end - start;
  }

  int pairs() {
    return length() + to - from - path.length;
  }

  /** Where it starts along the consensus as that is written. */
  int first() {
    return probe.reverse() ? probe.codes().length - to : from;
  }

  int last() {
    return first() + to - from;
  }

  /** Its part in a range of the tract, or null if no pair lies there. */
  @Nullable Match within(int least, int limit, Tract tract) {
    if (least <= start && end <= limit) {
      return this;
    }
    int firstColumn = -1;
    int lastColumn = 0;
    int newStart = 0;
    int newFrom = 0;
    for (int column = 0, at = start, offset = from; column < path.length && at < limit; column++) {
      if (path[column] == PAIR && at >= least) {
        lastColumn = column;
        if (firstColumn < 0) {
          firstColumn = column;
          newStart = at;
          newFrom = offset;
        }
      }
      at += path[column] == DELETED ? 0 : 1;
      offset += path[column] == INSERTED ? 0 : 1;
    }
    return firstColumn < 0
        ? null
        : of(
            probe, tract, newStart, newFrom, Arrays.copyOfRange(path, firstColumn, lastColumn + 1));
  }
}
