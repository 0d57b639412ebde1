package bio.burrow.pipeline;

import bio.burrow.align.bisulfite.MethylationCounts;
import bio.burrow.align.mapq.Odds;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.reads.Portion;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts of what became of some reads. They speak of primary records. */
public final class Tally {
  /** The MAPQ from which a read counts as confidently placed. */
  public static final int CONFIDENT = 30;

  private final long[] byQuality = new long[Odds.MAX_QUALITY + 1];
  private final Int2LongOpenHashMap byInsertSize = new Int2LongOpenHashMap(Portion.READS / 2);
  private final MethylationCounts methylation = new MethylationCounts();
  private long reads;
  private long paired;
  private long proper;
  private long split;
  private long alignedBases;
  private long edits;

  public long reads() {
    return reads;
  }

  /** The reads that have a mate. */
  public long paired() {
    return paired;
  }

  /** The reads in proper pairs. */
  public long proper() {
    return proper;
  }

  public long split() {
    return split;
  }

  /** The mapped reads with this MAPQ or more. */
  public long mappedWith(int quality) {
    return Arrays.stream(byQuality, quality, byQuality.length).sum();
  }

  /** The mapped reads for each MAPQ from 0. */
  public long[] byQuality() {
    return byQuality.clone();
  }

  /** The proper pairs for each length of template. */
  public SortedMap<Integer, Long> byInsertSize() {
    return new TreeMap<>(byInsertSize);
  }

  /** The bases of mapped reads that are not clipped. */
  public long alignedBases() {
    return alignedBases;
  }

  /** Of the reads that have a MAPQ over 0. */
  public MethylationCounts methylation() {
    return methylation;
  }

  /** The sum of NM, without converted cytosines. */
  public long edits() {
    return edits;
  }

  void add(AlignedRead read) {
    reads++;
    split += read.parts().size() > 1 ? 1 : 0;
    Part primary = read.primary();
    if (primary != null) {
      Alignment alignment = primary.alignment();
      byQuality[primary.quality()]++;
      alignedBases += read.read().bases().length - alignment.leftClip() - alignment.rightClip();
      edits += alignment.edits();
      if (alignment.methylation() != null) {
        edits -= methylation.add(alignment.methylation(), primary.quality() > 0);
      }
    }
  }

  void addPair(AlignedRead first, AlignedRead second, int insert) {
    add(first);
    add(second);
    paired += 2;
    if (first.proper()) {
      proper += 2;
      byInsertSize.addTo(insert, 1);
    }
  }

  void add(Tally other) {
    reads += other.reads;
    paired += other.paired;
    proper += other.proper;
    split += other.split;
    alignedBases += other.alignedBases;
    edits += other.edits;
    methylation.add(other.methylation);
    Arrays.setAll(byQuality, quality -> byQuality[quality] + other.byQuality[quality]);
    other
        .byInsertSize
        .int2LongEntrySet()
        .fastForEach(entry -> byInsertSize.addTo(entry.getIntKey(), entry.getLongValue()));
  }
}
