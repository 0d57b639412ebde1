package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.motifs.Domain;
import bio.burrow.repeats.motifs.DomainFinder;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the pieces of a search into families: it counts their copies, drops those with too few, and
 * names and orients the rest.
 */
final class FamilyList {
  /** Domains are sought in open frames this short, since the consensus of old copies has stops. */
  private static final int LEAST_CODONS = 30;

  private final Reference reference;
  private final List<Library.Entry> known;
  private final List<Consensus> consensuses;
  private final List<Piece> pieces;
  private final int[] ids;

  /** For each family, the numbers of its pieces. */
  private final List<IntArrayList> members;

  FamilyList(
      Reference reference,
      List<Library.Entry> known,
      List<Consensus> consensuses,
      List<Piece> pieces) {
    this.reference = reference;
    this.known = known;
    this.consensuses = consensuses;
    this.pieces = pieces;
    ids = CopyIds.of(pieces, reference);
    members = Stream.generate(IntArrayList::new).limit(consensuses.size()).toList();
    for (int at = 0; at < ids.length; at++) {
      members.get(pieces.get(at).family()).add(at);
    }
  }

  FamilyAnnotation describe(Decoy decoy, int threads) throws IOException {
    long[] bases =
        members.stream()
            .mapToLong(own -> own.intStream().mapToLong(at -> pieces.get(at).length()).sum())
            .toArray();
    List<Integer> order =
        IntStream.range(0, bases.length)
            .filter(this::hasEnoughCopies)
            .boxed()
            .sorted(Comparator.comparingLong(number -> -bases[number]))
            .toList();
    Set<String> taken = known.stream().map(Library.Entry::name).collect(Collectors.toSet());
    Iterator<String> names =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> "family-" + number)
            .filter(name -> !taken.contains(name))
            .iterator();
    List<Family> families = new ArrayList<>();
    BitSet kept = new BitSet();
    try (OrderedPool<Family> pool = new OrderedPool<>(threads, families::add)) {
      for (int rank = 0; rank < order.size(); rank++) {
        int number = order.get(rank);
        int newNumber = rank;
        String name = number < known.size() ? known.get(number).name() : names.next();
        pool.submit(() -> family(number, newNumber, name));
        members.get(number).forEach((int at) -> kept.set(at));
      }
      pool.drain();
    }
    Int2IntOpenHashMap dense = new Int2IntOpenHashMap();
    return new FamilyAnnotation(
        families,
        kept.stream().mapToObj(pieces::get).toList(),
        kept.stream().map(at -> dense.computeIfAbsent(ids[at], id -> dense.size() + 1)).toArray(),
        decoy.threshold(),
        decoy.falseShare());
  }

  /** Better families may have taken most copies of one. */
  private boolean hasEnoughCopies(int number) {
    boolean isSure = number < known.size() || consensuses.get(number).element() != null;
    return members.get(number).intStream().map(at -> ids[at]).distinct().count()
        >= (isSure ? 1 : ConsensusExtender.FEWEST_COPIES);
  }

  /** It renumbers the family's pieces too. */
  private Family family(int number, int newNumber, String name) {
    Consensus consensus = consensuses.get(number);
    Library.Entry entry = number < known.size() ? known.get(number) : null;
    List<Domain> domains = DomainFinder.find(consensus.codes(), LEAST_CODONS);
    boolean turned = entry == null && isBackwards(consensus.codes(), domains);
    byte[] codes = turned ? Tract.reverseComplement(consensus.codes()) : consensus.codes();
    Map<Integer, Copy> copies = new LinkedHashMap<>();
    Changes changes = new Changes(0, 0, 0);
    long bases = 0;
    for (int at : members.get(number)) {
      Piece piece = pieces.get(at).renumbered(newNumber, turned, codes.length);
      pieces.set(at, piece);
      copies.merge(ids[at], Copy.of(piece), Copy::with);
      changes = changes.plus(piece.changes());
      bases += piece.length();
    }
    List<Copy> whole = copies.values().stream().filter(copy -> copy.isWhole(codes.length)).toList();
    Structure structure = Structure.of(codes, whole, reference).withSignsOf(consensus.element());
    return new Family(
        name,
        entry == null ? null : entry.kind(),
        entry == null
            ? lettersOf(codes)
            : new String(entry.letters().toByteArray(), StandardCharsets.US_ASCII),
        structure,
        turned ? DomainFinder.find(codes, LEAST_CODONS) : domains,
        copies.size(),
        whole.size(),
        bases,
        changes);
  }

  private static boolean isBackwards(byte[] codes, List<Domain> domains) {
    return domains.isEmpty()
        ? Structure.tailOf(Tract.reverseComplement(codes)) > Structure.tailOf(codes)
        : domains.stream()
                .mapToInt(domain -> domain.reverse() ? domain.score() : -domain.score())
                .sum()
            > 0;
  }

  private static String lettersOf(byte[] codes) {
    StringBuilder letters = new StringBuilder();
    for (byte code : codes) {
      letters.append((char) Bases.letter(code));
    }
    return letters.toString();
  }
}
