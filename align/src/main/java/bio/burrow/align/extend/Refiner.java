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
 * gap.
 */
final class Refiner {
  private static final class Wish {
    MutableHit hit = new MutableHit();
    int hope;
    long low;
    long high;
  }

  private final Scoring scoring;
  private final ExtendOptions options;
  private final Margins margins;
  private final Chainer chainer;
  private final GapProbe probe;
  private final GaplessProof proof;
  private final BandFilter filter;
  private final BandJobs jobs;
  private final Pool<Wish> spareWishes = new Pool<>(Wish::new);
  private final List<Wish> wishes = new ArrayList<>();
  private final ListOrder<Wish> byHope = new ListOrder<>(wish -> -wish.hope);
  private final List<MutableHit> pieces = new ArrayList<>();

  Refiner(
      Reference reference, Scoring scoring, ExtendOptions options, Margins margins, BandJobs jobs) {
    this.margins = margins;
    this.options = options;
    this.scoring = scoring;
    this.chainer = new Chainer(scoring, options.chaining());
    this.probe = new GapProbe(reference, scoring);
    this.proof = new GaplessProof(reference, scoring);
    this.filter = new BandFilter(reference, scoring);
    this.jobs = jobs;
  }

  /** Queues the DP for a read's best candidate, where there are signs of a gap. */
  void planBest(ReadHits.ForExtending read) {
    MutableHit best = read.candidates().highest();
    if (best != null && !best.isProbed()) {
      consider(read.query(), best, options.bestReach(), best.score());
      grantWishes(read);
    }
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

  /** Queues the DP for the rest, now that the score to come near is known. */
  void planAlternatives(ReadHits.ForExtending read) {
    Query query = read.query();
    MutableHit best = read.candidates().highest();
    if (best == null) {
      return;
    }
    int toReach = margins.contentionFloor(best.score());
    int reach =
        Math.max(options.usualReach(), Math.min(options.bestReach(), best.cigar().longestGap()));
    pieces.clear();
    for (int i = 0; i < read.hits().size(); i++) {
      MutableHit hit = read.candidates().hits().get(i);
      if (query.longestClip(hit) >= options.chainableClip()
          && query.rawScore(hit) >= options.minScore()) {
        pieces.add(hit);
      }
      if (!hit.isProbed()) {
        consider(
            query,
            hit,
            hit == best ? options.bestReach() : reach,
            query.compete(hit, best) ? toReach : options.minScore() - scoring.clip());
      }
    }
    if (pieces.size() > 1) {
      for (Chainer.Chain chain : chainer.chain(query, pieces)) {
        if (chain.score() >= toReach) {
          planChain(chain);
        }
      }
    }
    grantWishes(read);
  }

  private void consider(Query query, MutableHit hit, int probeReach, int toReach) {
    hit.markProbed();
    if (query.rawScore(hit) + (query.length() - hit.span()) * scoring.match() < toReach) {
      return;
    }
    // A longer gap costs more than the hit lacks of a perfect score.
    int affordable = scoring.longestGapUnder(query.perfectScore() - hit.score());
    int reach = Math.min(affordable, options.usualReach());
    boolean clipped = query.longestClip(hit) > 0;
    if (clipped && probe.findsBeyondEnds(query, hit, probeReach)) {
      if (hit.score() + probe.gain >= toReach) {
        want(
            hit,
            hit.score() + probe.gain,
            probe.low - options.spareDiagonals(),
            probe.high + options.spareDiagonals());
      }
    } else if (reach > 0
        && hit.score() >= toReach
        && query.rawScore(hit) >= options.minScore()
        && !hit.isRefined()
        && (clipped || !proof.holds(query, hit, reach))) {
      want(hit, hit.score(), hit.startDiagonal() - reach, hit.startDiagonal() + reach);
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
      want(head, chain.score(), low - options.spareDiagonals(), high + options.spareDiagonals());
    }
  }

  private void want(MutableHit hit, int hope, long low, long high) {
    if (!isSearched(hit, low, high)) {
      Wish wish = spareWishes.take();
      wish.hit = hit;
      wish.hope = hope;
      wish.low = low;
      wish.high = high;
      wishes.add(wish);
    }
  }

  private static boolean isSearched(Hit hit, long low, long high) {
    return low >= hit.searchedLow() && high <= hit.searchedHigh();
  }

  private void grantWishes(ReadHits.ForExtending read) {
    if (wishes.size() > options.maxJobs()) {
      byHope.sort(wishes);
    }
    for (int i = 0; i < Math.min(wishes.size(), options.maxJobs()); i++) {
      Wish wish = wishes.get(i);
      jobs.add(read, wish.hit, wish.low, wish.high);
    }
    wishes.clear();
    spareWishes.releaseAll();
  }
}
