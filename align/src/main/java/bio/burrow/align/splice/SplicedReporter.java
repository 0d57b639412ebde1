package bio.burrow.align.splice;

import bio.burrow.align.Preset;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.mapq.MapqEstimate;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.MdCalculator;
import bio.burrow.align.report.Part;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import java.util.List;
import java.util.Locale;

/** Turns placements into alignments, with STAR's MAPQ for a read of several places. */
final class SplicedReporter {
  /** HTSeq drops a read below this, and a read with one place should count. */
  private static final int LEAST_UNIQUE_QUALITY = 10;

  private static final int QUALITY_PER_MATCH = 6;

  /** So many aligned bases on each side make an intron evidence for other reads. */
  private static final int LEAST_FLANK = 12;

  private final Reference reference;
  private final MdCalculator md;

  SplicedReporter(Reference reference, Preset preset) {
    this.reference = reference;
    md = new MdCalculator(reference, preset.scoring(), preset.report().explicitMatches());
  }

  /**
   * Takes which read of the placements this is.
   *
   * @param isSample whether the search may have left out a place as good as the best
   */
  AlignedRead report(RnaRead read, List<Placement> placements, int mate, boolean isSample) {
    if (placements.isEmpty()) {
      return new AlignedRead(read.sequence, List.of(), List.of(), false, "");
    }
    int places = Math.min(Placer.MOST_PLACES, Placer.ties(placements));
    List<Alignment> others =
        places == 1
            ? List.of()
            : placements.subList(1, places).stream()
                .map(each -> alignment(read, each.of(mate)))
                .toList();
    Placement best = placements.getFirst();
    return new AlignedRead(
        read.sequence,
        List.of(part(read, best.of(mate), isSample ? 0 : quality(placements, places))),
        others,
        best.second() != null,
        "");
  }

  /** Whether a hit lies in a repeat, of which a copy that no seed has located could be as good. */
  boolean mayHaveUnseenEqual(RnaRead read, SplicedHit hit) {
    return read.isRepeat(hit)
        && read.leastUnseenDifferences(hit) <= alignment(read, hit).edits() + hit.introns();
  }

  private Part part(RnaRead read, SplicedHit hit, int quality) {
    return new Part(alignment(read, hit), quality, null, 0, 0, List.of());
  }

  /** For --explain. */
  String describe(RnaRead read) {
    StringBuilder text =
        new StringBuilder(
            "read "
                + read.sequence.name()
                + ": "
                + read.length
                + " bases, "
                + (read.length - read.sought())
                + " in a poly-A tail, "
                + read.hits.size()
                + " loci\n");
    for (SplicedHit hit : read.hits.subList(0, Math.min(Placer.MOST_PLACES, read.hits.size()))) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %s:%d %c bases %d-%d %s, score %.1f, and %.1f among loci\n",
              hit.contig().name(),
              hit.start() - hit.contig().start() + 1,
              hit.reverse() ? '-' : '+',
              hit.from() + 1,
              hit.to(),
              hit.cigar(),
              (double) hit.score() / SpliceScoring.MATCH,
              (double) hit.rank() / SpliceScoring.MATCH));
    }
    return text.toString();
  }

  /** Notes the exons of a hit, and the introns that have enough of it on both sides. */
  static void note(SplicedHit hit, boolean trustsIntrons, JunctionEvidence evidence) {
    Cigar cigar = hit.cigar();
    long exonStart = hit.start();
    long position = hit.start();
    for (int i = 0, offset = hit.from();
        i < cigar.size();
        offset += cigar.queryLength(i), position += cigar.targetLength(i++)) {
      if (cigar.kind(i) == Cigar.SKIP) {
        evidence.addBlock(exonStart, position);
        exonStart = position + cigar.length(i);
        if (trustsIntrons
            && Math.min(offset - hit.from(), hit.to() - offset) >= LEAST_FLANK
            && isClean(cigar, i, -1)
            && isClean(cigar, i, 1)) {
          evidence.addIntron(position, exonStart);
        }
      }
    }
    evidence.addBlock(exonStart, hit.end());
  }

  /** A gap close to a junction may have moved it. */
  private static boolean isClean(Cigar cigar, int intron, int side) {
    int beyond = intron + 2 * side;
    return cigar.isPaired(intron + side)
        && (2 * cigar.length(intron + side) >= LEAST_FLANK || beyond < 0 || beyond >= cigar.size());
  }

  private static int quality(List<Placement> placements, int places) {
    if (places > 1) {
      return places == 2 ? 3 : places <= 4 ? 1 : 0;
    }
    int lead =
        placements.getFirst().rank() - (placements.size() > 1 ? placements.get(1).rank() : 0);
    return Math.clamp(
        QUALITY_PER_MATCH * (long) lead / SpliceScoring.MATCH,
        LEAST_UNIQUE_QUALITY,
        MapqEstimate.MAX_QUALITY);
  }

  private Alignment alignment(RnaRead read, SplicedHit hit) {
    int before = genomicTail(read, hit, -1);
    int after = genomicTail(read, hit, 1);
    Cigar cigar = new Cigar();
    cigar.add(Cigar.MATCH, before);
    cigar.addAll(hit.cigar());
    cigar.add(Cigar.MATCH, after);
    long origin = hit.contig().start();
    return md.describe(
        new Alignment(
            reference.contigAt(origin),
            hit.start() - before - origin,
            hit.end() + after - origin,
            hit.reverse(),
            hit.from() - before,
            cigar,
            read.length - hit.to() - after,
            0,
            0,
            "",
            null,
            hit.strand()),
        read.sequence);
  }

  /** The bases of what was taken for a tail that the genome has too. */
  private int genomicTail(RnaRead read, SplicedHit hit, int step) {
    byte[] codes = read.strand(hit.reverse()).codes();
    int offset = step > 0 ? hit.to() : hit.from() - 1;
    long position = step > 0 ? hit.end() : hit.start() - 1;
    int count = 0;
    for (;
        offset >= 0
            && offset < read.length
            && codes[offset] != Bases.OTHER
            && codes[offset] == reference.code(position);
        offset += step, position += step) {
      count++;
    }
    return count;
  }
}
