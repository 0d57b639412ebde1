package bio.burrow.repeats;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.exact.Repeat;
import bio.burrow.repeats.exact.RepeatedWindows;
import bio.burrow.repeats.tandem.TandemArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Keeps what a summary needs of the repeats that stream past, and draws the summary up. */
final class RepeatCounts {
  static final List<Integer> READ_LENGTHS = List.of(50, 100, 150, 250);

  private static final int LONGEST_REPEATS = 100;
  private static final int COMMONEST_MOTIFS = 100;
  private static final int DRAWN_CONTIGS = 40;
  private static final int BINS = 300;

  private record Numbered(long id, Repeat repeat) {}

  private static final Comparator<Numbered> SHORTER_THEN_LATER =
      Comparator.<Numbered>comparingInt(each -> each.repeat.length())
          .thenComparingLong(each -> -each.id);

  private final Reference reference;
  private final int maxLoci;
  private final PriorityQueue<Numbered> longest = new PriorityQueue<>(SHORTER_THEN_LATER);
  private final long[][] byLengthAndCopies = new long[Integer.SIZE][Integer.SIZE];
  private final long[] repeatedStarts = new long[READ_LENGTHS.size()];
  private long maximal;
  private long supermaximal;

  RepeatCounts(Reference reference, int maxLoci) {
    this.reference = reference;
    this.maxLoci = maxLoci;
  }

  /** Returns the repeat's number, which counts from 1. */
  long add(Repeat repeat) {
    maximal++;
    supermaximal += repeat.supermaximal() ? 1 : 0;
    byLengthAndCopies[Words.bitsFor(repeat.length()) - 1][Words.bitsFor(repeat.copies()) - 1]++;
    if (longest.size() < LONGEST_REPEATS || repeat.length() > longest.element().repeat.length()) {
      longest.add(new Numbered(maximal, repeat));
    }
    if (longest.size() > LONGEST_REPEATS) {
      longest.remove();
    }
    return maximal;
  }

  RepeatedWindows.Sink readCounter(int length) {
    int which = READ_LENGTHS.indexOf(length);
    return (start, copies) -> repeatedStarts[which]++;
  }

  RepeatSummary summarise(Coverage coverage, List<TandemArray> arrays) {
    List<Contig> contigs = reference.contigs();
    return new RepeatSummary(
        coverage.totals(
            "genome", 0, reference.length(), contigs.stream().mapToLong(Contig::length).sum()),
        maximal,
        supermaximal,
        arrays.size(),
        IntStream.range(0, READ_LENGTHS.size()).mapToObj(this::reads).toList(),
        longest.stream().sorted(SHORTER_THEN_LATER.reversed()).map(this::describe).toList(),
        motifs(arrays),
        cells(),
        density(coverage),
        contigs.stream()
            .map(each -> coverage.totals(each.name(), each.start(), each.end(), each.length()))
            .toList());
  }

  private RepeatSummary.Reads reads(int which) {
    int length = READ_LENGTHS.get(which);
    Stretches stretches = reference.stretches();
    long starts = 0;
    for (int i = 0; i < stretches.count(); i++) {
      starts += Math.max(0, stretches.end(i) - stretches.start(i) - length + 1);
    }
    return new RepeatSummary.Reads(length, starts, repeatedStarts[which]);
  }

  private RepeatSummary.Longest describe(Numbered numbered) {
    Repeat repeat = numbered.repeat;
    List<RepeatSummary.Locus> loci = new ArrayList<>();
    for (Repeat.Locus locus : repeat.loci().subList(0, Math.min(maxLoci, repeat.loci().size()))) {
      Contig contig = reference.contigs().get(reference.contigAt(locus.start()));
      long start = locus.start() - contig.start();
      loci.add(
          new RepeatSummary.Locus(
              contig.name(), start + 1, start + repeat.length(), locus.reverse() ? '-' : '+'));
    }
    return new RepeatSummary.Longest(
        RepeatTable.idOf(numbered.id),
        repeat.length(),
        repeat.copies(),
        repeat.supermaximal(),
        loci);
  }

  private static List<RepeatSummary.Motif> motifs(List<TandemArray> arrays) {
    Map<String, RepeatSummary.Motif> byMotif = new LinkedHashMap<>();
    for (TandemArray array : arrays) {
      byMotif.merge(
          array.motif(),
          new RepeatSummary.Motif(array.motif(), array.period(), 1, array.length()),
          (sum, one) ->
              new RepeatSummary.Motif(
                  sum.motif(), sum.period(), sum.arrays() + 1, sum.bases() + one.bases()));
    }
    return byMotif.values().stream()
        .sorted(
            Comparator.comparingLong(RepeatSummary.Motif::arrays)
                .thenComparingLong(RepeatSummary.Motif::bases)
                .reversed())
        .limit(COMMONEST_MOTIFS)
        .toList();
  }

  private List<RepeatSummary.Cell> cells() {
    List<RepeatSummary.Cell> cells = new ArrayList<>();
    for (int length = 0; length < Integer.SIZE; length++) {
      for (int copies = 0; copies < Integer.SIZE; copies++) {
        if (byLengthAndCopies[length][copies] > 0) {
          cells.add(
              new RepeatSummary.Cell(
                  1L << length, 1L << copies, byLengthAndCopies[length][copies]));
        }
      }
    }
    return cells;
  }

  private List<RepeatSummary.Density> density(Coverage coverage) {
    List<Contig> drawn =
        reference.contigs().stream()
            .sorted(Comparator.comparingLong(Contig::length).reversed())
            .limit(DRAWN_CONTIGS)
            .sorted(Comparator.comparingLong(Contig::start))
            .toList();
    long binLength =
        Math.ceilDiv(drawn.stream().mapToLong(Contig::length).max().orElseThrow(), BINS);
    List<RepeatSummary.Density> density = new ArrayList<>();
    for (Contig contig : drawn) {
      List<RepeatSummary.Totals> bins = new ArrayList<>();
      for (long start = contig.start(); start < contig.end(); start += binLength) {
        long end = Math.min(contig.end(), start + binLength);
        bins.add(coverage.totals("", start, end, end - start));
      }
      density.add(new RepeatSummary.Density(contig.name(), contig.length(), binLength, bins));
    }
    return density;
  }
}
