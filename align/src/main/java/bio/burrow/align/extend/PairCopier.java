package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;

/**
 * Tries the chosen pair at each other locus that one of its reads has. Seeds and rescue find a poor
 * or a simple read by luck, and luck at one copy must not make the pair sure. It costs a comparison
 * of the read for each close hit of its mate, and DP where that gains.
 */
final class PairCopier {
  private final Reference reference;
  private final ExtendOptions options;
  private final Margins margins;
  private final Ungapped ungapped;
  private final PathProbe paths;
  private final BandJobs jobs;
  private final Pool<MutableHit> drafts;
  private final Band band = new Band();

  PairCopier(
      Reference reference,
      Scoring scoring,
      ExtendOptions options,
      Margins margins,
      BandJobs jobs,
      Pool<MutableHit> drafts) {
    this.reference = reference;
    this.options = options;
    this.margins = margins;
    this.ungapped = new Ungapped(reference, scoring);
    this.paths = new PathProbe(new GapProbe(reference, scoring), scoring);
    this.jobs = jobs;
    this.drafts = drafts;
  }

  /**
   * Gives the read the hits that it lacks beside the mate's, and returns whether there were any.
   */
  boolean copy(ReadHits.ForExtending read, Hit hit, ReadHits mate, Hit mateHit) {
    if (hit == read.hits().best()
        && read.evidence().boundWithGaps() <= hit.score() - margins.close()) {
      return false; // Seeds have found each locus that could come close.
    }
    int length = read.query().length();
    long distance = hit.startDiagonal() - fivePrimeEnd(mate.query(), mateHit);
    int copies = 0;
    for (int i = 0; i < mate.hits().size() && copies < options.maxJobs(); i++) {
      Hit rival = mate.hits().get(i);
      if (rival != mateHit
          && rival.score() >= mateHit.score() - margins.close()
          && mate.query().compete(rival, mateHit)) {
        boolean turned = rival.reverse() != mateHit.reverse();
        long home = fivePrimeEnd(mate.query(), rival) + (turned ? -distance - length : distance);
        copies += copyTo(read, hit, hit.reverse() != turned, rival.contig(), home) ? 1 : 0;
      }
    }
    return copies > 0;
  }

  private boolean copyTo(
      ReadHits.ForExtending read, Hit hit, boolean reverse, int contig, long home) {
    Query query = read.query();
    Contig bounds = reference.contigs().get(contig);
    if (home + query.length() <= bounds.start() || home >= bounds.end()) {
      return false;
    }
    band.reset(band.hit);
    band.begin(home);
    band.endIf(true, paths.scoreAt(query, hit, reverse, home, band));
    if (band.expected < hit.score() - margins.contention() || isKnown(read, reverse)) {
      return false;
    }
    MutableHit copy = drafts.take();
    ungapped.align(query, reverse, contig, home, copy);
    read.candidates().enter(copy);
    read.trace().found(copy);
    if (copy.score() < band.expected) {
      int spare = options.spareDiagonals();
      jobs.add(read, copy, band.low - spare, band.high + spare);
    }
    return true;
  }

  private boolean isKnown(ReadHits read, boolean reverse) {
    for (int i = 0; i < read.hits().size(); i++) {
      Hit known = read.hits().get(i);
      if (known.reverse() == reverse
          && known.score() >= band.expected
          && known.startDiagonal() >= band.low - options.sameLocus()
          && known.startDiagonal() <= band.high + options.sameLocus()) {
        return true;
      }
    }
    return false;
  }

  /** The boundary before the read's first base, were that aligned. */
  private static long fivePrimeEnd(Query query, Hit hit) {
    return hit.reverse() ? hit.endDiagonal() + query.length() : hit.startDiagonal();
  }
}
