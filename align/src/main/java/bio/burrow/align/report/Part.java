package bio.burrow.align.report;

import bio.burrow.align.mapq.MapqEstimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reported alignment, and how it stands against the other loci for the same bases.
 *
 * @param odds what its MAPQ comes from, unless that of the primary part is lower; null for RNA,
 *     which has no such model
 * @param suboptimalScore that of the best other locus found, or 0
 * @param altScore that of a better locus on an ALT contig, or 0
 * @param alternatives the close ones, if they are few
 */
public record Part(
    Alignment alignment,
    int quality,
    @Nullable MapqEstimate odds,
    int suboptimalScore,
    int altScore,
    List<Alignment> alternatives) {
  public Part with(Alignment newAlignment, List<Alignment> newAlternatives) {
    return new Part(newAlignment, quality, odds, suboptimalScore, altScore, newAlternatives);
  }
}
