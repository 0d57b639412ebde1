package bio.burrow.align.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Learns an insert model from confident pairs. Each orientation gets a peak by the quartile rules
 * of bwa mem (Li 2013), and what falls outside it is searched for further peaks in the same way.
 * The cost is a sort. The numbers are rounded as they are printed, so that -I gives the same
 * records.
 */
public final class InsertSample {
  /** Mates that lie further apart are taken for a chimera, and teach nothing. */
  public static final int LARGEST_LEARNT = 20_000;

  private static final int FEWEST_PAIRS = 20;
  private static final int FEWEST_OF_A_PEAK = 10;

  /** So many pairs put the mean within a fourteenth of a deviation. */
  private static final int ENOUGH_PAIRS = 200;

  /** Of the commonest orientation's pairs, as in bwa. */
  private static final double LEAST_ORIENTATION_SHARE = 0.05;

  /** Fewer pairs beside a single peak may be those across a structural variant. */
  private static final double LEAST_SECOND_SHARE = 0.02;

  /** A library with two peaks, as of nucleosomes, is likely to have a small third. */
  private static final double LEAST_FURTHER_SHARE = 0.005;

  /** Chimeras lie at all distances, and their deviation is over half their mean. */
  private static final double WIDEST_PEAK = 0.45;

  /** A deviation as a share of the mean. */
  private static final double USUAL_WIDTH = 0.15;

  /** With this many pairs to each fragment, the library is of amplicons. */
  private static final int AMPLICON_DEPTH = 4;

  /**
   * Amplicons in coordinate order show only their first lengths, so any that a sequencer can read
   * is proper.
   */
  private static final Peak ANY_AMPLICON = new Peak(Orientation.FR, 400, 300, 1200, 1, 1);

  /** One pair whose reads were both placed with confidence, each on its own. */
  public record Observation(Orientation orientation, long start, int insertSize) {}

  private final List<Observation> pairs = new ArrayList<>();

  private final int leastLargest;

  public InsertSample() {
    this(0);
  }

  /** The commonest kind of pair will be proper up to this size at least. */
  public InsertSample(int leastLargest) {
    this.leastLargest = leastLargest;
  }

  public void addAll(List<Observation> more) {
    pairs.addAll(more);
  }

  /** Whether more pairs would add little. */
  public boolean isEnough() {
    return pairs.size() >= ENOUGH_PAIRS;
  }

  /** Empty if the pairs are too few. */
  public Optional<InsertModel> learn() {
    Orientation commonest =
        Collections.max(
            List.of(Orientation.values()), Comparator.comparingInt(kind -> sizesOf(kind).length));
    int most = sizesOf(commonest).length;
    if (most < FEWEST_PAIRS) {
      return Optional.empty();
    }
    List<Peak> peaks = new ArrayList<>();
    addPeaks(commonest, sizesOf(commonest), most, peaks);
    Peak first = peaks.getFirst();
    peaks.set(
        0,
        new Peak(
            commonest,
            first.mean(),
            first.deviation(),
            Math.max(first.max(), leastLargest),
            first.min(),
            first.share()));
    for (Orientation other : Orientation.values()) {
      if (other != commonest && sizesOf(other).length >= LEAST_ORIENTATION_SHARE * most) {
        addPeaks(other, sizesOf(other), most, peaks);
      }
    }
    if (commonest == Orientation.FR && Set.copyOf(pairs).size() * AMPLICON_DEPTH <= pairs.size()) {
      peaks.add(ANY_AMPLICON);
    }
    return Optional.of(new InsertModel(peaks));
  }

  /** A model with one more peak, for a few pairs, if those are alike. Its width is a guess. */
  public static InsertModel withPeakOf(List<Observation> few, InsertModel model) {
    Orientation orientation = few.getFirst().orientation;
    double mean =
        Math.round(few.stream().mapToInt(Observation::insertSize).average().orElseThrow());
    Peak around = Peak.around(mean, Math.ceil(mean * USUAL_WIDTH));
    List<Peak> peaks = new ArrayList<>(model.peaks());
    peaks.add(new Peak(orientation, mean, around.deviation(), around.max(), around.min(), 1));
    InsertModel wider = new InsertModel(peaks);
    return few.stream().allMatch(wider::allows) ? wider : model;
  }

  private int[] sizesOf(Orientation orientation) {
    return pairs.stream()
        .filter(pair -> pair.orientation == orientation)
        .mapToInt(Observation::insertSize)
        .sorted()
        .toArray();
  }

  private static void addPeaks(Orientation orientation, int[] sizes, int most, List<Peak> peaks) {
    double leastShare = peaks.size() < 2 ? LEAST_SECOND_SHARE : LEAST_FURTHER_SHARE;
    if (sizes.length < Math.max(FEWEST_OF_A_PEAK, leastShare * most)) {
      return;
    }
    Peak peak = fit(orientation, sizes, Math.round(1000.0 * sizes.length / most) / 1000.0);
    if (peaks.isEmpty() || peak.deviation() <= WIDEST_PEAK * peak.mean()) {
      peaks.add(peak);
      addPeaks(
          orientation,
          Arrays.stream(sizes).filter(size -> size > peak.max()).toArray(),
          most,
          peaks);
      addPeaks(
          orientation,
          Arrays.stream(sizes).filter(size -> size < peak.min()).toArray(),
          most,
          peaks);
    }
  }

  /**
   * The mean and the deviation leave out what lies 2 interquartile ranges past a quartile, and a
   * proper pair lies within 3 of them or within 4 deviations.
   */
  private static Peak fit(Orientation orientation, int[] sizes, double share) {
    int lower = sizes[sizes.length / 4];
    int upper = sizes[sizes.length * 3 / 4];
    int spread = upper - lower;
    int[] core =
        Arrays.stream(sizes)
            .filter(size -> size >= lower - 2 * spread && size <= upper + 2 * spread)
            .toArray();
    double mean = Arrays.stream(core).average().orElseThrow();
    double variance =
        Arrays.stream(core).mapToDouble(size -> (size - mean) * (size - mean)).sum() / core.length;
    double deviation = Math.sqrt(Math.max(1, variance));
    long max = Math.round(Math.max(upper + 3 * spread, mean + 4 * deviation));
    long min = Math.round(Math.min(lower - 3 * spread, mean - 4 * deviation));
    return new Peak(
        orientation,
        Math.round(10 * mean) / 10.0,
        Math.round(10 * deviation) / 10.0,
        (int) Math.min(max, Peak.LARGEST),
        (int) Math.max(min, 1),
        share);
  }
}
