package bio.burrow.align;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.input.Sequence;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * Aligns batches of reads. A read's result does not depend on the others in its batch. One serves
 * one thread.
 */
public interface ReadAligner {
  /** Aligns single reads, and explains those of the given names. */
  List<AlignedRead> alignSingles(List<Sequence> reads, Set<String> explained);

  /** Aligns pairs, whose mates are neighbours in the list, each with its insert model. */
  List<AlignedRead> alignPairs(
      List<Sequence> reads, List<InsertModel> models, Set<String> explained);

  /**
   * By their numbers, the inserts of those pairs whose reads are each placed with confidence by a
   * quick search.
   */
  SortedMap<Integer, InsertSample.Observation> observeInserts(List<Sequence> reads);
}
