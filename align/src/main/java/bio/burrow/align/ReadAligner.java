package bio.burrow.align;

import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.io.input.Sequence;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Aligns batches of reads. A read's result does not depend on the others in its batch. One serves
 * one thread.
 */
public interface ReadAligner {
  /** Aligns single reads, each with its model, and explains those of the given names. */
  List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained);

  /** Aligns pairs, whose mates are neighbours in the list, each pair with its model. */
  List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained);

  /**
   * Searches quickly, with no model, for what each template shows of its read group.
   *
   * @param readsOfEach 1, or 2 where mates are neighbours in the list
   */
  default List<TrainingSample> sample(List<Sequence> reads, int readsOfEach) {
    return Collections.nCopies(reads.size() / readsOfEach, new TrainingSample(null, List.of()));
  }

  /** Notes the introns that some templates show, in the first pass over a run of RNA. */
  default void seekJunctions(
      List<Sequence> reads, int readsOfEach, Junctions annotated, JunctionEvidence evidence) {}
}
