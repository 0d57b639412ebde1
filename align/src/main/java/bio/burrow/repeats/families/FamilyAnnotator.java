package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import bio.burrow.repeats.tandem.TandemArray;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the families of a genome, merges those that are alike, sets a threshold by a decoy, and
 * then finds and numbers every copy.
 */
public final class FamilyAnnotator {
  private static final double WHOLE = 0.9;

  /** A piece takes about 60 bytes, and a human genome has one in 500 bases. */
  private static final int BASES_PER_PIECE_BYTE = 8;

  private static final int BYTES_PER_LIBRARY_BASE = 12;

  private final Reference reference;
  private final List<Library.Entry> known;
  private final int threads;
  private final Observer observer;

  public FamilyAnnotator(Reference reference, Library library, int threads, Observer observer) {
    this.reference = reference;
    this.known = library.entries();
    this.threads = threads;
    this.observer = observer;
  }

  public static long leastBytes(long positions, Library library, int threads) {
    return Math.max(
            Discovery.bytesFor(positions),
            threads * GenomeScan.bytesFor(positions) + positions / BASES_PER_PIECE_BYTE)
        + BYTES_PER_LIBRARY_BASE * library.bases();
  }

  /** No copy is sought from inside a tandem array. */
  public FamilyAnnotation run(List<TandemArray> arrays) throws IOException {
    Tracts tracts = new Tracts(reference, arrays);
    List<byte[]> given = known.stream().map(Library.Entry::codes).toList();
    Stream<byte[]> found =
        Discovery.run(tracts, given, threads, observer).stream()
            .sorted(Comparator.comparingLong(Discovery.Found::bases).reversed())
            .map(Discovery.Found::consensus);
    List<byte[]> consensuses =
        new Redundancy(Stream.concat(given.stream(), found).toList())
            .distinct(given.size(), threads).stream().limit(CopyFinder.MOST_FAMILIES).toList();
    GenomeScan scan = new GenomeScan(consensuses);
    Decoy decoy = new Decoy(scan, tracts, given.size(), threads);
    List<Piece> pieces =
        scan.run(
            tracts,
            reference.length(),
            match -> decoy.admits(match.probe().family(), match.score()),
            threads,
            observer);
    return describe(consensuses, pieces, decoy);
  }

  private FamilyAnnotation describe(List<byte[]> consensuses, List<Piece> pieces, Decoy decoy) {
    int[] ids = CopyIds.of(pieces, reference);
    Map<Integer, IntArrayList> byFamily = new TreeMap<>();
    for (int at = 0; at < ids.length; at++) {
      byFamily.computeIfAbsent(pieces.get(at).family(), family -> new IntArrayList()).add(at);
    }
    // Better families may have taken most copies of one.
    byFamily
        .entrySet()
        .removeIf(
            own ->
                own.getKey() >= known.size()
                    && own.getValue().intStream().map(at -> ids[at]).distinct().count()
                        < ConsensusExtender.FEWEST_COPIES);
    Map<Integer, Long> bases = new HashMap<>();
    byFamily.forEach(
        (family, own) ->
            bases.put(family, own.intStream().mapToLong(at -> pieces.get(at).length()).sum()));
    Set<String> taken = known.stream().map(Library.Entry::name).collect(Collectors.toSet());
    Iterator<String> names =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> "family-" + number)
            .filter(name -> !taken.contains(name))
            .iterator();
    List<Family> families = new ArrayList<>();
    BitSet kept = new BitSet();
    for (int number :
        byFamily.keySet().stream().sorted(Comparator.comparing(bases::get).reversed()).toList()) {
      IntArrayList own = Objects.requireNonNull(byFamily.get(number));
      byte[] consensus = consensuses.get(number);
      Structure structure =
          Structure.of(consensus, own.intStream().mapToObj(pieces::get).toList(), reference);
      boolean turned = number >= known.size() && structure.tail() < 0;
      Library.Entry entry =
          number < known.size()
              ? known.get(number)
              : new Library.Entry(
                  names.next(),
                  structure.kind(),
                  lettersOf(turned ? Tract.reverseComplement(consensus) : consensus));
      own.forEach(
          (int at) -> {
            pieces.set(at, pieces.get(at).renumbered(families.size(), turned, consensus.length));
            kept.set(at);
          });
      families.add(family(entry, structure, own, pieces, ids));
    }
    List<Piece> left = kept.stream().mapToObj(pieces::get).toList();
    Int2IntOpenHashMap dense = new Int2IntOpenHashMap();
    return new FamilyAnnotation(
        families,
        left,
        kept.stream().map(at -> dense.computeIfAbsent(ids[at], id -> dense.size() + 1)).toArray(),
        decoy.threshold(),
        decoy.falseShare());
  }

  private static Family family(
      Library.Entry entry, Structure structure, IntArrayList own, List<Piece> pieces, int[] ids) {
    Int2IntOpenHashMap firsts = new Int2IntOpenHashMap();
    Int2IntOpenHashMap lasts = new Int2IntOpenHashMap();
    long bases = 0;
    long pairs = 0;
    long mismatches = 0;
    for (int at : own) {
      Piece piece = pieces.get(at);
      firsts.mergeInt(ids[at], piece.first(), Math::min);
      lasts.mergeInt(ids[at], piece.last(), Math::max);
      bases += piece.length();
      pairs += piece.pairs();
      mismatches += piece.mismatches();
    }
    long whole =
        firsts
            .keySet()
            .intStream()
            .filter(id -> lasts.get(id) - firsts.get(id) >= WHOLE * entry.letters().size())
            .count();
    return new Family(
        entry.name(),
        entry.kind(),
        new String(entry.letters().toByteArray(), StandardCharsets.US_ASCII),
        structure,
        firsts.size(),
        whole,
        bases,
        (double) mismatches / pairs);
  }

  private static ByteArrayList lettersOf(byte[] codes) {
    ByteArrayList letters = new ByteArrayList();
    for (byte code : codes) {
      letters.add(Bases.letter(code));
    }
    return letters;
  }
}
