package bio.burrow.align.longread;

import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Shares out a read among its paths. A path is cut where another explains what it pairs badly, as
 * at an inversion. A path that loses most of its bases to a better one keeps those that it alone
 * explains. The cost is quadratic in the paths, which are few.
 */
final class Partition {
  /**
   * A stretch that aligns elsewhere needs this score, in matches, to cut a path. An inversion needs
   * -T.
   */
  private static final int LEAST_MOVED_SCORE = 200;

  private final int minScore;
  private final int leastMovedScore;

  Partition(LongReadOptions options, Scoring scoring) {
    this.minScore = options.minScore();
    this.leastMovedScore = Math.max(minScore, LEAST_MOVED_SCORE * scoring.match());
  }

  /** The paths that are reported, and the others for the same bases. */
  record Result(List<AlignmentPath> parts, List<AlignmentPath> alternatives) {}

  Result of(List<Piece> pieces) {
    PriorityQueue<AlignmentPath> waiting = new PriorityQueue<>(AlignmentPath.BY_SCORE);
    List<ReadRange> moved = movedRanges(pieces);
    pieces.forEach(piece -> cut(piece, moved, waiting));
    Result result = new Result(new ArrayList<>(), new ArrayList<>());
    while (!waiting.isEmpty()) {
      AlignmentPath path = waiting.remove();
      if (result.parts.stream().noneMatch(part -> part.range().competesWith(path.range()))) {
        result.parts.add(path);
        continue;
      }
      List<AlignmentPath> own = outside(path, result.parts);
      waiting.addAll(own);
      if (own.isEmpty()) {
        result.alternatives.add(path);
      } else {
        // What it has of the bases of a part is still an alternative for that.
        result.parts.stream()
            .flatMap(part -> Stream.ofNullable(path.bestWithin(part.range())))
            .forEach(result.alternatives::add);
      }
    }
    return result;
  }

  /** The bases that one path pairs badly and another well, inverted in place or moved. */
  private List<ReadRange> movedRanges(List<Piece> pieces) {
    List<ReadRange> ranges = new ArrayList<>();
    for (Piece piece : pieces) {
      for (AlignmentPath poor : piece.poorParts()) {
        if (pieces.stream().anyMatch(other -> other != piece && replaces(other.path(), poor))) {
          ranges.add(poor.range());
        }
      }
    }
    return ranges;
  }

  private boolean replaces(AlignmentPath other, AlignmentPath poor) {
    AlignmentPath inside = other.score() < minScore ? null : other.bestWithin(poor.range());
    if (inside == null) {
      return false;
    }
    boolean isInversion = other.reverse != poor.reverse && inside.distanceTo(poor) == 0;
    return isInversion
        ? 2 * inside.score() >= minScore
        : inside.score() >= leastMovedScore && other.range().length() <= 2 * poor.range().length();
  }

  /** Every path is cut alike, or a paralog would beat the two flanks by staying whole. */
  private static void cut(Piece piece, List<ReadRange> moved, PriorityQueue<AlignmentPath> paths) {
    AlignmentPath path = piece.path();
    int from = 0;
    for (MaximalSegments.Segment loss : piece.poor()) {
      if (moved.stream().anyMatch(path.range(loss.from(), loss.to())::competesWith)) {
        addIfAny(path.part(from, loss.from()), paths);
        from = loss.to();
      }
    }
    addIfAny(path.part(from, path.steps()), paths);
  }

  private static void addIfAny(AlignmentPath path, PriorityQueue<AlignmentPath> paths) {
    if (path.score() > 0) {
      paths.add(path);
    }
  }

  /** The sound parts of a path that lie outside all the chosen ones. */
  private List<AlignmentPath> outside(AlignmentPath path, List<AlignmentPath> parts) {
    ReadRange range = path.range();
    List<ReadRange> taken =
        parts.stream()
            .map(AlignmentPath::range)
            .filter(other -> other.overlap(range) > 0)
            .sorted(Comparator.comparingInt(ReadRange::from))
            .toList();
    List<AlignmentPath> own = new ArrayList<>();
    for (int i = 0, from = range.from(); i <= taken.size(); i++) {
      AlignmentPath part =
          path.bestWithin(new ReadRange(from, i < taken.size() ? taken.get(i).from() : range.to()));
      if (part != null && part.score() >= minScore) {
        own.add(part);
      }
      from = i < taken.size() ? Math.max(from, taken.get(i).to()) : from;
    }
    return own;
  }
}
