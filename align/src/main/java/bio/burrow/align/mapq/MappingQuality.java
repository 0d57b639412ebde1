package bio.burrow.align.mapq;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.pair.Pairing;

/** Judges a chosen hit: it reads the signs, and weighs them by a model. */
public record MappingQuality(SignReader signs, MapqModel model) {
  /** For a hit that has no partner, though its read may have a mate. */
  public Odds alone(Findings read, Hit hit, boolean hasMate) {
    return model.judge(signs.alone(read, hit, hasMate));
  }

  /** For a hit whose mate is reported at {@code mateHit}. */
  public Odds paired(Findings read, Hit hit, Findings mate, Hit mateHit, Pairing pairing) {
    return model.judge(signs.paired(read, hit, mate, mateHit, pairing));
  }
}
