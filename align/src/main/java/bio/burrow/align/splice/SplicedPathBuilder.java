package bio.burrow.align.splice;

import bio.burrow.align.extend.PathTransfer;
import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aligns a long read along a chain, once for each strand that its transcript may have. Only the
 * middles of the matches are fixed, since their ends may have run past a splice site.
 */
final class SplicedPathBuilder {
  private static final int MARGIN = 8;

  /**
   * Matches with fewer bases, and an intron or the read's end on each side, may be chance. DP
   * decides on them.
   */
  private static final int LEAST_EXON_MATCHES = 22;

  private static final int SURE_LEAD = 20 * SpliceScoring.MATCH;
  private static final int LONGEST_END = 300;
  private static final int END_REACH = 50_000;

  /** An end exon with more of A, or of T, is a tail that has matched a run in the genome. */
  private static final double MOST_OF_ONE_BASE = 0.65;

  private final Reference reference;
  private final SplicedGapFiller filler;
  private final int endReach;

  SplicedPathBuilder(Reference reference, SpliceScoring scoring, int longestIntron) {
    this.reference = reference;
    filler = new SplicedGapFiller(reference, scoring);
    endReach = Math.min(END_REACH, longestIntron);
  }

  SplicedHit align(
      RnaRead read, List<AnchorChainer.Match> chain, Junctions known, boolean isFirstPass) {
    BitSet runs = read.runsAlong(chain.getFirst().reverse());
    List<AnchorChainer.Match> pins = pins(read, chain, runs);
    AnchorChainer.Match first = pins.getFirst();
    AnchorChainer.Match last = pins.getLast();
    boolean reverse = first.reverse();
    Contig contig = reference.contigs().get(reference.contigAt(first.position()));
    List<SplicedGapFiller.Gap> gaps = new ArrayList<>();
    gaps.add(
        new SplicedGapFiller.Gap(
            read,
            reverse,
            Math.max(read.from(reverse), headEnd(runs, first.offset())),
            first.offset(),
            Math.max(contig.start(), first.position() - endReach),
            first.position(),
            false,
            true));
    for (int i = 1; i < pins.size(); i++) {
      gaps.add(
          new SplicedGapFiller.Gap(
              read,
              reverse,
              pins.get(i - 1).to(),
              pins.get(i).offset(),
              pins.get(i - 1).end(),
              pins.get(i).position(),
              true,
              true));
    }
    gaps.add(
        new SplicedGapFiller.Gap(
            read,
            reverse,
            last.to(),
            Math.min(read.to(reverse), tailStart(runs, last.to())),
            last.end(),
            Math.min(contig.end(), last.end() + endReach),
            true,
            false));
    return alongBetterStrand(
        contig, pins, gaps, IntronCosts.of(known, unmatchedShare(chain), isFirstPass));
  }

  /** A run with no match beyond it is a tail, and neither it nor the primer after it is an exon. */
  private static int tailStart(BitSet runs, int offset) {
    int run = runs.nextSetBit(offset);
    return Math.min(run < 0 ? Integer.MAX_VALUE : run, offset + LONGEST_END);
  }

  private static int headEnd(BitSet runs, int offset) {
    return Math.max(runs.previousSetBit(offset - 1) + 1, offset - LONGEST_END);
  }

  private SplicedHit alongBetterStrand(
      Contig contig,
      List<AnchorChainer.Match> pins,
      List<SplicedGapFiller.Gap> gaps,
      IntronCosts costs) {
    List<SplicedDp.Path> plus = new ArrayList<>();
    List<SplicedDp.Path> minus = new ArrayList<>();
    int lead = 0;
    for (SplicedGapFiller.Gap gap : gaps) {
      // A strand that has fallen far behind is given up.
      SplicedDp.Path onPlus = filler.fill(gap, lead > -SURE_LEAD ? 1 : -1, costs);
      plus.add(onPlus);
      minus.add(
          Math.abs(lead) >= SURE_LEAD || SplicedGapFiller.hasNoRoomForIntron(gap, costs.known())
              ? onPlus
              : filler.fill(gap, -1, costs));
      lead += plus.getLast().score() - minus.getLast().score();
    }
    int narrowLead = lead;
    for (int i = 0; i < gaps.size(); i++) {
      plus.set(
          i,
          narrowLead > -SURE_LEAD
              ? filler.improve(gaps.get(i), plus.get(i), 1, costs)
              : plus.get(i));
      minus.set(
          i,
          narrowLead < SURE_LEAD
              ? filler.improve(gaps.get(i), minus.get(i), -1, costs)
              : minus.get(i));
    }
    if (Math.abs(lead) < SURE_LEAD) {
      lead =
          plus.stream().mapToInt(SplicedDp.Path::score).sum()
              - minus.stream().mapToInt(SplicedDp.Path::score).sum();
    }
    return hitOf(contig, pins, lead >= 0 ? plus : minus, Integer.signum(lead));
  }

