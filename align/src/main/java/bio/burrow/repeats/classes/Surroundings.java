package bio.burrow.repeats.classes;

import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.families.Piece;
import bio.burrow.repeats.motifs.DomainFinder;
import bio.burrow.repeats.motifs.Translation;
import bio.burrow.repeats.similarity.Tracts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the genome has at some copies of a family, and around them. A consensus of a few fragments
 * shows less.
 */
final class Surroundings {
  static final int SHORTEST_PIECE = 100;
  private static final int MOST_PIECES = 20;
  private static final int FRAME_FLANK = 300;
  private static final int DOMAIN_FLANK = 1500;
  private static final int LEAST_CODONS = 50;

  private final Tracts tracts;
  private final List<Piece> sample;

  Surroundings(List<Piece> pieces, Tracts tracts) {
    this.tracts = tracts;
    List<Piece> usable = pieces.stream().filter(piece -> piece.length() >= SHORTEST_PIECE).toList();
    int count = Math.min(MOST_PIECES, usable.size());
    sample =
        IntStream.range(0, count)
            .mapToObj(i -> usable.get((int) ((long) i * usable.size() / count)))
            .toList();
  }

  /**
   * The share of the copies that lie in a coding frame. Those of a gene keep it, and those of a
   * transposon lose it.
   */
  double codingShare() {
    long open =
        sample.stream()
            .filter(
                piece -> {
                  long start = startOf(piece, FRAME_FLANK);
                  return Translation.codesFor(
                      around(piece, FRAME_FLANK),
                      (int) (piece.start() - start),
                      (int) (piece.end() - start));
                })
            .count();
    return (double) open / Math.max(1, sample.size());
  }

  /** The order whose proteins lie beside most copies, and always the same way round. */
  Optional<Classification> byDomains() {
    Map<Map.Entry<String, Boolean>, Long> counts =
        sample.stream()
            .flatMap(
                piece ->
                    DomainFinder.find(around(piece, DOMAIN_FLANK), LEAST_CODONS).stream()
                        .map(
                            domain ->
                                Map.entry(domain.order(), domain.reverse() == piece.reverse()))
                        .distinct())
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    List<String> orders =
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() >= 2 && 2 * entry.getValue() >= sample.size())
            .map(entry -> entry.getKey().getKey())
            .toList();
    return orders.size() == 1
        ? Optional.of(Classification.of(orders.getFirst(), "domains beside its copies"))
        : Optional.empty();
  }

  private long startOf(Piece piece, int flank) {
    Stretches stretches = tracts.reference().stretches();
    return Math.max(piece.start() - flank, stretches.start(stretches.atOrAfter(piece.start())));
  }

  private byte[] around(Piece piece, int flank) {
    return tracts.codes(
        startOf(piece, flank),
        Math.min(
            piece.end() + flank,
            piece.start() + tracts.reference().stretches().basesFrom(piece.start())));
  }
}
