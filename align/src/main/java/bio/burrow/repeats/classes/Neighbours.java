package bio.burrow.repeats.classes;

import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Which families lie directly beside which. The parts of one element do so again and again, and old
 * transposons lie among all sorts.
 */
final class Neighbours {
  private static final int NEAR = 60;
  private static final int FEWEST = 3;

  /** A piece of a family touches one of another, at these steps along their consensuses. */
  private record Junction(int other, int step, int otherStep, boolean isSameStrand) {}

  private static final int STEP = 200;

  private final List<Map<Junction, Integer>> junctions;

  /** For each family and step, the pieces that end there. */
  private final List<int[]> ends;

  Neighbours(FamilyAnnotation annotation) {
    junctions =
        Stream.<Map<Junction, Integer>>generate(LinkedHashMap::new)
            .limit(annotation.families().size())
            .toList();
    ends =
        annotation.families().stream()
            .map(family -> new int[family.letters().length() / STEP + 1])
            .toList();
    Piece before = null;
    for (Piece piece : annotation.pieces()) {
      ends.get(piece.family())[piece.first() / STEP]++;
      ends.get(piece.family())[piece.last() / STEP]++;
      if (before != null
          && piece.start() - before.end() <= NEAR
          && before.family() != piece.family()) {
        int left = (before.reverse() ? before.first() : before.last()) / STEP;
        int right = (piece.reverse() ? piece.last() : piece.first()) / STEP;
        boolean isSameStrand = before.reverse() == piece.reverse();
        junctions
            .get(before.family())
            .merge(new Junction(piece.family(), left, right, isSameStrand), 1, Integer::sum);
        junctions
            .get(piece.family())
            .merge(new Junction(before.family(), right, left, isSameStrand), 1, Integer::sum);
      }
      before = piece;
    }
  }

  /**
   * The families into which this one goes on, with how often. At such a point, a good share of the
   * pieces of both do so.
   */
  Map<Integer, Integer> continuations(int family) {
    Map<Integer, Integer> found = new TreeMap<>();
    junctions
        .get(family)
        .forEach(
            (junction, count) -> {
              if (count >= FEWEST
                  && 4 * count >= ends.get(family)[junction.step]
                  && 4 * count >= ends.get(junction.other)[junction.otherStep]) {
                found.merge(junction.other, count, Integer::sum);
              }
            });
    return found;
  }

  /**
   * The different ways in which it touches some families. The copies of a duplication all have the
   * same two.
   */
  long junctionsWith(int family, IntPredicate others) {
    return junctions.get(family).keySet().stream()
        .filter(junction -> others.test(junction.other))
        .count();
  }
}
