package bio.burrow.align.extend;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.sort.ListOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Picks the hits of short reads that get DP, and their bands.
 *
 * <p>A hit that may be reported gets a band that provably holds the best alignment at its locus.
 * One that beats it loses less than it does, so its gaps cost less than that loss; and since gap
 * costs are concave, no gaps of that cost lead further than the longest single one. For most reads
 * the loss is under one gap, or a {@link GaplessProof} holds, and there is no DP. For the others, a
 * {@link BandFilter} narrows the band. A mere alternative gets DP only where there are signs of a
 * gap: beside its ends, or where the best hit has one.
 */
final class Refiner {

  private static final int SHIFTS_OF_A_BAND = 32;

  private final Scoring scoring;
  private final ExtendOptions options;
  private final Margins margins;
  private final Chainer chainer;
  private final GapProbe probe;
  private final GaplessProof proof;
  private final BandFilter filter;
  private final BandJobs jobs;
  private final WordProbe words;
  private final PathProbe paths;
  private final ArrayProbe arrays;
  private final Pool<Band> spareBands = new Pool<>(Band::new);
  private final List<Band> bands = new ArrayList<>();
  private final ListOrder<Band> byExpectedScore = new ListOrder<>(band -> -band.expected);
  private final Band signs = new Band();
  private final List<MutableHit> pieces = new ArrayList<>();

  Refiner(
      Reference reference, Scoring scoring, ExtendOptions options, Margins margins, BandJobs jobs) {
    this.margins = margins;
    this.options = options;
    this.scoring = scoring;
    this.chainer = new Chainer(scoring, options.chaining());
    this.probe = new GapProbe(reference, scoring);
    this.words = new WordProbe(reference, scoring);
    this.arrays = new ArrayProbe(reference);
    this.paths = new PathProbe(probe, scoring);
    this.proof = new GaplessProof(reference, scoring);
    this.filter = new BandFilter(reference, scoring);
    this.jobs = jobs;
  }

  /** Queues the DP for a read's best candidates, where there are signs of a gap. */
  void planBest(ReadHits.ForExtending read) {
    MutableHit best = read.candidates().highest();
    if (best == null || best.isProbed()) {
      return;
    }
    List<MutableHit> hits =
        read.query().longestClip(best) > 0 ? read.candidates().hits() : List.of(best);
    for (int i = 0; i < hits.size(); i++) {
      if (hits.get(i).score() == best.score() && !hits.get(i).isProbed()) {
        signs.reset(hits.get(i));
        seekSigns(read.query(), hits.get(i), options.bestReach(), best.score(), best.score());
        requestSigned();
      }
    }
    queueRequests(read, best);
  }

  /** Queues the DP that proves a hit the best at its locus, unless a cheaper proof holds. */
  void planProof(ReadHits.ForExtending read, MutableHit hit) {
    int loss = read.query().perfectScore() - hit.score();
    int reach = Math.min(scoring.longestGapUnder(loss), options.chaining().maxGap());
    long low = Math.min(hit.startDiagonal(), hit.endDiagonal());
    long high = Math.max(hit.startDiagonal(), hit.endDiagonal());
    if (reach > 0
        && !isSearched(hit, low - reach, high + reach)
        && !proof.holds(read.query(), hit, reach)) {
      reach = reach > options.usualReach() ? filter.narrow(read.query(), hit, reach) : reach;
      if (!isSearched(hit, low - reach, high + reach)) {
        jobs.add(read, hit, low - reach, high + reach);
      }
    }
    hit.markProven();
  }

  /** Queues the DP that finds the best shifts of a hit to either side, if it lies in an array. */
  void planShifts(ReadHits.ForExtending read, MutableHit hit) {
    int least = hit.score() - margins.close();
    if (read.evidence().boundWithGaps() > least && arrays.isInArray(hit)) {
      long low = Math.min(hit.startDiagonal(), hit.endDiagonal()) - options.sameLocus() - 1;
      long high = Math.max(hit.startDiagonal(), hit.endDiagonal()) + options.sameLocus() + 1;
      // A mate may prefer any of the shifts, so each stretch gives its best.
      for (int shift = 0; shift < ArrayProbe.REACH; shift += SHIFTS_OF_A_BAND) {
        jobs.addBeside(read, hit, low - shift - SHIFTS_OF_A_BAND, low - shift, least);
        jobs.addBeside(read, hit, high + shift, high + shift + SHIFTS_OF_A_BAND, least);
      }
    }
  }

