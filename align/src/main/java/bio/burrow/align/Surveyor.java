package bio.burrow.align;

import bio.burrow.align.extend.Differences;
import bio.burrow.align.mapq.MappingQuality;
import bio.burrow.align.mapq.Odds;
import bio.burrow.align.mapq.Sign;
import bio.burrow.align.model.DivergenceSample;
import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.pair.Orientation;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Survey} of a template from the hits of a quick search. */
final class Surveyor {
  /** The MAPQ from which a read is sure enough to learn from. */
  private static final int CONFIDENT_QUALITY = 30;

  private final MappingQuality quality;
  private final Differences differences;

  Surveyor(Reference reference, Preset preset, MappingQuality quality) {
    this.quality = quality;
    this.differences = new Differences(reference, preset.scoring(), false);
  }

  /** Takes a single read, or two mates. */
  Survey of(List<? extends Findings> template) {
    List<Hit> hits = new ArrayList<>();
    List<DivergenceSample.Observation> reads = new ArrayList<>();
    for (Findings read : template) {
      Hit hit = read.hits().best();
      Odds odds = hit == null ? null : quality.alone(read, hit, false);
      if (hit != null && odds != null && odds.quality() >= CONFIDENT_QUALITY) {
        hits.add(hit);
        if (odds.signs().get(Sign.NO_REPEAT) > 0) {
          reads.add(differencesOf(read, hit));
        }
      }
    }
    return new Survey(hits.size() == 2 ? insertOf(hits.getFirst(), hits.getLast()) : null, reads);
  }

  private DivergenceSample.Observation differencesOf(Findings read, Hit hit) {
    differences.list(read.query(), hit);
    int[] qualities = new int[differences.count()];
    Arrays.setAll(qualities, differences::quality);
    return new DivergenceSample.Observation(hit.span() - differences.unreadable(), qualities);
  }

  private static InsertSample.@Nullable Observation insertOf(Hit first, Hit second) {
    if (first.contig() != second.contig()) {
      return null;
    }
    Orientation orientation = Orientation.of(first, second);
    long size = orientation.insertSize(first, second);
    return size > InsertSample.LARGEST_LEARNT
        ? null
        : new InsertSample.Observation(
            orientation, Math.min(first.start(), second.start()), (int) size);
  }
}
