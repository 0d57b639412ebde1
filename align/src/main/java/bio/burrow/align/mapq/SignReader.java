package bio.burrow.align.mapq;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.Query;
import bio.burrow.align.pair.Pairing;
import bio.burrow.dp.Scoring;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Measures how a hit stands against its rivals, with merits taken as log-likelihoods (Li, Ruan and
 * Durbin 2008). In a pair, each place is worth its own merit and what the mate can add to it. The
 * cost is linear in the hits.
 */
public final class SignReader {
  private final Scoring scoring;
  private final SignOptions options;
  private final Margins margins;
  private final double chanceMatch;

  /** The genome's size counts the bases of both strands. */
  public SignReader(
      Scoring scoring, SignOptions options, Margins margins, long genomeSize, double bitsPerBase) {
    this.scoring = scoring;
    this.options = options;
    this.margins = margins;
    chanceMatch = StrictMath.log((double) genomeSize) / StrictMath.log(4) * (2 / bitsPerBase);
  }

  /** For a hit that has no partner, though its read may have a mate. */
  public Signs alone(Findings read, Hit hit, boolean hasMate) {
    Signs signs = ownSigns(read, hit);
    signs.set(hasMate ? Sign.DESERTED : Sign.SINGLE, 1);
    signs.set(Sign.SHORTNESS, Math.max(0, 1 - hit.span() / 100.0));
    setLeads(
        signs, rivalLead(read, hit, rival -> 0, 0), unseenLead(read, hit), chanceLead(read, hit));
    return signs;
  }

  /** For a hit whose mate is reported at {@code mateHit}. */
  public Signs paired(Findings read, Hit hit, Findings mate, Hit mateHit, Pairing pairing) {
    Signs signs = ownSigns(read, hit);
    double support = pairing.support(read, hit, mate);
    double apart = Objects.requireNonNull(mate.hits().best()).merit() - pairing.unpaired();
    double unseenSupport =
        Math.max(apart, mateHit.merit() - unseenLead(mate, mateHit) * scoring.match());
    for (int i = 0; i < mate.hits().size(); i++) {
      Hit other = mate.hits().get(i);
      if (other != mateHit && !read.evidence().wasSoughtBeside(other)) {
        unseenSupport = Math.max(unseenSupport, other.merit());
      }
    }
    if (support > apart) {
      signs.set(Sign.SHARED_CROWD, Math.min(signs.get(Sign.CROWD), crowd(mate, mateHit)));
      signs.set(Sign.MATE_LEAD, ownLead(mate, mateHit));
      signs.set(Sign.MATE_STRANGENESS, strangeness(mateHit));
    } else {
      signs.set(pairing.options().pairs() ? Sign.DESERTED : Sign.SINGLE, 1);
    }
    setLeads(
        signs,
        read.hits().size() == 1
            ? options.largestLead()
            : rivalLead(
                read,
                hit,
                rival -> pairing.support(read, rival, mate) - support,
                mate.hits().bestMerit() - support),
        unseenLead(read, hit) + (support - unseenSupport) / scoring.match(),
        chanceLead(read, hit) + (support - apart) / scoring.match());
    double overlap = Math.min(hit.end(), mateHit.end()) - Math.max(hit.start(), mateHit.start());
    signs.set(
        Sign.DOUBLED_LEAD, signs.get(Sign.RIVAL_LEAD) * Math.clamp(overlap / hit.span(), 0, 1));
    return signs;
  }

  private Signs ownSigns(Findings read, Hit hit) {
    Signs signs = new Signs();
    signs.set(Sign.OWN_LEAD, ownLead(read, hit));
    signs.set(Sign.STRANGENESS, strangeness(hit));
    signs.set(Sign.CROWD, crowd(read, hit));
    signs.set(Sign.SHARED_CROWD, signs.get(Sign.CROWD));

    signs.set(Sign.EXCUSED, (hit.merit() - hit.score()) / scoring.match());
    signs.set(Sign.CLIPPED, unexplained(read, hit));

    return signs;
  }

