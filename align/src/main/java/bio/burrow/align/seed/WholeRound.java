package bio.burrow.align.seed;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import java.util.List;

/**
 * A round that seeks the whole of a very short read in the index, with errors.
 *
 * @param gaps whether those may be gaps. That is dear, so it is only for a read whose best hit
 *     loses as much.
 * @param rowBudget how many rows of a read are located, those with the fewest errors first
 * @param longestRead a longer one has room for seeds
 */
public record WholeRound(int errors, boolean gaps, int rowBudget, int longestRead)
    implements Round {
  /** Three mismatches are what {@code bwa aln -n 0.01} allows in up to 41 bases. */
  static final List<Round> USUAL =
      List.of(
          new WholeRound(1, false, 64, 64),
          new WholeRound(2, false, 64, 64),
          new WholeRound(3, false, 64, 44),
          new WholeRound(1, true, 64, 64),
          new WholeRound(2, true, 64, 44));

  /** With fewer bases for each error, a read matches all over any genome. */
  private static final int BASES_PER_ERROR = 7;

  boolean isFor(ReadHits read) {
    Query query = read.query();
    Hit best = read.hits().best();
    return query.length() >= BASES_PER_ERROR * errors
        && query.length() <= longestRead
        && !read.evidence().isCrowded()
        && (!gaps || best == null || read.evidence().mayHideGap(best, errors - 1));
  }
}
