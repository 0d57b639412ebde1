package bio.burrow.repeats;

import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.classes.Classification;
import bio.burrow.repeats.classes.Doubling;
import bio.burrow.repeats.classes.FamilyClassifier;
import bio.burrow.repeats.classes.KnownGenes;
import bio.burrow.repeats.classes.TandemRegion;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A genome's families and tandem regions with their classes, and the mask for a gene finder that
 * they make.
 *
 * @param classes one for each family
 * @param regions by their starts. None overlaps another, or a piece of a family.
 * @param twiceShare as {@link Doubling} has it
 */
record ClassedRepeats(
    FamilyAnnotation annotation,
    List<Classification> classes,
    List<TandemRegion> regions,
    BaseMask mask,
    double twiceShare) {
  /** What is left of a region beside a copy needs this length for a row. */
  private static final int SHORTEST_ROW = 15;

  /** The regions are all that were found, in any order. */
  static ClassedRepeats of(
      FamilyAnnotation annotation,
      List<TandemRegion> regions,
      KnownGenes genes,
      Reference reference,
      int threads,
      Arena arena)
      throws IOException {
    List<KnownGenes.Exon> exons = genes.exonsIn(reference);
    BaseMask mask = new BaseMask(reference.length(), arena);
    exons.forEach(exon -> mask.add(exon.start(), exon.end()));
    double twiceShare = Doubling.twiceShare(reference);
    List<Classification> classes =
        new FamilyClassifier(annotation, Doubling.isDoubled(twiceShare))
            .classify(
                new Tracts(reference, List.of()),
                piece -> mask.count(piece.start(), piece.end()),
                threads);
    mask.remove(0, reference.length());
    annotation.pieces().forEach(piece -> mask.add(piece.start(), piece.end()));
    List<TandemRegion> rows = rowsBeside(mask, regions);
    mask.remove(0, reference.length());
    annotation.pieces().stream()
        .filter(piece -> classes.get(piece.family()).isMasked())
        .forEach(piece -> mask.add(piece.start(), piece.end()));
    regions.stream()
        .filter(region -> region.classification().isMasked())
        .forEach(region -> mask.add(region.start(), region.end()));
    exons.forEach(exon -> mask.remove(exon.start(), exon.end()));
    return new ClassedRepeats(annotation, classes, rows, mask, twiceShare);
  }

  Classification classOf(Piece piece) {
    return classes.get(piece.family());
  }

  /** The better region gets a base that two have. */
  private static List<TandemRegion> rowsBeside(BaseMask taken, List<TandemRegion> regions) {
    List<TandemRegion> rows = new ArrayList<>();
    for (TandemRegion region :
        regions.stream()
            .sorted(Comparator.comparingLong(TandemRegion::score).reversed())
            .toList()) {
      for (long from = region.start(), at = from; at <= region.end(); at++) {
        if (at == region.end() || taken.contains(at)) {
          if (at - from >= SHORTEST_ROW) {
            rows.add(region.within(from, at));
            taken.add(from, at);
          }
          from = at + 1;
        }
      }
    }
    rows.sort(Comparator.comparingLong(TandemRegion::start));
    return rows;
  }
}
