package bio.burrow.repeats.classes;

import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import bio.burrow.repeats.motifs.Domain;
import bio.burrow.repeats.motifs.Translation;
import bio.burrow.repeats.similarity.ConsensusIndex;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Classes each family by its own evidence, then by a classed relative, by the element that it is a
 * part of, and by the proteins beside its copies. One that is still unknown is masked only if its
 * copies behave as a transposon's: they are many, or lie among transposons, and keep no reading
 * frame.
 */
public final class FamilyClassifier {
  private static final int ROUNDS = 4;
  private static final int MANY = 10;
  private static final double OLD = 0.15;
  private static final int LEAST_RELATIVE_SCORE = 350;
  private static final int MOST_DEPTH_RATIO = 20;
  private static final double LEAST_RELATIVE_SHARE = 0.3;

  private static final int UNIT_LENGTH = 3000;
  private static final double YOUNG = 0.04;
  private static final int GENE_LENGTH = 600;
  private static final double GENE_DIVERGENCE = 0.1;
  private static final double MOST = 0.5;
  private static final double SOME = 0.2;

  private final FamilyAnnotation annotation;
  private final List<Family> families;
  private final Neighbours neighbours;
  private final List<List<Piece>> pieces;
  private final int many;
  private final double[] codingShares;
  private final Map<Integer, Classification> known = new HashMap<>();

  /** In a doubled assembly, it takes twice the copies to be many. */
  public FamilyClassifier(FamilyAnnotation annotation, boolean isDoubled) {
    this.annotation = annotation;
    families = annotation.families();
    neighbours = new Neighbours(annotation);
    pieces = Stream.<List<Piece>>generate(ArrayList::new).limit(families.size()).toList();
    annotation.pieces().forEach(piece -> pieces.get(piece.family()).add(piece));
    codingShares = new double[families.size()];
    many = isDoubled ? 2 * MANY : MANY;
  }

  /** One for each family. The function counts the bases of known genes in a piece. */
  public List<Classification> classify(Tracts tracts, ToLongFunction<Piece> geneBases, int threads)
      throws IOException {
    for (int number = 0; number < families.size(); number++) {
      Family family = families.get(number);
      boolean isGene =
          family.libraryKind() == null
              && family.domains().isEmpty()
              && 3 * pieces.get(number).stream().mapToLong(geneBases).sum() >= family.bases();
      Optional<Classification> own =
          isGene
              ? Optional.of(Classification.of(Classification.GENE, "known genes"))
              : OwnEvidence.of(family);
      if (own.isPresent()) {
        known.put(number, own.get());
      }
    }
    Map<Integer, Map<Integer, Integer>> relatives = relatives(threads);
    for (int round = 0; round < ROUNDS; round++) {
      inherit(number -> relatives.getOrDefault(number, Map.of()), "like ");
      inherit(this::otherParts, "goes on into ");
    }
    try (OrderedPool<Runnable> pool = new OrderedPool<>(threads, Runnable::run)) {
      for (int number : unclassed()) {
        pool.submit(
            () -> {
              Surroundings around = new Surroundings(pieces.get(number), tracts);
              Optional<Classification> beside = around.byDomains();
              codingShares[number] = around.codingShare();
              return () -> beside.ifPresent(found -> known.put(number, found));
            });
      }
      pool.drain();
    }
    List<Classification> first =
        IntStream.range(0, families.size())
            .mapToObj(number -> classOf(number, known::containsKey))
            .toList();
    return IntStream.range(0, families.size())
        .mapToObj(number -> classOf(number, other -> first.get(other).isMasked()))
        .toList();
  }

  /** For each family with no class, the others that it aligns with, and their scores. */
  private Map<Integer, Map<Integer, Integer>> relatives(int threads) throws IOException {
    ConsensusIndex index =
        new ConsensusIndex(annotation.families().stream().map(Family::codes).toList());
    Map<Integer, Map<Integer, Integer>> all = new HashMap<>();
    try (OrderedPool<Map.Entry<Integer, Map<Integer, Integer>>> pool =
        new OrderedPool<>(threads, entry -> all.put(entry.getKey(), entry.getValue()))) {
      for (int number : unclassed()) {
        pool.submit(() -> Map.entry(number, relativesOf(number, index)));
      }
      pool.drain();
    }
    return all;
  }

  private Map<Integer, Integer> relativesOf(int number, ConsensusIndex index) {
    Map<Integer, Integer> scores = new TreeMap<>();
    index
        .matches(number, families.size())
        .forEach(
            (other, matches) -> {
              BitSet columns = new BitSet();
              matches.forEach(match -> columns.set(match.first(), match.last()));
              int score = matches.stream().mapToInt(Match::score).max().orElseThrow();
              if ( // A long, rare element with a common one in it says nothing of that one.
              score >= LEAST_RELATIVE_SCORE
                  && depthOf(number) <= MOST_DEPTH_RATIO * depthOf(other)
                  && columns.cardinality()
                      >= LEAST_RELATIVE_SHARE * families.get(number).letters().length()) {
                scores.put(other, score);
              }
            });
    return scores;
  }

