package bio.burrow.repeats.families;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.threads.OrderedPool;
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

  private final List<byte[]> consensuses;
  private final SortedPositions starts;
  private final ThreadLocal<CopyFinder> finders;

  /** Takes consensuses with the greatest first. */
  Redundancy(List<byte[]> consensuses) {
    this.consensuses = consensuses;
    Tract all = new Tract(consensuses.stream().mapToInt(codes -> codes.length + 1).sum());
    long[] firsts = new long[consensuses.size()];
    for (int family = 0; family < firsts.length; family++) {
      firsts[family] = all.length();
      all.append(consensuses.get(family), consensuses.get(family).length);
      all.append(new byte[] {Bases.OTHER}, 1);
    }
    starts = new SortedPositions(firsts);
    KmerIndex index = new KmerIndex(all, new KmerIndex.Shape("#".repeat(10)));
    finders = ThreadLocal.withInitial(() -> new CopyFinder(index));
  }

  /** What stays of them. So many of the first stay as they are. */
  List<byte[]> distinct(int kept, int threads) throws IOException {
    List<Map<Integer, BitSet>> likenesses = new ArrayList<>();
    try (OrderedPool<Map<Integer, BitSet>> pool = new OrderedPool<>(threads, likenesses::add)) {
      for (int family : IntStream.range(kept, consensuses.size()).toArray()) {
        pool.submit(() -> columnsLikeGreaterOnes(family));
      }
      pool.drain();
    }
    List<byte[]> distinct = new ArrayList<>(consensuses.subList(0, kept));
    BitSet whole = new BitSet();
    whole.set(0, kept);
    for (int family = kept; family < consensuses.size(); family++) {
      byte[] own = consensuses.get(family);
      BitSet cut = new BitSet();
      likenesses
          .get(family - kept)
          .forEach(
              (greater, columns) -> {
                int length = consensuses.get(greater).length;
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
          distinct.add(Arrays.copyOfRange(own, from, cut.nextSetBit(from)));
        }
      }
    }
    return distinct;
  }

  private Map<Integer, BitSet> columnsLikeGreaterOnes(int family) {
    Map<Integer, BitSet> columns = new HashMap<>();
    for (Match match :
        finders
            .get()
            .find(
                Probe.of(consensuses.subList(family, family + 1)),
                CopyFinder.before(starts.select(family)))) {
      if (match.pairs() - match.mismatches() >= ALIKE * match.pairs()
          && match.length() >= FamilyBuilder.SHORTEST) {
        columns
            .computeIfAbsent(starts.rank(match.start() + 1L) - 1, greater -> new BitSet())
            .set(match.first(), match.last());
      }
    }
    return columns;
  }
}
