package bio.burrow.repeats.families;

import bio.burrow.io.Observer;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the families of a genome, merges those that are alike, sets a threshold by a decoy, and
 * then finds and numbers every copy.
 */
public final class FamilyAnnotator {
  /** A piece or a simple repeat takes about 70 bytes, and a human genome has one in 350 bases. */
  private static final int BASES_PER_PIECE_BYTE = 5;

  private static final int BYTES_PER_LIBRARY_BASE = 12;

  private final Tracts tracts;
  private final Library library;
  private final int threads;
  private final Observer observer;

  public FamilyAnnotator(Tracts tracts, Library library, int threads, Observer observer) {
    this.tracts = tracts;
    this.library = library;
    this.threads = threads;
    this.observer = observer;
  }

  public static long leastBytes(long positions, Library library, int threads) {
    return Math.max(
            Discovery.bytesFor(positions),
            threads * GenomeScan.bytesFor(positions) + positions / BASES_PER_PIECE_BYTE)
        + BYTES_PER_LIBRARY_BASE * library.bases();
  }

  /** With the library's families alone. */
  public FamilyAnnotation search() throws IOException {
    return annotate(library.entries().stream().map(entry -> Consensus.of(entry.codes())).toList());
  }

  /** With those, the families of some LTR elements, and all others that it can find. */
  public FamilyAnnotation discover(List<LtrElement> elements) throws IOException {
    List<byte[]> given = library.entries().stream().map(Library.Entry::codes).toList();
    List<Consensus> found =
        Discovery.run(
            tracts, given, LtrFamilies.choose(elements, given, tracts), threads, observer);
    List<Consensus> old = found.stream().filter(Consensus::isOldElement).toList();
    found.removeIf(Consensus::isOldElement);
    found.sort(
        Comparator.comparing((Consensus each) -> each.element() == null)
            .thenComparingLong(each -> -each.bases()));
    int kept = given.size() + (int) found.stream().filter(each -> each.element() != null).count();
    List<Consensus> all = Stream.concat(given.stream().map(Consensus::of), found.stream()).toList();
    return annotate(
        Stream.concat(new Redundancy(all).distinct(kept, threads).stream(), old.stream())
            .limit(CopyFinder.MOST_FAMILIES)
            .toList());
  }

  private FamilyAnnotation annotate(List<Consensus> consensuses) throws IOException {
    GenomeScan scan = new GenomeScan(consensuses.stream().map(Consensus::codes).toList());
    Decoy decoy = new Decoy(scan, tracts, library.entries().size(), threads, observer);
    List<Piece> pieces =
        scan.run(
            tracts,
            tracts.reference().length(),
            match -> decoy.admits(match.probe().family(), match.score()),
            threads,
            observer);
    return new FamilyList(tracts.reference(), library.entries(), consensuses, pieces)
        .describe(decoy, threads);
  }
}
