package bio.burrow.align.mapq;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;

/**
 * The other hits for the same bases as a chosen one, summed up in one pass over them.
 *
 * @param copies how many hits those bases have, the chosen one included
 * @param suboptimalScore the highest score of the others before clips, or 0
 * @param adjustedLead the chosen hit's least lead over them in adjusted score; infinite if there
 *     are none
 */
record RepeatContext(int copies, int suboptimalScore, double adjustedLead) {
  private static final RepeatContext UNIQUE = new RepeatContext(1, 0, Double.POSITIVE_INFINITY);

  static RepeatContext of(ReadHits read, Hit hit) {
    if (read.hits().size() == 1) {
      return UNIQUE;
    }
    Query query = read.query();
    int copies = 1;
    int suboptimalScore = 0;
    double adjustedLead = Double.POSITIVE_INFINITY;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit alternative = read.hits().get(i);
      if (alternative != hit && query.compete(alternative, hit)) {
        copies++;
        suboptimalScore = Math.max(suboptimalScore, query.rawScore(alternative));
        adjustedLead = Math.min(adjustedLead, hit.adjustedScore() - alternative.adjustedScore());
      }
    }
    return new RepeatContext(copies, suboptimalScore, adjustedLead);
  }
}
