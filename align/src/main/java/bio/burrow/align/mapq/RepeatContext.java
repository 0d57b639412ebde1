package bio.burrow.align.mapq;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;

/**
 * The other hits for the same bases as a chosen one, summed up in one pass over them.
 *
 * @param copies how many hits those bases have, the chosen one included
 * @param rivalScore the highest score of the others before clips, or 0
 * @param meritLead the chosen hit's least lead over them in merit; infinite if there are none
 */
record RepeatContext(int copies, int rivalScore, double meritLead) {
  private static final RepeatContext UNIQUE = new RepeatContext(1, 0, Double.POSITIVE_INFINITY);

  static RepeatContext of(Findings read, Hit hit) {
    if (read.hits().size() == 1) {
      return UNIQUE;
    }
    Query query = read.query();
    int copies = 1;
    int rivalScore = 0;
    double meritLead = Double.POSITIVE_INFINITY;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit && query.compete(rival, hit)) {
        copies++;
        rivalScore = Math.max(rivalScore, query.rawScore(rival));
        meritLead = Math.min(meritLead, hit.merit() - rival.merit());
      }
    }
    return new RepeatContext(copies, rivalScore, meritLead);
  }
}
