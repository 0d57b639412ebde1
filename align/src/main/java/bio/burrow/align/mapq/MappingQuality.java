package bio.burrow.align.mapq;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.pair.Pairing;

/** Judges a chosen hit: it reads the features, and weighs them by a model. */
public record MappingQuality(FeatureExtractor features, MapqModel model) {
  /** For a hit that has no partner, though its read may have a mate. */
  public MapqEstimate alone(ReadHits read, Hit hit, boolean hasMate) {
    return model.judge(features.alone(read, hit, hasMate));
  }

  /** For a hit whose mate is reported at {@code mateHit}. */
  public MapqEstimate paired(ReadHits read, Hit hit, ReadHits mate, Hit mateHit, Pairing pairing) {
    return model.judge(features.paired(read, hit, mate, mateHit, pairing));
  }
}
