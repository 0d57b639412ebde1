package bio.burrow.run;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.pair.Peak;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Reference;
import bio.burrow.run.qc.Tally;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whether the confident pairs of one batch fit their group's insert model, and the model that they
 * teach if they plainly do not. It looks at nothing outside the batch, so that threads and chunks
 * cannot change the result.
 */
final class InsertFit {
  private static final int FEWEST_PAIRS = 20;

  /** A new model must make so many more of the pairs proper. */
  private static final double LEAST_GAIN = 0.1;

  /**
   * So many improper pairs in a row at a batch's edge are the start or the end of another library.
   */
  private static final int LEAST_RUN = 5;

  private final List<InsertSample.Observation> pairs = new ArrayList<>();
  private final BitSet proper = new BitSet();

  void add(AlignedRead first, AlignedRead second, Reference reference) {
    Part one = first.primary();
    Part other = second.primary();
    if (one != null
        && other != null
        && one.alignment().contig() == other.alignment().contig()
        && Math.min(one.quality(), other.quality()) >= Tally.CONFIDENT) {
      InsertSample.Observation pair = one.alignment().insertWith(other.alignment(), reference);
      if (pair.insertSize() <= InsertSample.LARGEST_LEARNT) {
        proper.set(pairs.size(), first.proper());
        pairs.add(pair);
      }
    }
  }

  /** Empty if the model suits them. */
  Optional<InsertModel> refit(InsertModel model, int leastLargest) {
    List<InsertSample.Observation> improper =
        IntStream.range(0, pairs.size()).filter(i -> !proper.get(i)).mapToObj(pairs::get).toList();
    boolean shifted = isShifted(model) && areScattered(pairs);
    InsertModel fitted = model;
    if (shifted || (improper.size() > LEAST_GAIN * pairs.size() && areScattered(improper))) {
      InsertSample sample = new InsertSample(leastLargest);
      sample.addAll(pairs);
      fitted = sample.learn().filter(own -> shifted || gains(own)).orElse(model);
    }
    int leading = proper.isEmpty() ? pairs.size() : proper.nextSetBit(0);
    for (List<InsertSample.Observation> run :
        List.of(pairs.subList(0, leading), pairs.subList(proper.length(), pairs.size()))) {
      if (run.size() >= LEAST_RUN && areScattered(run) && run.stream().noneMatch(fitted::allows)) {
        fitted = InsertSample.withPeakOf(run, fitted);
      }
    }
    return fitted == model ? Optional.empty() : Optional.of(fitted);
  }

  private boolean gains(InsertModel model) {
    return pairs.stream().filter(model::allows).count() - proper.cardinality()
        > LEAST_GAIN * pairs.size();
  }

  private boolean isShifted(InsertModel model) {
    Peak peak = model.peaks().getFirst();
    double mean = proper.stream().map(i -> pairs.get(i).insertSize()).average().orElse(0);
    return model.peaks().size() == 1
        && proper.cardinality() >= FEWEST_PAIRS
        && Math.abs(mean - peak.mean()) > 1.5 * peak.deviation();
  }

  /** Fragments that all share a base are those across one structural variant, in sorted reads. */
  private static boolean areScattered(List<InsertSample.Observation> some) {
    long lastStart = some.stream().mapToLong(InsertSample.Observation::start).max().orElse(0);
    return some.stream().anyMatch(pair -> pair.start() + pair.insertSize() <= lastStart);
  }
}
