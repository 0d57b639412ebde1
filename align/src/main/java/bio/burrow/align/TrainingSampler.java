package bio.burrow.align;

import bio.burrow.align.extend.Differences;
import bio.burrow.align.mapq.MappingQuality;
import bio.burrow.align.mapq.MapqEstimate;
import bio.burrow.align.mapq.MapqFeature;
import bio.burrow.align.model.DivergenceSample;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.pair.Orientation;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link TrainingSample} of a template from the hits of a quick search. */
final class TrainingSampler {
  /** The MAPQ from which a read is sure enough to learn from. */
  private static final int CONFIDENT_QUALITY = 30;

  private final MappingQuality quality;
  private final Differences differences;

  TrainingSampler(Reference reference, Preset preset, MappingQuality quality) {
    this.quality = quality;
    this.differences = new Differences(reference, preset.scoring(), false);
  }

  /** Takes a single read, or two mates. */
  TrainingSample of(List<? extends ReadHits> template) {
    List<Hit> hits = new ArrayList<>();
    List<DivergenceSample.Observation> reads = new ArrayList<>();
    for (ReadHits read : template) {
      Hit hit = read.hits().best();
      MapqEstimate odds = hit == null ? null : quality.alone(read, hit, false);
      if (hit != null && odds != null && odds.quality() >= CONFIDENT_QUALITY) {
        hits.add(hit);
        if (odds.features().get(MapqFeature.NO_REPEAT) > 0) {
          reads.add(differencesOf(read, hit));
        }
      }
    }
    return new TrainingSample(
        hits.size() == 2 ? insertOf(hits.getFirst(), hits.getLast()) : null, reads);
  }

  private DivergenceSample.Observation differencesOf(ReadHits read, Hit hit) {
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
