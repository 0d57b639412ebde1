package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An alignment of a range of a tract with a range of a probe.
 *
 * @param path its columns, along the tract
 * @param score against the background, or if that is less, with the cost of its monotony
 * @param from where it starts along the probe's own strand
 */
public record Match(
    Probe probe,
    int start,
    int end,
    int from,
    int to,
    byte[] path,
    int score,
    int mismatches,
    int transitions) {
  public static final byte PAIR = 0;

  /** A base that only the tract has. */
  public static final byte INSERTED = 1;

  /** A base that only the probe has. */
  public static final byte DELETED = 2;

  /** Scores a path that starts and ends with a pair. */
  public static Match of(Probe probe, Tract tract, int start, int from, byte[] path) {
    int[] matches = new int[Bases.OTHER];
    int score = 0;
    int mismatches = 0;
    int transitions = 0;
    int bias = 0;
    int end = start;
    int to = from;
    for (int column = 0; column < path.length; column++) {
      if (path[column] == PAIR) {
        int base = tract.code(end) & 3;
        int points = Scores.PAIRS[base][probe.codes()[to]];
        score += points;
        matches[base] += points > 0 ? 1 : 0;
        mismatches += points > 0 ? 0 : 1;
        transitions += points == -Scores.TRANSITION ? 1 : 0;
        bias += tract.bias(end);
      } else {
        score -= Scores.GAP_BASE + (path[column] == path[column - 1] ? 0 : Scores.GAP_OPEN);
      }
      end += path[column] == DELETED ? 0 : 1;
      to += path[column] == INSERTED ? 0 : 1;
    }
    return new Match(
        probe,
        start,
        end,
        from,
        to,
        path,
        score + Math.min(bias, -Scores.monotony(matches)),
        mismatches,
        transitions);
  }

  public int length() {
    return end - start;
  }

  public int pairs() {
    return length() + to - from - path.length;
  }

  public double divergence() {
    return (double) mismatches / pairs();
  }

  /** Where it starts along the consensus as that is written. */
  public int first() {
    return probe.reverse() ? probe.codes().length - to : from;
  }

  public int last() {
    return first() + to - from;
  }

  /**
   * Without the ends that are under two thirds alike, which the scores of a search take in by
   * chance.
   */
  public Match trimmed(Tract tract) {
    int least = start;
    int limit = end;
    int best = 0;
    for (int column = 0, at = start, offset = from, sum = 0, first = start;
        column < path.length;
        column++) {
      boolean opens = column > 0 && path[column] != path[column - 1];
      sum +=
          path[column] != PAIR
              ? (opens ? -9 : -1)
              : tract.code(at) == probe.codes()[offset] ? 1 : -2;
      at += path[column] == DELETED ? 0 : 1;
      offset += path[column] == INSERTED ? 0 : 1;
      if (sum <= 0) {
        sum = 0;
        first = at;
      } else if (sum > best) {
        best = sum;
        least = first;
        limit = at;
      }
    }
    return Objects.requireNonNullElse(within(least, limit, tract), this);
  }

  /** Its part in a range of the tract, or null if no pair lies there. */
  public @Nullable Match within(int least, int limit, Tract tract) {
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
