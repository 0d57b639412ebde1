package bio.burrow.run.collect;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.pair.InsertModel;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the aligner has learnt, and what it has cost.
 *
 * @param inserts the model of each group that had pairs and needed one
 * @param divergences that of each group, where the assay uses one
 * @param profile of all workers together
 * @param cutNanos the time spent in cutting batches
 * @param writeNanos the time spent in writing
 */
public record AlignmentStats(
    SortedMap<String, InsertModel> inserts,
    SortedMap<String, Divergence> divergences,
    Profile profile,
    long cutNanos,
    long writeNanos) {
  /** Those of a merge, which aligns nothing. */
  public static AlignmentStats none() {
    return new AlignmentStats(new TreeMap<>(), new TreeMap<>(), new Profile(), 0, 0);
  }
}
