package bio.burrow.align.junction;

import bio.burrow.index.bits.SortedPositions;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ByteMap;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/**
 * The known introns of a run. Each has a cost for a read that comes to it from either side: the
 * odds, in bits, that such a read goes on in another way, be it by another intron or by none. It
 * never changes, so any thread may read it.
 */
public final class Junctions {
  public static final Junctions NONE =
      new Junctions(new Long2ByteOpenHashMap(), intron -> true, intron -> 1, (site, isStart) -> 0);

  /** Counts the reads that run on into the introns of a site. */
  interface Unspliced {
    int at(long intron, boolean isStart);
  }

  private final long[] introns;
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final SortedPositions starts;
  private final SortedPositions ends;
  private final int[] byEnd;
  private final byte[] strands;
  private final int[] supports;
  private final BitSet annotated = new BitSet();
  private final int longest;
  private final float[] bitsFromStart;
  private final float[] bitsFromEnd;

  Junctions(
      Long2ByteMap strandOfIntron,
      LongPredicate isAnnotated,
      LongToIntFunction support,
      Unspliced unspliced) {
    introns = strandOfIntron.keySet().longStream().sorted().toArray();
    byEnd = IntStream.range(0, introns.length).toArray();
    IntArrays.stableSort(byEnd, (one, other) -> Long.compare(end(one), end(other)));
    starts = new SortedPositions(Arrays.stream(introns).map(Intron::start).toArray());
    ends = new SortedPositions(Arrays.stream(byEnd).mapToLong(this::end).toArray());
    strands = new byte[introns.length];
    longest = Arrays.stream(introns).mapToInt(Intron::length).max().orElse(0);
    supports = Arrays.stream(introns).mapToInt(support).toArray();
    bitsFromStart = new float[introns.length];
    bitsFromEnd = new float[introns.length];
    numbers.defaultReturnValue(-1);
    Long2LongOpenHashMap atStart = new Long2LongOpenHashMap();
    Long2LongOpenHashMap atEnd = new Long2LongOpenHashMap();
    for (long intron : introns) {
      atStart.addTo(Intron.start(intron), support.applyAsInt(intron));
      atEnd.addTo(Intron.end(intron), support.applyAsInt(intron));
    }
    for (int i = 0; i < introns.length; i++) {
      int reads = supports[i];
      numbers.put(introns[i], i);
      annotated.set(i, isAnnotated.test(introns[i]));
      strands[i] = strandOfIntron.get(introns[i]);
      bitsFromStart[i] = bits(atStart.get(start(i)) + unspliced.at(introns[i], true), reads);
      bitsFromEnd[i] = bits(atEnd.get(end(i)) + unspliced.at(introns[i], false), reads);
    }
  }

  /** Those of an annotation, with the strand of each. */
  public static Junctions annotated(Long2ByteMap strandOfIntron) {
    return new Junctions(strandOfIntron, intron -> true, intron -> 1, (intron, isStart) -> 0);
  }

  public int size() {
    return introns.length;
  }

  /** The number of an intron, or -1. They are numbered in the order of their starts. */
  public int find(long start, long end) {
    return numbers.get(Intron.of(start, end));
  }

  /** Whether one of this length starts between two positions, or at one of them. */
  public boolean hasOfLength(long first, long last, int length) {
    for (int number = starts.rank(first);
        number < introns.length && start(number) <= last;
        number++) {
      if (length(number) == length) {
        return true;
      }
    }
    return false;
  }

  /** The greatest length, or 0. */
  public int longest() {
    return longest;
  }

  /** The number of the first that starts at or after a position, or the size. */
  public int firstStartingFrom(long position) {
    return starts.rank(position);
  }

  /** How many end before a position. */
  public int rankOfEnd(long position) {
    return ends.rank(position);
  }

  /** The number of the one that has this rank among the ends. */
  public int withEndRank(int rank) {
    return byEnd[rank];
  }

  public long start(int number) {
    return Intron.start(introns[number]);
  }

  public long end(int number) {
    return Intron.end(introns[number]);
  }

  public int length(int number) {
    return Intron.length(introns[number]);
  }

  public int strand(int number) {
    return strands[number];
  }

  public boolean isAnnotated(int number) {
    return annotated.get(number);
  }

  /** The reads that show it, and one more if it is annotated. */
  public int support(int number) {
    return supports[number];
  }

  public float bits(int number, boolean fromStart) {
    return fromStart ? bitsFromStart[number] : bitsFromEnd[number];
  }

  private static float bits(long all, int own) {
    return (float) (StrictMath.log((double) all / own) / StrictMath.log(2));
  }
}
