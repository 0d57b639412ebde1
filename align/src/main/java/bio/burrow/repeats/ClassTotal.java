package bio.burrow.repeats;

import bio.burrow.repeats.classes.TandemRegion;
import bio.burrow.repeats.families.Piece;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What one class has in a genome.
 *
 * @param copies those of its families, and its tandem regions
 * @param maskedBases those of its bases that are hidden from a gene finder
 */
public record ClassTotal(String kind, long families, long copies, long bases, long maskedBases) {
  /** The largest first. */
  static List<ClassTotal> of(ClassedRepeats repeats) {
    Map<String, ClassTotal> totals = new TreeMap<>();
    Consumer<ClassTotal> add = total -> totals.merge(total.kind, total, ClassTotal::plus);
    for (int number = 0; number < repeats.classes().size(); number++) {
      add.accept(
          new ClassTotal(
              repeats.classes().get(number).kind(),
              1,
              repeats.annotation().families().get(number).copies(),
              0,
              0));
    }
    for (Piece piece : repeats.annotation().pieces()) {
      add.accept(
          new ClassTotal(
              repeats.classOf(piece).kind(),
              0,
              0,
              piece.length(),
              repeats.mask().count(piece.start(), piece.end())));
    }
    for (TandemRegion region : repeats.regions()) {
      add.accept(
          new ClassTotal(
              region.classification().kind(),
              0,
              1,
              region.end() - region.start(),
              repeats.mask().count(region.start(), region.end())));
    }
    return totals.values().stream()
        .sorted(Comparator.comparingLong(ClassTotal::bases).reversed())
        .toList();
  }

  private ClassTotal plus(ClassTotal other) {
    return new ClassTotal(
        kind,
        families + other.families,
        copies + other.copies,
        bases + other.bases,
        maskedBases + other.maskedBases);
  }
}
