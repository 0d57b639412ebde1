package bio.burrow.align.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The hits of a read that are worth keeping, each placement once, in order of {@link Hit#locus}.
 */
public sealed class Ranking extends AbstractList<Hit> implements RandomAccess permits Candidates {
  final List<MutableHit> drafts = new ArrayList<>();
  @Nullable MutableHit best;
  double bestAdjustedScore;

  Ranking() {}

  @Override
  public final Hit get(int index) {
    return drafts.get(index);
  }

  @Override
  public final int size() {
    return drafts.size();
  }

  public final @Nullable Hit best() {
    return best;
  }

  /** The highest adjusted score of any hit, or 0. */
  public final double bestAdjustedScore() {
    return bestAdjustedScore;
  }

  /** The best hit's score, or 0. */
  public final int bestScore() {
    return best == null ? 0 : best.score;
  }
}
