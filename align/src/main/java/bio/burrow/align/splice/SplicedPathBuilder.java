package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

  SplicedHit align(RnaRead read, List<AnchorChainer.Match> chain, Junctions known) {
    List<AnchorChainer.Match> pins = pins(read, chain);
    AnchorChainer.Match first = pins.getFirst();
    AnchorChainer.Match last = pins.getLast();
    boolean reverse = first.reverse();
    Contig contig = reference.contigs().get(reference.contigAt(first.position()));
    List<SplicedGapFiller.Gap> gaps = new ArrayList<>();
    gaps.add(
        new SplicedGapFiller.Gap(
            read,
            reverse,
            Math.max(read.from(reverse), first.offset() - LONGEST_END),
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
            Math.min(read.to(reverse), last.to() + LONGEST_END),
            last.end(),
            Math.min(contig.end(), last.end() + endReach),
            true,
            false));
    return alongBetterStrand(contig, pins, gaps, known);
  }

  private SplicedHit alongBetterStrand(
      Contig contig,
      List<AnchorChainer.Match> pins,
      List<SplicedGapFiller.Gap> gaps,
      Junctions known) {
    List<SplicedDp.Path> plus = new ArrayList<>();
    List<SplicedDp.Path> minus = new ArrayList<>();
    int lead = 0;
    for (SplicedGapFiller.Gap gap : gaps) {
      // A strand that has fallen far behind is given up.
      SplicedDp.Path onPlus = filler.fill(gap, lead > -SURE_LEAD ? 1 : -1, known);
      plus.add(onPlus);
      minus.add(
          Math.abs(lead) >= SURE_LEAD || SplicedGapFiller.hasNoRoomForIntron(gap)
              ? onPlus
              : filler.fill(gap, -1, known));
      lead += plus.getLast().score() - minus.getLast().score();
    }
    int narrowLead = lead;
    for (int i = 0; i < gaps.size(); i++) {
      plus.set(
          i,
          narrowLead > -SURE_LEAD
              ? filler.improve(gaps.get(i), plus.get(i), 1, known)
              : plus.get(i));
      minus.set(
          i,
          narrowLead < SURE_LEAD
              ? filler.improve(gaps.get(i), minus.get(i), -1, known)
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
    boolean isSpliced = IntStream.range(0, cigar.size()).anyMatch(i -> cigar.kind(i) == Cigar.SKIP);
    return new SplicedHit(
        pins.getFirst().reverse(),
        contig,
        pins.getFirst().position() - sum(head, head::targetLength),
        pins.getLast().end() + sum(tail, tail::targetLength),
        pins.getFirst().offset() - sum(head, head::queryLength),
        pins.getLast().to() + sum(tail, tail::queryLength),
        cigar,
        score,
        score + costs + (isSpliced ? SpliceScoring.MATCH : 0),
        isSpliced ? strand : 0,
        List.of());
  }

  private static int sum(Cigar cigar, IntUnaryOperator length) {
    return IntStream.range(0, cigar.size()).map(length).sum();
  }

  /** The middles of the matches that can be trusted. There is at least one. */
  private static List<AnchorChainer.Match> pins(RnaRead read, List<AnchorChainer.Match> chain) {
    List<List<AnchorChainer.Match>> exons = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      if (i == 0 || chain.get(i).diagonal() - chain.get(i - 1).diagonal() >= Intron.SHORTEST) {
        exons.add(new ArrayList<>());
      }
      exons.getLast().add(chain.get(i));
    }
    List<AnchorChainer.Match> best =
        Collections.max(exons, Comparator.comparingInt(SplicedPathBuilder::bases));
    List<AnchorChainer.Match> pins = new ArrayList<>();
    for (List<AnchorChainer.Match> exon : exons) {
      boolean isFar =
          !pins.isEmpty()
              && exon.getLast().to() - pins.getLast().to() > LONGEST_END
              && exon != exons.getLast();
      if (exon == best || isFar || (bases(exon) >= LEAST_EXON_MATCHES && !isTail(read, exon))) {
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

  private static int bases(List<AnchorChainer.Match> exon) {
    return Math.min(
        exon.getLast().to() - exon.getFirst().offset(),
        exon.stream().mapToInt(AnchorChainer.Match::length).sum());
  }

  private static boolean isTail(RnaRead read, List<AnchorChainer.Match> exon) {
    int[] counts = new int[Bases.OTHER + 1];
    byte[] codes = read.strand(exon.getFirst().reverse()).codes();
    IntStream.range(exon.getFirst().offset(), exon.getLast().to())
        .forEach(offset -> counts[codes[offset]]++);
    return Math.max(counts[0], counts[3]) > MOST_OF_ONE_BASE * Arrays.stream(counts).sum();
  }
}
