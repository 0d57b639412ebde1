package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.index.reference.Circle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a proper pair looks like in a library: one or more {@link Peak}s. */
public final class InsertModel {
  /** For a library with too few confident pairs to learn from. */
  public static final InsertModel FALLBACK =
      new InsertModel(List.of(new Peak(Orientation.FR, 400, 200, 1200, 1, 1)));

  /** Mates that are each the whole insert have their ends this near, but for a clipped error. */
  private static final int READ_THROUGH_SLACK = 10;

  private final List<Peak> peaks;

  /** For each peak, the natural log of how much lower it is than the highest. */
  private final double[] depths;

  private final int[] largest = new int[Orientation.values().length];

  InsertModel(List<Peak> peaks) {
    this.peaks = List.copyOf(peaks);
    double highest = peaks.stream().mapToDouble(InsertModel::height).max().orElseThrow();
    depths = peaks.stream().mapToDouble(peak -> StrictMath.log(highest / height(peak))).toArray();
    for (Peak peak : peaks) {
      largest[peak.orientation().ordinal()] = Math.max(largest(peak.orientation()), peak.max());
    }
  }

  /** One peak of mates that face each other. */
  public static InsertModel around(double mean, double deviation) {
    return new InsertModel(List.of(Peak.around(mean, deviation)));
  }

  /**
   * Reads the option -I.
   *
   * @throws IllegalArgumentException with the reason
   */
  public static InsertModel parse(String text) {
    return new InsertModel(Stream.of(text.split("\\+", -1)).map(Peak::parse).toList());
  }

  /** The model as the option -I takes it. */
  public String toOption() {
    return peaks.stream().map(Peak::toOption).collect(Collectors.joining("+"));
  }

  public List<Peak> peaks() {
    return peaks;
  }

  /** Whether such a pair is proper. */
  public boolean allows(InsertSample.Observation pair) {
    return peaks.stream()
        .anyMatch(
            peak ->
                peak.orientation() == pair.orientation()
                    && pair.insertSize() >= peak.min()
                    && pair.insertSize() <= peak.max());
  }

  /** The largest proper insert of an orientation, or 0 if the library has none. */
  int largest(Orientation orientation) {
    return largest[orientation.ordinal()];
  }

  /**
   * The natural log of how much rarer the insert of two hits is than the commonest one. It is
   * infinite if they are no proper pair. Mates that read through a short insert are one even below
   * the minimum.
   */
  double rarity(Hit one, Hit other) {
    double least = Double.POSITIVE_INFINITY;
    Orientation orientation = Orientation.of(one, other);
    long size = orientation.insertSize(one, other);
    for (int i = 0; one.contig() == other.contig() && i < depths.length; i++) {
      Peak peak = peaks.get(i);
      if (peak.orientation() == orientation
          && size <= peak.max()
          && (size >= peak.min() || readsThrough(one, other))) {
        double deviations = (size - peak.mean()) / peak.deviation();
        least = Math.min(least, depths[i] + deviations * deviations / 2);
      }
    }
    return least;
  }

  private static double height(Peak peak) {
    return peak.share() / peak.deviation();
  }

  private static boolean readsThrough(Hit one, Hit other) {
    return Orientation.of(one, other) == Orientation.FR
        && areNear(one.start(), other.start(), one.circle())
        && areNear(one.end(), other.end(), one.circle());
  }

  private static boolean areNear(long one, long other, @Nullable Circle circle) {
    return (circle == null ? Math.abs(one - other) : circle.distance(one, other))
        <= READ_THROUGH_SLACK;
  }

  @Override
  public String toString() {
    return toOption();
  }
}
