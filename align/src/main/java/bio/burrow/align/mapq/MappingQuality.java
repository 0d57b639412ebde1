package bio.burrow.align.mapq;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.Query;
import bio.burrow.align.pair.Pairing;
import bio.burrow.dp.Scoring;
import java.util.Arrays;

/**
 * MAPQ as the log odds of a hit against all its rivals together, with scores taken as
 * log-likelihoods (Li, Ruan and Durbin 2008). The rivals are the other hits for the same bases, a
 * match by chance, and a place that seeding may have missed. In a pair, each is worth its own score
 * and what the mate can add to it. The cost is linear in the hits.
 */
public final class MappingQuality {

  private static final int STEPS_PER_POINT = 8;

  private final Scoring scoring;
  private final MapqModel model;
  private final double negligible;

  /** The odds for each score difference from negligible to 0. Strict maths is alike everywhere. */
  private final double[] oddsByStep;

  public MappingQuality(Scoring scoring, MapqModel model, Margins margins) {
    this.scoring = scoring;
    this.model = model;
    negligible = (double) margins.negligible() / scoring.match();
    oddsByStep = new double[(int) negligible * STEPS_PER_POINT + 1];
    Arrays.setAll(
        oddsByStep,
        step ->
            StrictMath.pow(
                10, ((double) step / STEPS_PER_POINT - negligible) * model.phredPerPoint() / 10));
  }

  public Odds alone(Findings read, Hit hit) {
    Query query = read.query();
    double chance = oddsOfChance(model.chanceScore() * scoring.match() - query.rawScore(hit));
    double odds = chance;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit && query.compete(rival, hit)) {
        odds += odds((rival.score() - hit.score()) * weight(query, hit));
      }
    }
    return new Odds(chance, odds, odds(unseenScore(read, hit) - hit.score()));
  }

  /** The odds against a hit whose mate is reported at {@code mateHit}. */
  public Odds paired(Findings read, Hit hit, Findings mate, Hit mateHit, Pairing pairing) {
    Query query = read.query();
    double total = hit.score() + pairing.support(hit, mate);
    int mateBest = mate.hits().bestScore();
    double unseenSupport = Math.max(mateBest - pairing.unpaired(), unseenScore(mate, mateHit));
    for (int i = 0; i < mate.hits().size(); i++) {
      if (!read.evidence().wasSoughtBeside(mate.hits().get(i)) && mate.hits().get(i) != mateHit) {
        unseenSupport = Math.max(unseenSupport, mate.hits().get(i).score());
      }
    }
    double chance =
        oddsOfChance(
            model.chanceScore() * scoring.match()
                - query.clipCost(hit)
                + mateBest
                - pairing.unpaired()
                - total);
    double odds = chance;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit
          && rival.score() + mateBest > total - negligible * scoring.match()
          && query.compete(rival, hit)) {
        odds += odds((rival.score() + pairing.support(rival, mate) - total) * weight(query, hit));
      }
    }
    return new Odds(chance, odds, odds(unseenScore(read, hit) + unseenSupport - total));
  }

  private double weight(Query query, Hit hit) {
    double shortfall = 1 - (double) query.rawScore(hit) / (hit.span() * scoring.match());
    return Math.max(
        model.noisiestWeight(), model.cleanestWeight() - shortfall * model.weightSlope());
  }

  /** What a place that was never found is worth as a rival for the bases of this hit. */
  private double unseenScore(Findings read, Hit hit) {
    Query query = read.query();
    int from = query.readStart(hit);
    int windows = read.evidence().windowsWithin(from, from + hit.span());
    int bound = hit.span() * scoring.match() - windows * scoring.leastLoss() - query.clipCost(hit);
    if (read.evidence().isSampled()) {
      return Math.min(bound, hit.score());
    }
    double doubt =
        bound < hit.score()
            ? bound - hit.score()
            : (bound - hit.score()) * model.doubtPerPointOfRoom();
    return hit.score()
        + doubt
        - (windows + (read.evidence().isRepetitive() ? 0 : model.windowsForNoRepeat()))
            * model.pointsPerWindow()
            * scoring.match();
  }

  private double odds(double points) {
    int step = (int) ((points / scoring.match() + negligible) * STEPS_PER_POINT + 0.5);
    return step < 0 ? 0 : oddsByStep[Math.min(step, oddsByStep.length - 1)];
  }

  private double oddsOfChance(double points) {
    return odds(points * model.phredPerChancePoint() / model.phredPerPoint());
  }
}
