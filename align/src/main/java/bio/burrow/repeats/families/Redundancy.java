package bio.burrow.repeats.families;

import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.ConsensusIndex;
import bio.burrow.repeats.similarity.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Merges families by the rule of Wicker and others (2007): one that is 80% like a greater one over
 * 80% of its length is that one. A family that merely has a greater one inside it keeps what lies
 * around that.
 */
final class Redundancy {
  private static final double ALIKE = 0.8;

  /**
   * An element this short is cut out of others even in part, since its copies lie beside
   * everything.
   */
  private static final int SHORT = 500;

  /** A young element stays apart from a relative that is less like it than this. */
  private static final double SAME = 0.92;

  private final List<Consensus> consensuses;
  private final ConsensusIndex index;

  /** Takes consensuses with the greatest first. */
  Redundancy(List<Consensus> consensuses) {
    this.consensuses = consensuses;
    index = new ConsensusIndex(consensuses.stream().map(Consensus::codes).toList());
  }

  /** What stays of them. So many of the first stay as they are. */
  List<Consensus> distinct(int kept, int threads) throws IOException {
    List<Map<Integer, BitSet>> likenesses = new ArrayList<>();
    try (OrderedPool<Map<Integer, BitSet>> pool = new OrderedPool<>(threads, likenesses::add)) {
      for (int family : IntStream.range(kept, consensuses.size()).toArray()) {
        pool.submit(() -> columnsLikeGreaterOnes(family));
      }
      pool.drain();
    }
    List<Consensus> distinct = new ArrayList<>(consensuses.subList(0, kept));
    BitSet whole = new BitSet();
    whole.set(0, kept);
    for (int family = kept; family < consensuses.size(); family++) {
      byte[] own = consensuses.get(family).codes();
      BitSet cut = new BitSet();
      likenesses
          .get(family - kept)
          .forEach(
              (greater, columns) -> {
                int length = consensuses.get(greater).codes().length;
                if (whole.get(greater) && columns.cardinality() >= ALIKE * own.length) {
                  cut.set(0, own.length);
                } else if (whole.get(greater)
                    && (length <= SHORT || columns.cardinality() >= ALIKE * length)) {
                  cut.or(columns);
                }
              });
      whole.set(family, cut.cardinality() <= (1 - ALIKE) * own.length);
      cut.set(own.length);
      for (int from = cut.nextClearBit(0);
          from < own.length;
          from = cut.nextClearBit(cut.nextSetBit(from))) {
        if (cut.nextSetBit(from) - from >= FamilyBuilder.SHORTEST) {
          distinct.add(Consensus.of(Arrays.copyOfRange(own, from, cut.nextSetBit(from))));
        }
      }
    }
    return distinct;
  }

  private Map<Integer, BitSet> columnsLikeGreaterOnes(int family) {
    Map<Integer, BitSet> columns = new HashMap<>();
    Consensus own = consensuses.get(family);
    index
        .matches(family, family)
        .forEach(
            (greater, matches) -> {
              BitSet alike = columnsOf(matches, ALIKE);
              boolean isSubfamily = own.isYoung() && alike.cardinality() >= own.codes().length / 2;
              columns.put(greater, isSubfamily ? columnsOf(matches, SAME) : alike);
            });
    return columns;
  }

  private static BitSet columnsOf(List<Match> matches, double leastIdentity) {
    BitSet columns = new BitSet();
    matches.stream()
        .filter(
            match ->
                1 - match.divergence() >= leastIdentity && match.length() >= FamilyBuilder.SHORTEST)
        .forEach(match -> columns.set(match.first(), match.last()));
    return columns;
  }
}
