package bio.burrow.align.report;

import bio.burrow.align.mapq.Odds;
import java.util.List;

/**
 * A reported alignment, and how it stands against the other places for the same bases.
 *
 * @param odds what its MAPQ comes from, unless that of the primary part is lower
 * @param rivalScore that of the best other place found, or 0
 * @param altScore that of a better place on an ALT contig, or 0
 * @param rivals the close ones, if they are few
 */
public record Part(
    Alignment alignment,
    int quality,
    Odds odds,
    int rivalScore,
    int altScore,
    List<Alignment> rivals) {
  Part with(Alignment newAlignment, List<Alignment> newRivals) {
    return new Part(newAlignment, quality, odds, rivalScore, altScore, newRivals);
  }
}
