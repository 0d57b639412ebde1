package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.junction.SpliceMotif;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Joins the segments of a short read into hits, as STAR stitches its seeds (Dobin and others 2013).
 * A step between two diagonals is a gap or an intron, and lies at the offset where the bases on its
 * two sides and its own cost sum best. The cost is quadratic in the segments, and linear in the
 * bases between two that are near enough.
 */
final class SegmentChainer {
  private static final int LONGEST_INSERTION = 30;
  private static final int LONGEST_UNMATCHED = 40;

  /** A step may lie so far inside a segment, whose end may have matched by chance. */
  private static final int SLACK = 8;

  /**
   * Exons that share more bases of a read are copies of a repeat, and each further one costs a bit.
   */
  private static final int CHANCE_OVERLAP = 12;

  /** So many bases on each side prove an intron that is not known. */
  private static final int PROVING_FLANK = 12;

  /** A read with fewer segments is in no repeat. */
  private static final int MANY_SEGMENTS = 16;

  /**
   * A new intron joins two repeats only if copies of them would lie so near by chance less often
   * than this.
   */
  private static final double MOST_CHANCE = 0.02;

  private static final int ALWAYS_NEAR = 500;

  private static final int STRAND_CHANGE = 12 * SpliceScoring.BIT;
  private static final int MOST_HITS = 64;

  /** A hit that lags the best by more is not worth building, whatever its mate says. */
  private static final int MOST_LAG = 30 * SpliceScoring.MATCH;

  private static final Comparator<Segment> ALONG_READ =
      (one, other) ->
          one.from + one.to != other.from + other.to
              ? one.from + one.to - other.from - other.to
              : one.diagonal != other.diagonal
                  ? Long.compare(one.diagonal, other.diagonal)
                  : one.from != other.from
                      ? one.from - other.from
                      : Boolean.compare(one.reverse, other.reverse);

  private final PackedBases bases;
  private final SpliceScoring scoring;
  private final SegmentExtender extender;
  private final int longestIntron;
  private final long genomeLength;
  private final List<Segment> ends = new ArrayList<>();

  /** The strand and the diagonal of each of those, side by side for a quick scan. */
  private long[] loci = {};

  private Junctions known = Junctions.NONE;

  SegmentChainer(
      Reference reference, SpliceScoring scoring, SegmentExtender extender, int longestIntron) {
    bases = reference.bases();
    genomeLength = reference.length();
    this.scoring = scoring;
    this.extender = extender;
    this.longestIntron = longestIntron;
  }

  /** Replaces the read's hits. */
  void chain(RnaRead read, Junctions junctions) {
    known = junctions;
    read.segments.sort(ALONG_READ);
    if (read.segments.size() >= MANY_SEGMENTS) {
      read.countCopies();
    }
    ends.clear();
    loci = LongArrays.grow(loci, read.segments.size());
    long reach = LONGEST_INSERTION + Math.max(longestIntron, known.longest());
    for (Segment segment : read.segments) {
      if (!segment.isRuledOut) {
        begin(read, segment);
        long locus = segment.diagonal + (segment.reverse ? 1L << 60 : 0);
        for (int i = 0; i < ends.size(); i++) {
          if (Long.compareUnsigned(locus - loci[i] + LONGEST_INSERTION, reach) <= 0
              && mayFollow(ends.get(i), segment)) {
            link(read, ends.get(i), segment);
          }
        }
        loci[ends.size()] = locus;
        ends.add(segment);
      }
    }
    listHits(read);
  }

  private void listHits(RnaRead read) {
    ends.sort((one, other) -> total(read, other) - total(read, one));
    read.hits.clear();
    for (Segment end : ends) {
      if (read.hits.size() == MOST_HITS
          || total(read, end) < total(read, ends.getFirst()) - MOST_LAG) {
        break;
      }
      if (isFree(end)) {
        add(read, hitOf(read, end));
      }
    }
    read.hits.sort(SplicedHit.BEST_FIRST);
  }

  private static void add(RnaRead read, SplicedHit hit) {
    for (SplicedHit better : read.hits) {
      if (better.isAt(hit)) {
        return;
      }
    }
    read.hits.add(hit);
  }

  private void begin(RnaRead read, Segment segment) {
    segment.previous = null;
    segment.chainScore =
        segment.score - (segment.from > read.from(segment.reverse) ? scoring.clip : 0);
    segment.chainFrom = segment.from;
    segment.entry = segment.from;
    segment.strand = 0;
    segment.isInHit = false;
  }

  private static boolean mayFollow(Segment before, Segment after) {
    return before.contig == after.contig
        && after.from - before.to <= LONGEST_UNMATCHED
        && before.from <= after.from
        && before.to <= after.to;
  }

