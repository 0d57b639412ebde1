package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Ranks the placements of a read or of a pair. Mates are proper if they face each other within the
 * reach of an intron, and pay half a bit for each doubling of the distance that no known intron
 * explains.
 */
final class Placer {
  /** Placements this near the best count as equal to it. */
  static final int TIE = SpliceScoring.BIT - 1;

  static final int MOST_PLACES = 10;

  /** Mates with fewer bases between them need no intron there. */
  private static final int USUAL_GAP = 400;

  /** A read too short for the least score is mapped if it has this share of a perfect one. */
  private static final double WHOLE_SHARE = 0.75;

  private static final int SHORT_REPEAT = 75;
  private static final double CLEAN_SHARE = 0.9;
  private static final int LEAST_WHOLE = 20 * SpliceScoring.MATCH;
  private static final int LEAST_MATE = 15 * SpliceScoring.MATCH;
  private static final int STRAND_CONFLICT = 8 * SpliceScoring.BIT;
  private static final int MOST_TRIED_INTRONS = 20;

  private final SpliceOptions options;

  Placer(SpliceOptions options) {
    this.options = options;
  }

  /** The best first, and none if the read is to stay unmapped. */
  List<Placement> alone(RnaRead read) {
    List<Placement> all = new ArrayList<>();
    for (SplicedHit hit : read.hits) {
      if (!all.isEmpty() || standsAlone(read, hit)) {
        all.add(new Placement(hit, null, hit.rank()));
      }
    }
    return ranked(all, read);
  }

  /** The proper ones, the best first, and none if the mates do better apart. */
  List<Placement> together(RnaRead one, RnaRead other, Junctions known) {
    List<Placement> all = new ArrayList<>();
    if (!options.pairs() || one.hits.isEmpty() || other.hits.isEmpty()) {
      return all;
    }
    int apart = rankAlone(one) + rankAlone(other) - options.unpaired();
    for (SplicedHit first : one.hits) {
      for (SplicedHit second : other.hits) {
        if (first.rank() + second.rank() >= Math.max(apart, options.minScore())
            && Math.min(first.rank(), second.rank()) >= LEAST_MATE
            && faceEachOther(first, second)
            && !(isStray(one, first) && isStray(other, second) && !overlap(first, second))) {
          all.add(
              new Placement(
                  first,
                  second,
                  first.rank()
                      + second.rank()
                      - cost(
                          first.reverse() ? second : first,
                          first.reverse() ? first : second,
                          known)));
        }
      }
    }
    return ranked(all, one);
  }

  /** How many are equal to the first. */
  static int ties(List<Placement> placements) {
    int count = 0;
    while (count < placements.size()
        && placements.get(count).rank() >= placements.getFirst().rank() - TIE) {
      count++;
    }
    return count;
  }

  /** Sorts them, with the exact ties in an order that favours no locus. */
  static List<Placement> ranked(List<Placement> all, RnaRead read) {
    all.sort((better, worse) -> worse.rank() - better.rank());
    if (all.size() > 1 && all.get(1).rank() == all.getFirst().rank()) {
      all.sort(
          Comparator.comparingInt((Placement each) -> -each.rank())
              .thenComparingLong(each -> read.lot(each.first())));
    }
    return all;
  }

  private int rankAlone(RnaRead read) {
    return standsAlone(read, read.hits.getFirst()) ? read.hits.getFirst().rank() : 0;
  }

  private boolean standsAlone(RnaRead read, SplicedHit hit) {
    if (isStray(read, hit)) {
      return false;
    }
    return hit.rank() >= options.minScore()
        || (read.sought() * SpliceScoring.MATCH < 1.5 * options.minScore()
            && hit.rank()
                >= Math.max(LEAST_WHOLE, WHOLE_SHARE * read.sought() * SpliceScoring.MATCH));
  }

  /**
   * A poor or short match to a common repeat is likely a read of a copy that the reference lacks.
   * What a longer one leaves out, or a clean one at an end of the read, may be an adapter or a
   * primer, and does not count.
   */
  private static boolean isStray(RnaRead read, SplicedHit hit) {
    int span = hit.to() - hit.from();
    boolean isCleanEnd =
        hit.rank() >= CLEAN_SHARE * span * SpliceScoring.MATCH
            && (hit.from() == read.from(hit.reverse()) || hit.to() == read.to(hit.reverse()));
    int bases = isCleanEnd ? span : Math.min(read.sought(), Math.max(span, SHORT_REPEAT));
    return hit.rank() < WHOLE_SHARE * bases * SpliceScoring.MATCH && read.isRepeat(hit);
  }

  private boolean faceEachOther(SplicedHit first, SplicedHit second) {
    SplicedHit forward = first.reverse() ? second : first;
    SplicedHit reverse = first.reverse() ? first : second;
    return first.reverse() != second.reverse()
        && first.contig() == second.contig()
        && forward.start() < reverse.end()
        && reverse.start() - forward.end() <= options.longestIntron();
  }

  private static boolean overlap(SplicedHit first, SplicedHit second) {
    return first.start() < second.end() && second.start() < first.end();
  }

  private static int cost(SplicedHit forward, SplicedHit reverse, Junctions known) {
    long gap = reverse.start() - forward.end();
    long open = gap <= USUAL_GAP ? 0 : unexplained(forward.end(), reverse.start(), known);
    return (forward.strand() * reverse.strand() < 0 ? STRAND_CONFLICT : 0)
        + (open <= USUAL_GAP
            ? 0
            : (SpliceScoring.ofLength(open) - SpliceScoring.ofLength(USUAL_GAP)) / 2);
  }

  /**
   * The bases of a range that are left once the longest known introns near its start are taken out,
   * one after another.
   */
  private static long unexplained(long from, long to, Junctions known) {
    int first = known.firstStartingFrom(from);
    int best = -1;
    for (int number = first;
        number < Math.min(known.size(), first + MOST_TRIED_INTRONS)
            && known.start(number) - from <= USUAL_GAP;
        number++) {
      if (known.end(number) <= to && (best < 0 || known.length(number) > known.length(best))) {
        best = number;
      }
    }
    return best < 0
        ? to - from
        : known.start(best) - from + unexplained(known.end(best), to, known);
  }
}
