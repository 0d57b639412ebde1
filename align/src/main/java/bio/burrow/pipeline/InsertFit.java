package bio.burrow.pipeline;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Peak;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Part;

/**
 * How well some pairs fit their insert model. It counts those with both mates sure, on one contig.
 */
final class InsertFit {
  private static final double MIN_PROPER_SHARE = 0.7;

  private long pairs;
  private long proper;
  private long insertSum;

  long pairs() {
    return pairs;
  }

  void add(AlignedRead first, AlignedRead second, int insert) {
    Part one = first.primary();
    Part other = second.primary();
    if (one != null
        && other != null
        && one.alignment().contig() == other.alignment().contig()
        && Math.min(one.quality(), other.quality()) >= Tally.CONFIDENT) {
      pairs++;
      if (first.proper()) {
        proper++;
        insertSum += insert;
      }
    }
  }

  void add(InsertFit other) {
    pairs += other.pairs;
    proper += other.proper;
    insertSum += other.insertSum;
  }

  boolean suits(InsertModel model) {
    double mean = (double) insertSum / proper;
    Peak peak = model.peaks().getFirst();
    return proper >= MIN_PROPER_SHARE * pairs
        && (model.peaks().size() > 1 || Math.abs(mean - peak.mean()) <= peak.deviation());
  }
}
