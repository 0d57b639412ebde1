package bio.burrow.align.extend;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;

/**
 * Weighs a hit's differences by the qualities of their bases and the sample's divergence (after Li,
 * Ruan and Durbin 2008). A mismatch at a doubtful base says little against a locus. More mismatches
 * at sure bases than the sample explains hint that the read comes from another copy. The cost is
 * that of listing the {@link Differences}.
 */
final class QualityScale {
  private final Scoring scoring;
  private final boolean endToEnd;
  private final Differences differences;

  /** A read that is aligned end to end may be damaged there, and has no local score. */
  QualityScale(Reference reference, Scoring scoring, boolean endToEnd) {
    this.scoring = scoring;
    this.endToEnd = endToEnd;
    this.differences = new Differences(reference, scoring, endToEnd);
  }

  void weigh(Query query, MutableHit hit) {
    Divergence divergence = query.divergence();
    differences.list(query, hit);
    float qualityCredit = differences.unreadable() * (scoring.match() + scoring.ambiguous());
    for (int i = 0; i < differences.mismatches(); i++) {
      qualityCredit += scoring.substitution() * divergence.creditShare(differences.quality(i));
    }
    float paralogOdds = divergence.paralogOddsOfSpan(hit.span() - differences.unreadable());
    for (int i = 0; i < differences.count(); i++) {
      paralogOdds += divergence.paralogOdds(differences.quality(i));
    }
    hit.weigh(qualityCredit, paralogOdds, endToEnd ? 0 : differences.endLoss());
  }
}