  /**
   * Queues the DP for the rest, now that the score to come near is known. Pieces are chained only
   * if some are new.
   */
  void planAlternatives(ReadHits.ForExtending read, boolean chains) {
    Query query = read.query();
    MutableHit best = read.candidates().highest();
    if (best == null) {
      return;
    }
    int toReach = margins.contentionFloor(best.score());
    int reach =
        Math.max(options.usualReach(), Math.min(options.bestReach(), best.cigar().longestGap()));
    boolean hasNewGaps = best.cigar().size() > 1 && !best.isTriedElsewhere();
    best.markTriedElsewhere();
    pieces.clear();
    for (int i = 0; i < read.hits().size(); i++) {
      MutableHit hit = read.candidates().hits().get(i);
      if (chains
          && query.longestClip(hit) >= options.chainableClip()
          && query.rawScore(hit) >= options.minScore()) {
        pieces.add(hit);
      }
      if (hasNewGaps || !hit.isProbed()) {
        examine(query, hit, best, hit.score() == best.score() ? options.bestReach() : reach);
      }
    }
    if (pieces.size() > 1) {
      for (Chainer.Chain chain : chainer.chain(query, pieces)) {
        if (chain.score() >= toReach) {
          planChain(chain);
        }
      }
    }
    queueRequests(read, best);
  }

  private void examine(Query query, MutableHit hit, Hit best, int reach) {
    boolean competes = query.compete(hit, best);
    int weakest = options.minScore() - scoring.clip();
    int close = competes ? best.score() - margins.close() : weakest;
    signs.reset(hit);
    if (!hit.isProbed()) {
      seekSigns(
          query, hit, reach, competes ? margins.contentionFloor(best.score()) : weakest, close);
    }
    if (competes && hit != best && best.cigar().size() > 1) {
      paths.widen(query, best, hit, close, signs);
    }
    requestSigned();
  }

  /** The dearer signs of several gaps are sought only if they could bring the hit close. */
  private void seekSigns(Query query, MutableHit hit, int probeReach, int toReach, int close) {
    hit.markProbed();
    if (query.rawScore(hit) + (query.length() - hit.span()) * scoring.match() < toReach) {
      return;
    }
    boolean clipped = query.longestClip(hit) > 0;
    boolean goesOn = clipped && probe.findsBeyondEnds(query, hit, probeReach);
    if (goesOn && hit.score() + probe.gain >= toReach) {
      signs.add(probe.low, probe.high, hit.score() + probe.gain);
    }
    if (query.longestClip(hit) >= WordProbe.TRUSTED && query.rawScore(hit) >= options.minScore()) {
      words.widen(query, hit, close, signs);
    }
    // A gap that shows no sign gains little. A longer one costs more than the hit lacks of a
    // perfect score.
    int affordable = scoring.longestGapUnder(query.perfectScore() - hit.score());
    int reach = Math.min(affordable, options.usualReach());
    if (signs.isEmpty()
        && reach > 0
        && hit.score() >= (close + toReach) / 2
        && query.rawScore(hit) >= options.minScore()
        && !hit.isRefined()
        && (clipped || !proof.holds(query, hit, reach))) {
      request(hit, hit.score(), hit.startDiagonal() - reach, hit.startDiagonal() + reach);
    }
  }

  private void requestSigned() {
    if (!signs.isEmpty() && !isSearched(signs.hit, signs.low, signs.high)) {
      int spare = options.spareDiagonals();
      request(signs.hit, signs.expected, signs.low - spare, signs.high + spare);
    }
  }

  private void planChain(Chainer.Chain chain) {
    MutableHit head = chain.hits().getFirst();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (MutableHit hit : chain.hits()) {
      head = hit.score() > head.score() ? hit : head;
      low = Math.min(low, Math.min(hit.startDiagonal(), hit.endDiagonal()));
      high = Math.max(high, Math.max(hit.startDiagonal(), hit.endDiagonal()));
    }
    if (high - low <= 2 * options.chaining().maxGap()) {
      request(head, chain.score(), low - options.spareDiagonals(), high + options.spareDiagonals());
    }
  }

  private void request(MutableHit hit, int expected, long low, long high) {
    if (!isSearched(hit, low, high)) {
      Band band = spareBands.take();
      band.reset(hit);
      band.add(low, high, expected);
      bands.add(band);
    }
  }

  private static boolean isSearched(Hit hit, long low, long high) {
    return low >= hit.searchedLow() && high <= hit.searchedHigh();
  }

  /** In a pile, those that could come close go first. Any that are left count as if they did. */
  private void queueRequests(ReadHits.ForExtending read, Hit best) {
    if (bands.size() > options.maxJobs()) {
      byExpectedScore.sort(bands);
    }
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      boolean isClose =
          band.expected > band.hit.score() && band.expected >= best.score() - margins.close();
      if (i < (isClose ? options.maxCloseJobs() : options.maxJobs())) {
        jobs.add(read, band.hit, band.low, band.high);
      } else if (isClose) {
        band.hit.leaveOut(Math.min(band.expected, best.score()));
      }
    }
    bands.clear();
    spareBands.releaseAll();
  }
}