  private void setLeads(Signs signs, double rival, double unseen, double chance) {
    double lead = Math.clamp(rival, 0, options.largestLead());

    signs.set(
        Sign.DESERTED_IN_REPEAT,
        signs.get(Sign.DESERTED) * (1 - signs.get(Sign.OWN_LEAD) / options.largestOwnLead()));
    signs.set(Sign.RIVAL_LEAD, lead);
    signs.set(Sign.ROOT_OF_RIVAL_LEAD, Math.sqrt(lead));

    signs.set(Sign.UNSEEN_LEAD, Math.clamp(unseen, -options.largestLead(), options.largestLead()));
    signs.set(Sign.CHANCE_LEAD, Math.min(chance, options.largestLead()));
  }

  /**
   * The lead over all rivals together. Qualities may at most double it, so that equal scores give
   * none.
   *
   * @param extraSupport how much more a rival gets from the mate than the hit does
   * @param mostExtra a bound on that, which spares asking for a distant rival
   */
  private double rivalLead(
      Findings read, Hit hit, ToDoubleFunction<Hit> extraSupport, double mostExtra) {
    double odds = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit
          && rival.merit() + mostExtra > hit.merit() - margins.negligible()
          && read.query().compete(rival, hit)) {
        double extra = extraSupport.applyAsDouble(rival);
        double lead =
            Math.min(
                hit.merit() - rival.merit() - extra, 2 * (hit.score() - rival.score() - extra));
        odds += StrictMath.exp(-lead / scoring.match() / options.rivalsPerLog());
      }
    }
    return odds == 0 ? options.largestLead() : -options.rivalsPerLog() * StrictMath.log(odds);
  }

  private double unexplained(Findings read, Hit hit) {
    int other = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit part = read.hits().get(i);
      if (!read.query().compete(part, hit) && chanceLead(read, part) >= chanceMatch) {
        other = Math.max(other, part.span());
      }
    }
    return Math.max(0, 1 - (double) (hit.span() + other) / read.query().length());
  }

  private static double crowd(Findings read, Hit hit) {
    int count = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      count += read.query().compete(read.hits().get(i), hit) ? 1 : 0;
    }
    return count > 1 ? StrictMath.log(count) : 0;
  }

  private double ownLead(Findings read, Hit hit) {
    double lead = options.largestOwnLead();
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit && read.query().compete(rival, hit)) {
        lead = Math.min(lead, (hit.merit() - rival.merit()) / scoring.match());
      }
    }
    return Math.max(0, lead);
  }

  /** The lead over a place that was never found, as a rival for the bases of this hit. */
  private double unseenLead(Findings read, Hit hit) {
    Query query = read.query();
    int from = query.readStart(hit);
    int windows = read.evidence().windowsWithin(from, from + hit.span());
    int unreadable = query.unknownBases(hit) * (scoring.match() + scoring.ambiguous());
    int bound = hit.span() * scoring.match() - windows * scoring.leastLoss() - unreadable;
    double proven = (double) (query.rawScore(hit) - bound) / scoring.match();
    if (read.evidence().isFromSample(hit)) {
      return Math.max(0, proven);
    }
    int safeWindows = windows + (read.evidence().isRepetitive() ? 0 : options.windowsForNoRepeat());
    return (proven > 0
            ? proven
            : Math.max(proven, -options.mostRoom()) * options.doubtPerPointOfRoom())
        + safeWindows * options.pointsPerWindow();
  }

  private double chanceLead(Findings read, Hit hit) {
    return (double) read.query().rawScore(hit) / scoring.match() - chanceMatch;
  }

  private double strangeness(Hit hit) {
    return Math.clamp(hit.strangeness(), options.leastStrangeness(), options.mostStrangeness());
  }
}
