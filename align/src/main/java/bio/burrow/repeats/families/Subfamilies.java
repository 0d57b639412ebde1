package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Ranges;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Keeps a young element apart from its relatives, whose consensus would take its copies for old
 * ones.
 */
final class Subfamilies {
  private static final int SHORTEST = 1000;
  private static final int SHORTEST_COPY = 400;
  private static final double NEAR = 0.04;
  private static final double SAME = 0.1;
  private static final int SAMPLING = 8;

  private Subfamilies() {}

  /** Whether near copies cover a long consensus nearly three times over. */
  static boolean isYoung(int length, List<Match> copies) {
    return length >= SHORTEST
        && copies.stream().filter(copy -> copy.divergence() <= NEAR).mapToLong(Match::length).sum()
            >= 2.5 * length;
  }

  /** The copies that should vote on a consensus. */
  static List<Match> own(int length, List<Match> copies) {
    return isYoung(length, copies)
        ? copies.stream().filter(copy -> copy.divergence() <= SAME).toList()
        : copies;
  }

  /**
   * Leaves out those that are far from the consensus, and yet share most of their 32-mers with two
   * others.
   */
  static List<Match> withoutYoungRelatives(List<Match> copies, Tract tract) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    List<Match> far =
        copies.stream()
            .filter(copy -> copy.divergence() > SAME && copy.length() >= SHORTEST_COPY)
            .toList();
    far.forEach(copy -> kmers(copy, tract).distinct().forEach(kmer -> counts.addTo(kmer, 1)));
    Ranges young = new Ranges();
    far.stream()
        .filter(
            copy ->
                kmers(copy, tract)
                        .map(kmer -> counts.get(kmer) >= ConsensusExtender.FEWEST_COPIES ? 1 : -1)
                        .sum()
                    > 0)
        .forEach(copy -> young.add(copy.start() - SHORTEST, copy.end() + SHORTEST));
    // The short pieces beside such a copy are parts of it.
    return copies.stream()
        .filter(copy -> copy.divergence() <= SAME || young.nextFree(copy.start()) == copy.start())
        .toList();
  }

  private static LongStream kmers(Match copy, Tract tract) {
    return IntStream.rangeClosed(copy.start(), copy.end() - Bases.PER_WORD)
        .mapToLong(tract::window)
        .map(kmer -> copy.probe().reverse() ? Bases.reverseComplement(kmer) : kmer)
        .filter(kmer -> HashCommon.murmurHash3(kmer) % SAMPLING == 0);
  }
}