  private void link(RnaRead read, Segment before, Segment after) {
    int shift = (int) (after.diagonal - before.diagonal);
    int inserted = Math.max(0, -shift);
    int first = Math.max(before.entry + 1, Math.min(before.to, after.from - inserted) - SLACK);
    int last =
        Math.min(after.to - 1 - inserted, Math.max(before.to, after.from - inserted) + SLACK);
    boolean isIntron = shift >= Intron.SHORTEST;
    boolean isKnown =
        shift >= Intron.SHORTEST_ANNOTATED
            && first <= last
            && known.hasOfLength(before.diagonal + first, before.diagonal + last, shift);
    int least =
        isKnown
            ? SpliceScoring.LEAST_INTRON_COST
            : isIntron ? leastCostOfNew(before, after) : scoring.shift(shift);
    if (first > last
        || (after.to - before.chainFrom) * SpliceScoring.MATCH - least <= after.chainScore) {
      return;
    }
    int score =
        before.chainScore
            + extender.score(read, before, before.to, first)
            + after.score
            + extender.score(read, after, first + inserted, after.from);
    for (int block = first; block <= last; block += Bases.PER_WORD) {
      long ofBefore = extender.differences(read, before, block);
      long ofAfter = extender.differences(read, after, block + inserted);
      for (int exit = block;
          exit <= Math.min(last, block + Bases.PER_WORD - 1);
          exit++, ofBefore <<= 2, ofAfter <<= 2) {
        if (score - least > after.chainScore) {
          offer(before, after, exit, score, isKnown);
        }
        score +=
            (ofAfter << 1 < 0 ? extender.loss(read, after.reverse, exit + inserted) : 0)
                - (ofBefore << 1 < 0 ? extender.loss(read, before.reverse, exit) : 0);
      }
    }
  }

  /** Takes a step at an offset if the chain gains by it. The score is without the step's cost. */
  private void offer(Segment before, Segment after, int exit, int score, boolean mayBeKnown) {
    int shift = (int) (after.diagonal - before.diagonal);
    long start = before.diagonal + exit;
    int cost = scoring.shift(Math.min(shift, Intron.SHORTEST));
    int strand = 0;
    int number = mayBeKnown ? known.find(start, start + shift) : -1;
    boolean isIntron = shift >= Intron.SHORTEST || number >= 0;
    if (isIntron) {
      SpliceMotif motif = SpliceMotif.of(bases, start, start + shift);
      cost = surcharge(before, after) + scoring.ofNew(motif, start, start + shift);
      cost =
          number < 0
              ? cost
              : Math.min(
                  cost,
                  SpliceScoring.ofKnown(known, number, exit - before.chainFrom >= after.to - exit));
      strand = number < 0 ? motif.strand() : known.strand(number);
      cost += strand * before.strand < 0 ? STRAND_CHANGE : 0;
    }
    if (score - cost > after.chainScore) {
      after.chainScore = score - cost;
      after.previous = before;
      after.chainFrom = before.chainFrom;
      after.exit = exit;
      after.entry = exit + Math.max(0, -shift);
      after.stepCost = cost;
      after.followsIntron = isIntron;
      after.strand = strand != 0 ? strand : before.strand;
    }
  }

  private int leastCostOfNew(Segment before, Segment after) {
    return surcharge(before, after)
        + SpliceScoring.ofLength(after.diagonal - before.diagonal)
        - SpliceScoring.BEST_CONTEXT;
  }

  /** For a new intron that is too long, or that joins two copies of a repeat. */
  private int surcharge(Segment before, Segment after) {
    long length = after.diagonal - before.diagonal;
    boolean isChance =
        length > ALWAYS_NEAR
            && (double) before.copies * after.copies * length > MOST_CHANCE * genomeLength
            && Math.max(before.copies, after.copies) >= MANY_SEGMENTS / 2;
    return length > longestIntron || isChance
        ? Integer.MAX_VALUE / 4
        : SpliceScoring.BIT * Math.max(0, before.to - after.from - CHANCE_OVERLAP);
  }

  private int total(RnaRead read, Segment end) {
    return end.chainScore - (end.to < read.to(end.reverse) ? scoring.clip : 0);
  }

  private static boolean isFree(Segment end) {
    for (Segment segment = end; segment != null; segment = segment.previous) {
      if (segment.isInHit) {
        return false;
      }
    }
    return true;
  }

  private SplicedHit hitOf(RnaRead read, Segment end) {
    List<Segment> segments = new ArrayList<>(2);
    Cigar cigar = new Cigar();
    int refund = 0;
    boolean isProven = false;
    int to = end.to;
    for (Segment segment = end; segment != null; to = segment.exit, segment = segment.previous) {
      segment.isInHit = true;
      segments.addFirst(segment);
      cigar.add(Cigar.MATCH, to - segment.entry);
      Segment before = segment.previous;
      if (before != null) {
        int shift = (int) (segment.diagonal - before.diagonal);
        cigar.add(
            segment.followsIntron ? Cigar.SKIP : shift < 0 ? Cigar.INSERTION : Cigar.DELETION,
            Math.abs(shift));
        if (segment.followsIntron && isProven(before, segment, end)) {
          refund += segment.stepCost;
          isProven = true;
        }
      }
    }
    cigar.reverse();
    Segment first = segments.getFirst();
    int score = total(read, end);
    return new SplicedHit(
        end.reverse,
        end.contig,
        first.diagonal + first.from,
        end.diagonal + end.to,
        first.from,
        end.to,
        cigar,
        score,
        score + refund + (isProven ? SpliceScoring.MATCH : 0),
        end.strand,
        segments);
  }

  private boolean isProven(Segment before, Segment after, Segment end) {
    long start = before.diagonal + after.exit;
    long stop = after.diagonal + after.exit;
    int flank = Math.min(after.exit - end.chainFrom, end.to - after.exit);
    return after.stepCost < 0
        || (flank >= PROVING_FLANK
            && (known.find(start, stop) >= 0
                || (before.to - after.from <= CHANCE_OVERLAP
                    && SpliceMotif.of(bases, start, stop).isCommon())));
  }
}
