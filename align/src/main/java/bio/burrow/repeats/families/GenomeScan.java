package bio.burrow.repeats.families;

import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.DropAligner;
import bio.burrow.repeats.similarity.KmerIndex;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Probe;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Searches a genome for all families, a chunk on each thread. The time for a base hardly depends on
 * the library.
 */
final class GenomeScan {
  private static final int CHUNK = 1 << 21;

  /**
   * A copy belongs to the chunk in which it starts, and is seen whole if it is no longer than this.
   */
  private static final int MARGIN = 1 << 16;

  /** A locus is aligned to so many families, those of its best seeds. */
  private static final int ALTERNATIVES = 2;

  /**
   * Spaced seeds find more than plain k-mers of their weight (Ma, Tromp and Li 2002). A larger
   * library gets a heavier one.
   */
  private static final List<String> SHAPES =
      List.of("##@#-#@-#@#-@##", "##@#-##@-#@#-@##", "###@#-##@#-#@@##");

  /** The chance seeds that a base may get. */
  private static final int SEEDS_OF_A_BASE = 4;

  private final List<Probe> probes;
  private final KmerIndex.Shape shape;

  GenomeScan(List<byte[]> consensuses) {
    probes = Probe.of(consensuses);
    long bases = probes.stream().mapToLong(probe -> probe.codes().length).sum();
    List<KmerIndex.Shape> shapes = SHAPES.stream().map(KmerIndex.Shape::new).toList();
    shape =
        shapes.stream()
            .filter(each -> bases <= (long) SEEDS_OF_A_BASE * each.kmers())
            .findFirst()
            .orElse(shapes.getLast());
  }

  /** About what one thread takes. */
  static long bytesFor(long positions) {
    return 30 * Math.min(positions, CHUNK);
  }

  /** Every alignment that reaches the floor. */
  List<Match> search(Tract tract) {
    return new CopyFinder(new KmerIndex(tract, shape), DropAligner.wide())
        .find(probes, CopyFinder.onTract(tract, ALTERNATIVES));
  }

  /** The pieces in the order of their starts. None overlap. */
  List<Piece> run(
      Tracts tracts, long length, Predicate<Match> credible, int threads, Observer observer)
      throws IOException {
    List<Piece> pieces = new ArrayList<>();
    OrderedPool.Sink<List<Piece>> join =
        chunk -> {
          long reached = pieces.isEmpty() ? 0 : pieces.getLast().end();
          chunk.stream().dropWhile(piece -> piece.start() < reached).forEach(pieces::add);
        };
    try (OrderedPool<List<Piece>> pool = new OrderedPool<>(threads, join)) {
      for (long at = 0; at < length && !probes.isEmpty(); at += CHUNK) {
        long from = at;
        pool.submit(
            () -> {
              long origin = Math.max(0, from - MARGIN);
              Tract tract = tracts.range(origin, Math.min(length, from + CHUNK + MARGIN));
              return CopyFinder.settle(search(tract).stream().filter(credible).toList(), tract)
                  .stream()
                  .map(match -> Piece.of(match, origin))
                  .filter(piece -> piece.start() >= from && piece.start() < from + CHUNK)
                  .toList();
            });
        observer.progress("finding copies", at, length);
      }
      pool.drain();
    }
    return pieces;
  }

  static int samplesOf(Tracts tracts) {
    return tracts.samplesOf(CHUNK);
  }
}
