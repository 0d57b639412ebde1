package bio.burrow.align;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.io.input.Sequence;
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
  List<TrainingSample> sample(List<Sequence> reads, int readsOfEach);
}