  /** An element with both its ends has no other part. */
  private Map<Integer, Integer> otherParts(int number) {
    Map<Integer, Integer> parts = neighbours.continuations(number);
    parts
        .keySet()
        .removeIf(
            other ->
                families.get(other).structure().terminalRepeat()
                        + families.get(other).structure().invertedRepeat()
                    > 0);
    return parts;
  }

  /**
   * A family takes the class of its strongest link, unless a third of their weight says otherwise.
   */
  private void inherit(IntFunction<Map<Integer, Integer>> links, String how) {
    Map<Integer, Classification> added = new HashMap<>();
    for (int number : unclassed()) {
      List<Map.Entry<Integer, Integer>> classed =
          links.apply(number).entrySet().stream()
              .filter(
                  link ->
                      known.containsKey(link.getKey()) && known.get(link.getKey()).isTransposon())
              .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
              .toList();
      if (!classed.isEmpty()) {
        String kind = kindOf(classed.getFirst().getKey());
        if (classed.stream()
                .mapToLong(
                    link ->
                        Domain.orderOf(kindOf(link.getKey())).equals(Domain.orderOf(kind))
                            ? link.getValue()
                            : -2L * link.getValue())
                .sum()
            > 0) {
          added.put(
              number,
              Classification.of(
                  kind.replace("/MITE", ""),
                  how + families.get(classed.getFirst().getKey()).name()));
        }
      }
    }
    known.putAll(added);
  }

  private double depthOf(int number) {
    return (double) families.get(number).bases() / families.get(number).letters().length();
  }

  private String kindOf(int number) {
    return Objects.requireNonNull(known.get(number)).kind();
  }

  private int[] unclassed() {
    return IntStream.range(0, families.size())
        .filter(number -> !known.containsKey(number))
        .toArray();
  }

  private Classification classOf(int number, IntPredicate isTransposon) {
    if (known.containsKey(number)) {
      return known.get(number);
    }
    Family family = families.get(number);
    double codingShare = codingShares[number];
    // A consensus of distant genes may have no frame, and that of dead transposons may have one.
    boolean isCoding =
        codingShare > MOST
            || (Translation.codingFrame(family.codes()).isPresent()
                && (codingShare >= SOME || family.copies() < 3 * many));
    if (!isCoding && hasManyWholeCopiesWithTail(family)) {
      return Classification.of("Retroposon", "tail");
    }
    if (neighbours.junctionsWith(number, isTransposon)
        >= 2 + family.copies() / (isCoding ? 2 : 3)) {
      return Classification.of(Classification.UNKNOWN, "among transposons");
    }
    if (hasSpreadAsUnit(family) || isPartOfUnit(number)) {
      return Classification.of(Classification.UNKNOWN, "many young copies");
    }
    if (isCoding) {
      return new Classification(
          codingShare > MOST && !isFragment(family) ? Classification.GENE : Classification.UNKNOWN,
          "open frames",
          false);
    }
    return byCopies(family);
  }

  private boolean hasManyWholeCopiesWithTail(Family family) {
    int tail = family.structure().tail();
    return tail > 0
        && family.letters().length() - tail >= Surroundings.SHORTEST_PIECE
        && family.wholeCopies() >= Math.max(many, family.copies() / 2);
  }

  /** A few short, young copies inside reading frames may as well be part of a rare transposon. */
  private boolean isFragment(Family family) {
    return family.copies() < many / 2
        && family.letters().length() < GENE_LENGTH
        && family.changes().divergence() < GENE_DIVERGENCE;
  }

  private Classification byCopies(Family family) {
    // Copies that have stayed whole while they diverged are kept so by selection.
    boolean isWhole = 2 * family.wholeCopies() > family.copies();
    if (family.copies() < (isWhole && family.changes().divergence() > OLD ? 3 * many : many)) {
      return new Classification(Classification.UNKNOWN, "few copies", false);
    }
    return Classification.of(Classification.UNKNOWN, "many copies");
  }

  private boolean isPartOfUnit(int number) {
    Family family = families.get(number);
    return family.changes().divergence() <= YOUNG
        && family.wholeCopies() >= many
        && neighbours.continuations(number).keySet().stream()
            .map(families::get)
            .anyMatch(this::hasSpreadAsUnit);
  }

  /**
   * Near copies of a long stretch, or of one with a target site, have moved, whatever they code
   * for.
   */
  private boolean hasSpreadAsUnit(Family family) {
    int length = family.letters().length();
    boolean hasSite = family.structure().targetSite() > 0 && 2 * family.wholeCopies() >= many;
    return family.changes().divergence() <= YOUNG
        && (hasSite || (length >= UNIT_LENGTH && family.bases() >= (long) many * length));
  }
}
