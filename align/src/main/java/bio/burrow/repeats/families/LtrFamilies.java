package bio.burrow.repeats.families;

import bio.burrow.repeats.motifs.Translation;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.similarity.Kmers;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Makes families of intact LTR elements. The commonest shape of an element goes first, and one
 * whose k-mers are nearly all known by then adds nothing. What has jumped into an element is cut
 * out, where the depth of copies shows it.
 */
final class LtrFamilies {
  /** It bounds the time and the memory in a genome that is mostly such elements. */
  static final int MOST_BASES = 20_000_000;

  static final int DEPTH = 80;
  private static final int KMER = 20;
  private static final int SAMPLING = 8;
  private static final int WINDOW = 300;
  private static final double KNOWN = 0.85;
  private static final double MOST_DIVERGENCE = 0.2;
  private static final int SHORTEST_INSERTION = 100;
  private static final int NEAR_END = 30;

  private LtrFamilies() {}

  /** One element for each family that the known consensuses lack. */
  static List<Consensus> choose(List<LtrElement> elements, List<byte[]> known, Tracts tracts) {
    LongOpenHashSet seen = new LongOpenHashSet();
    known.forEach(codes -> kmers(Tract.of(codes), 0, codes.length).forEach(seen::add));
    Map<LtrElement, Long> shapes =
        elements.stream()
            .collect(Collectors.toMap(element -> element, element -> shapeOf(element, tracts)));
    Map<Long, Long> counts =
        shapes.values().stream()
            .collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
    List<Consensus> chosen = new ArrayList<>();
    long bases = 0;
    for (LtrElement element :
        elements.stream()
            .sorted(
                Comparator.comparing((LtrElement each) -> counts.get(shapes.get(each)))
                    .thenComparing(LtrElement::isYoung)
                    .thenComparing(each -> each.domains().size())
                    .thenComparing(LtrElement::identity)
                    .reversed())
            .toList()) {
      Tract tract = tracts.plain(element.start(), element.end());
      if (bases < MOST_BASES && !element.hasInsertion() && !isKnown(tract, seen)) {
        byte[] codes = tract.codes(0, tract.length());
        chosen.add(
            new Consensus(
                element.reverse() ? Tract.reverseComplement(codes) : codes,
                0,
                element.isYoung(),
                element));
        kmers(tract, 0, tract.length()).forEach(seen::add);
        bases += codes.length;
      }
    }
    return chosen;
  }

  /** The majority of an element's copies, without what is nested in it. */
  static Consensus refined(Consensus draft, List<Match> all, Tract tract) {
    LtrElement element = Objects.requireNonNull(draft.element());
    int length = draft.codes().length;
    List<Match> copies = all.stream().filter(copy -> copy.divergence() <= MOST_DIVERGENCE).toList();
    Pileup pileup = new Pileup(draft.codes(), Subfamilies.own(length, copies), tract);
    int[] depths = new int[length];
    all.forEach(
        copy -> IntStream.range(copy.first(), copy.last()).forEach(column -> depths[column]++));
    int ltr = Math.max(element.leftLength(), element.rightLength());
    int usual = Arrays.stream(depths).sorted().skip(length / 4).findFirst().orElseThrow();
    ByteArrayList codes = new ByteArrayList();
    int done = 0;
    for (int from = ltr + NEAR_END, at = from; at < length - ltr - NEAR_END; at++) {
      if (depths[at] < 4 * usual + 6) {
        if (depths[from - 1] < 4 * usual + 6 && isInsertion(draft.codes(), from, at, all)) {
          codes.addElements(codes.size(), pileup.majority(done, from));
          done = at;
        }
        from = at + 1;
      }
    }
    codes.addElements(codes.size(), pileup.majority(done, length));
    return new Consensus(codes.toByteArray(), 0, draft.isYoung(), element);
  }

  /**
   * Where relatives share a part of an element, their copies fade out. Those of an insertion end
   * together.
   */
  private static boolean isInsertion(byte[] codes, int from, int to, List<Match> copies) {
    return to - from >= SHORTEST_INSERTION
        && copies.stream()
                .filter(
                    copy ->
                        Math.abs(copy.first() - from) <= NEAR_END
                            || Math.abs(copy.last() - to) <= NEAR_END)
                .count()
            >= 6
        && Translation.codingFrame(
                Arrays.copyOfRange(
                    codes, Math.max(0, from - WINDOW), Math.min(codes.length, to + WINDOW)))
            .filter(frame -> frame.bases() > to - from)
            .isEmpty();
  }

  /** Elements of one family and one length mostly have the same. */
  private static long shapeOf(LtrElement element, Tracts tracts) {
    Tract tract = tracts.plain(element.start(), element.end());
    return kmers(tract, 0, tract.length()).min().orElse(0) + element.length() / SHORTEST_INSERTION;
  }

  private static boolean isKnown(Tract tract, LongOpenHashSet seen) {
    int windows = Math.max(1, tract.length() / WINDOW);
    return IntStream.range(0, windows)
            .filter(
                i ->
                    kmers(tract, i * WINDOW, Math.min(tract.length(), (i + 1) * WINDOW))
                            .filter(seen::contains)
                            .count()
                        >= 2)
            .count()
        >= KNOWN * windows;
  }

  private static LongStream kmers(Tract tract, int from, int to) {
    return IntStream.rangeClosed(from, to - KMER)
        .mapToLong(at -> Kmers.hash(tract.window(at), KMER))
        .filter(hash -> hash % SAMPLING == 0);
  }
}
