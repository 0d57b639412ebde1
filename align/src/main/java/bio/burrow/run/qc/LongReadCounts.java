package bio.burrow.run.qc;

import htsjdk.samtools.CigarElement;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The lengths of long reads, and their identity by length and by quality. Identity is that of the
 * primary record, with each gap counted as one difference, so a structural variant hardly lowers
 * it.
 */
public final class LongReadCounts {
  /** A curve by length has at most about so many points. */
  private static final int POINTS = 100;

  private static final int FINEST_BIN = 10;
  private static final double[] ERROR_CHANCES =
      IntStream.range(0, 256).mapToDouble(quality -> StrictMath.pow(10, -quality / 10.0)).toArray();

  /** The columns of alignments, where a gap is one. */
  private record Columns(long all, long equal) {
    Columns plus(Columns other) {
      return new Columns(all + other.all, equal + other.equal);
    }
  }

  private final Int2LongOpenHashMap readsByLength = new Int2LongOpenHashMap();
  private final Map<Integer, Columns> byLength = new HashMap<>();
  private final Map<Integer, Columns> byQuality = new HashMap<>();

  public boolean isEmpty() {
    return readsByLength.isEmpty();
  }

  public int longest() {
    return readsByLength.keySet().intStream().max().orElse(0);
  }

  /** Reads of this length or more hold half of the bases. */
  public int n50() {
    return lengthAt(0.5, true);
  }

  public int medianLength() {
    return lengthAt(0.5, false);
  }

  public double identityPercent() {
    return percent(byLength.values().stream().reduce(new Columns(0, 0), Columns::plus));
  }

  /** By the start of each bin. */
  public SortedMap<Integer, Long> readLengths() {
    int bin = bin();
    SortedMap<Integer, Long> reads = new TreeMap<>();
    readsByLength.forEach((length, count) -> reads.merge(length / bin * bin, count, Long::sum));
    return reads;
  }

  public SortedMap<Integer, Double> identityByLength() {
    return identities(byLength, bin());
  }

  /** By the Phred value of a read's mean chance of an error. */
  public SortedMap<Integer, Double> identityByQuality() {
    return identities(byQuality, 1);
  }

  /** The width of the bins by length: 10, 20, 50, 100 and so on. */
  private int bin() {
    int most = lengthAt(0.001, false);
    for (int power = FINEST_BIN; ; power *= 10) {
      for (int times : new int[] {1, 2, 5}) {
        if (most / (times * power) <= POINTS) {
          return times * power;
        }
      }
    }
  }

  /**
   * The length at which the reads, from the longest down, reach a share of all reads or of all
   * bases.
   */
  private int lengthAt(double share, boolean ofBases) {
    int[] lengths = readsByLength.keySet().intStream().sorted().toArray();
    IntToLongFunction weight = length -> readsByLength.get(length) * (ofBases ? length : 1);
    double left = share * Arrays.stream(lengths).mapToLong(weight).sum();
    for (int i = lengths.length - 1; i >= 0; i--) {
      left -= weight.applyAsLong(lengths[i]);
      if (left <= 0) {
        return lengths[i];
      }
    }
    return 0;
  }

  private static SortedMap<Integer, Double> identities(Map<Integer, Columns> columns, int bin) {
    Map<Integer, Columns> binned = new HashMap<>();
    columns.forEach((key, counts) -> binned.merge(key / bin * bin, counts, Columns::plus));
    SortedMap<Integer, Double> percents = new TreeMap<>();
    binned.forEach((key, counts) -> percents.put(key, percent(counts)));
    return percents;
  }

  private static double percent(Columns columns) {
    return Tally.percent(columns.equal, columns.all);
  }

  /** Takes a primary record. */
  void see(SAMRecord read) {
    readsByLength.addTo(read.getReadLength(), 1);
    Integer edits = read.getIntegerAttribute(SAMTag.NM);
    if (read.getReadUnmappedFlag() || edits == null) {
      return;
    }
    long all = 0;
    long equal = -edits;
    for (CigarElement step : read.getCigar()) {
      boolean isGap = step.getOperator().isIndel();
      all += isGap ? 1 : step.getOperator().isAlignment() ? step.getLength() : 0;
      equal += isGap || step.getOperator().isAlignment() ? step.getLength() : 0;
    }
    Columns columns = new Columns(all, equal);
    byLength.merge(read.getReadLength() / FINEST_BIN * FINEST_BIN, columns, Columns::plus);
    byte[] qualities = read.getBaseQualities();
    if (qualities.length > 0) {
      double errors = 0;
      for (byte quality : qualities) {
        errors += ERROR_CHANCES[quality & 0xFF];
      }
      byQuality.merge(
          (int) Math.round(-10 * StrictMath.log10(errors / qualities.length)),
          columns,
          Columns::plus);
    }
  }

  void add(LongReadCounts other) {
    other.readsByLength.forEach(readsByLength::addTo);
    other.byLength.forEach((length, columns) -> byLength.merge(length, columns, Columns::plus));
    other.byQuality.forEach((quality, columns) -> byQuality.merge(quality, columns, Columns::plus));
  }
}