  private static SplicedHit hitOf(
      Contig contig, List<AnchorChainer.Match> pins, List<SplicedDp.Path> paths, int strand) {
    Cigar cigar = new Cigar();
    int score = 0;
    int costs = 0;
    for (int i = 0; i < paths.size(); i++) {
      int pinned = i < pins.size() ? pins.get(i).length() : 0;
      cigar.addAll(paths.get(i).cigar());
      cigar.add(Cigar.MATCH, pinned);
      score += paths.get(i).score() + pinned * SpliceScoring.MATCH;
      costs += paths.get(i).intronCosts();
    }
    Cigar head = paths.getFirst().cigar();
    Cigar tail = paths.getLast().cigar();
    boolean isSpliced = isSpliced(cigar);
    return new SplicedHit(
        pins.getFirst().reverse(),
        contig,
        pins.getFirst().position() - head.targetBases(),
        pins.getLast().end() + tail.targetBases(),
        pins.getFirst().offset() - head.queryBases(),
        pins.getLast().to() + tail.queryBases(),
        cigar,
        score,
        score + costs + (isSpliced ? SpliceScoring.MATCH : 0),
        isSpliced ? strand : 0,
        List.of());
  }

  /** The share of the bases along a chain that no match holds. */
  private static double unmatchedShare(List<AnchorChainer.Match> chain) {
    int unmatched = 0;
    for (int i = 1; i < chain.size(); i++) {
      // Seeds leave out the bases around a junction, and any repeat or insertion, in a perfect read
      // too.
      int bases = Math.max(0, chain.get(i).offset() - chain.get(i - 1).to());
      long shift = chain.get(i).diagonal() - chain.get(i - 1).diagonal();
      unmatched += Math.abs(shift) < Intron.SHORTEST ? bases : 0;
    }
    return (double) unmatched / (chain.getLast().to() - chain.getFirst().offset());
  }

  /** Another hit of the read, aligned as the best is wherever their loci are the same. */
  SplicedHit like(RnaRead read, SplicedHit best, SplicedHit other) {
    PathTransfer.Path path =
        PathTransfer.of(reference.bases(), read.length, pathOf(best), pathOf(other));
    Cigar cigar = path.cigar();
    boolean isSpliced = isSpliced(cigar);
    int rank =
        filler.score(read.strand(other.reverse()).codes(), path.from(), path.start(), cigar)
            + (isSpliced ? SpliceScoring.MATCH : 0);
    int strand = other.reverse() == best.reverse() ? best.strand() : -best.strand();
    return new SplicedHit(
        other.reverse(),
        other.contig(),
        path.start(),
        path.start() + cigar.targetBases(),
        path.from(),
        path.from() + cigar.queryBases(),
        cigar,
        other.score() + rank - other.rank(),
        rank,
        !isSpliced ? 0 : other.strand() == 0 || rank == best.rank() ? strand : other.strand(),
        List.of());
  }

  private static PathTransfer.Path pathOf(SplicedHit hit) {
    return new PathTransfer.Path(hit.reverse(), hit.contig(), hit.start(), hit.from(), hit.cigar());
  }

  private static boolean isSpliced(Cigar cigar) {
    return IntStream.range(0, cigar.size()).anyMatch(i -> cigar.kind(i) == Cigar.SKIP);
  }

  /** The middles of the matches that can be trusted. There is at least one. */
  private static List<AnchorChainer.Match> pins(
      RnaRead read, List<AnchorChainer.Match> chain, BitSet runs) {
    List<List<AnchorChainer.Match>> exons = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      if (i == 0 || chain.get(i).diagonal() - chain.get(i - 1).diagonal() >= Intron.SHORTEST) {
        exons.add(new ArrayList<>());
      }
      exons.getLast().add(chain.get(i));
    }
    List<AnchorChainer.Match> best =
        Collections.max(exons, Comparator.comparingInt(exon -> bases(exon, runs)));
    List<AnchorChainer.Match> pins = new ArrayList<>();
    for (List<AnchorChainer.Match> exon : exons) {
      boolean isFar =
          !pins.isEmpty()
              && exon.getLast().to() - pins.getLast().to() > LONGEST_END
              && exon != exons.getLast();
      if (exon == best
          || isFar
          || (bases(exon, runs) >= LEAST_EXON_MATCHES && !isTail(read, exon))) {
        exon.forEach(match -> addMiddle(match, pins));
      }
    }
    return pins;
  }

  private static void addMiddle(AnchorChainer.Match match, List<AnchorChainer.Match> pins) {
    int margin = Math.min(MARGIN, (match.length() - 1) / 2);
    if (pins.isEmpty()
        || (match.offset() + margin >= pins.getLast().to()
            && match.position() + margin >= pins.getLast().end())) {
      pins.add(
          new AnchorChainer.Match(
              match.reverse(),
              match.offset() + margin,
              match.position() + margin,
              match.length() - 2 * margin));
    }
  }

  /** Those of its matches, but for any in a run. */
  private static int bases(List<AnchorChainer.Match> exon, BitSet runs) {
    BitSet matched = new BitSet();
    exon.forEach(match -> matched.set(match.offset(), match.to()));
    matched.andNot(runs);
    return matched.cardinality();
  }

  private static boolean isTail(RnaRead read, List<AnchorChainer.Match> exon) {
    int[] counts = new int[Bases.OTHER + 1];
    byte[] codes = read.strand(exon.getFirst().reverse()).codes();
    IntStream.range(exon.getFirst().offset(), exon.getLast().to())
        .forEach(offset -> counts[codes[offset]]++);
    return Math.max(counts[0], counts[3]) > MOST_OF_ONE_BASE * Arrays.stream(counts).sum();
  }
}
