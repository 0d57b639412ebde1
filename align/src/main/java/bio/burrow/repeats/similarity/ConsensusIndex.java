package bio.burrow.repeats.similarity;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Consensuses, indexed so that each can be aligned to the others. Threads may share it. */
public final class ConsensusIndex {
  private final List<byte[]> consensuses;
  private final SortedPositions starts;
  private final ThreadLocal<CopyFinder> finders;

  public ConsensusIndex(List<byte[]> consensuses) {
    this.consensuses = consensuses;
    Tract all = new Tract(consensuses.stream().mapToInt(codes -> codes.length + 1).sum());
    long[] firsts = new long[consensuses.size()];
    for (int family = 0; family < firsts.length; family++) {
      firsts[family] = all.length();
      all.append(consensuses.get(family), consensuses.get(family).length);
      all.append(new byte[] {Bases.OTHER}, 1);
    }
    starts = new SortedPositions(firsts);
    KmerIndex index = new KmerIndex(all.withBackground(), new KmerIndex.Shape("##@#-#@-#@#-@##"));
    finders = ThreadLocal.withInitial(() -> new CopyFinder(index));
  }

  /** One's alignments with so many of the first, by their numbers. */
  public Map<Integer, List<Match>> matches(int family, int others) {
    long own = starts.select(family);
    long end = others < starts.size() ? starts.select(others) : Long.MAX_VALUE;
    CopyFinder.Limit limit =
        (probe, offset, position) ->
            position >= end || (position >= own && position < own + probe.codes().length);
    return finders.get().find(Probe.of(consensuses.subList(family, family + 1)), limit).stream()
        .collect(
            Collectors.groupingBy(
                match -> starts.rank(match.start() + 1L) - 1, TreeMap::new, Collectors.toList()));
  }
}
