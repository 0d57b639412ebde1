package bio.burrow.align.longread;

import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins collinear pieces of different chains. In a very noisy read, matches may be too few to pay
 * for a link that the aligned pieces can well afford. The cost is quadratic in the pieces, which
 * are few, and one link of DP for each pair that is tried.
 */
final class Joiner {
  /** About so many bases of a poor stretch lose a match, once the noise is forgiven. */
  private static final int BASES_PER_LOST_MATCH = 20;

  private static final int BASES_PER_DRIFT = 4;

  private final ChainAligner aligner;
  private final Scoring scoring;
  private final LongReadOptions options;

  Joiner(ChainAligner aligner, Scoring scoring, LongReadOptions options) {
    this.aligner = aligner;
    this.scoring = scoring;
    this.options = options;
  }

  List<Piece> join(Query query, List<Piece> pieces) {
    List<Piece> sorted = new ArrayList<>(pieces);
    sorted.sort(
        Comparator.<Piece>comparingInt(piece -> piece.path().queryStart())
            .thenComparing(Piece::path, AlignmentPath.BY_SCORE));
    List<Piece> joined = new ArrayList<>();
    for (Piece piece : sorted) {
      if (joined.stream().anyMatch(other -> holds(other.path(), piece.path()))) {
        continue;
      }
      Piece before =
          joined.stream()
              .filter(
                  other -> other.chain() != piece.chain() && mayJoin(other.path(), piece.path()))
              .max(Comparator.comparingInt(other -> other.path().queryEnd()))
              .orElse(null);
      AlignmentPath whole = before == null ? null : joined(query, before.path(), piece.path());
      if (before != null && whole != null) {
        joined.remove(before);
      }
      joined.add(whole == null ? piece : Piece.of(whole, piece.chain(), scoring));
    }
    return joined;
  }

  /** Whether a path is only a stretch of a longer one. */
  private boolean holds(AlignmentPath longer, AlignmentPath path) {
    return longer.reverse == path.reverse
        && longer.contig == path.contig
        && path.range().length() < longer.range().length()
        && path.queryEnd() <= longer.queryEnd()
        && longer.positionAt(path.queryStart()) == path.start()
        && longer.positionAt(path.queryEnd() - 1) == path.end() - 1;
  }

  private boolean mayJoin(AlignmentPath one, AlignmentPath other) {
    if (one.reverse != other.reverse
        || one.contig != other.contig
        || other.queryEnd() <= one.queryEnd()) {
      return false;
    }
    long queryBases = other.queryStart() - one.queryEnd();
    if (queryBases < 0) {
      // Further apart, they are different units of an array, and so alternatives.
      return Math.abs(other.positionAt(one.queryEnd()) - one.end()) <= options.reach();
    }
    long targetBases = other.start() - one.end();
    long skip = Math.max(0, Math.min(queryBases, targetBases));
    long shift = Math.abs(targetBases - queryBases);
    return targetBases >= -options.reach()
        && skip <= options.longestSkip()
        && shift <= options.longestGap()
        && skip * scoring.match() / BASES_PER_LOST_MATCH
                + scoring.shift((int) Math.max(0, shift - skip / BASES_PER_DRIFT))
            < Math.min(one.range().length(), other.range().length()) * scoring.match();
  }

  private @Nullable AlignmentPath joined(Query query, AlignmentPath one, AlignmentPath other) {
    boolean overlaps = other.queryStart() < one.queryEnd() || other.start() < one.end();
    ReadRange rest =
        new ReadRange(
            Math.max(other.queryStart(), one.queryEnd()) + 2 * options.reach(), other.queryEnd());
    AlignmentPath after =
        overlaps ? other.trimmedTo(rest.along(other.reverse, query.length())) : other;
    return after == null || after.start() < one.end() ? null : aligner.join(query, one, after);
  }
}
