package bio.burrow.run.qc;

import bio.burrow.io.input.Letters;
import bio.burrow.reads.adapters.KnownAdapters;
import bio.burrow.run.collect.Histogram;
import htsjdk.samtools.SAMRecord;
import java.util.Arrays;
import java.util.List;

/**
 * What can be counted record by record. The counts that samtools stats has too are defined as
 * there.
 */
public final class ReadCounts {
  /** What is counted beside the {@link Tally}, of primary records. */
  public enum Kind {
    BASES,
    Q30_BASES,
    WITH_ADAPTER,
    /** Mapped, with a fifth or more clipped that is no adapter. */
    CLIPPED,
    /** Unmapped, with next to nothing before the adapter. */
    UNMAPPED_DIMERS,
    UNMAPPED_POLY_G,
    UNMAPPED_POOR_QUALITY,
    /** Unmapped, with nothing wrong that shows. */
    UNMAPPED_SOUND
  }

  private static final int GOOD_QUALITY = 30;
  private static final int SHORTEST_FRAGMENT = 30;

  private final long[] counts = new long[Kind.values().length];
  private final List<Cycles> cycles = List.of(new Cycles(), new Cycles());
  private final Tally tally = new Tally();
  private final Histogram startsByGc = new Histogram(GcWindows.LENGTH);

  private final LongReadCounts longReads = new LongReadCounts();

  /** Empty unless the run had a preset for long reads. */
  public LongReadCounts longReads() {
    return longReads;
  }

  public long of(Kind kind) {
    return counts[kind.ordinal()];
  }

  public Tally tally() {
    return tally;
  }

  public double q30Percent() {
    return Tally.percent(of(Kind.Q30_BASES), of(Kind.BASES));
  }

  public double adapterPercent() {
    return Tally.percent(of(Kind.WITH_ADAPTER), tally.reads());
  }

  /** Of the first and single reads, and then of the second ones. */
  public List<Cycles> cycles() {
    return cycles;
  }

  public double gcPercent() {
    return 100.0 * letters("CG") / Math.max(1, letters("ACGT"));
  }

  Histogram startsByGc() {
    return startsByGc;
  }

  void add(ReadCounts other) {
    Arrays.setAll(counts, kind -> counts[kind] + other.counts[kind]);
    cycles.get(0).add(other.cycles.get(0));
    cycles.get(1).add(other.cycles.get(1));
    tally.add(other.tally);
    longReads.add(other.longReads);
    startsByGc.add(other.startsByGc);
  }

  /** Takes any record that is not secondary. */
  void see(SAMRecord record) {
    tally.see(record);
    if (!record.getSupplementaryAlignmentFlag()) {
      seePrimary(record);
    }
  }

  private void seePrimary(SAMRecord read) {
    boolean paired = read.getReadPairedFlag();
    Cycles own = cycles.get(paired && read.getSecondOfPairFlag() ? 1 : 0);
    int good = 0;
    for (byte quality : read.getBaseQualities()) {
      good += GOOD_QUALITY - 1 - quality >>> 31;
    }
    count(Kind.BASES, read.getReadLength());
    count(Kind.Q30_BASES, good);
    own.addRead(read);
    int fragment = read.getReadUnmappedFlag() ? seeUnmapped(read, good) : seeMapped(read, own);
    if (fragment < read.getReadLength()) {
      count(Kind.WITH_ADAPTER, 1);
      own.addAdapter(fragment);
    }
  }

  /** Returns where the adapter starts, or the read's length. */
  private int seeUnmapped(SAMRecord read, int goodBases) {
    byte[] bases = read.getReadBases();
    int fragment = KnownAdapters.start(bases, KnownAdapters.SURE_BASES);
    if (fragment < Math.min(SHORTEST_FRAGMENT, bases.length)) {
      count(Kind.UNMAPPED_DIMERS, 1);
    } else if (KnownAdapters.tailOfG(bases, bases.length)
        < Math.min(SHORTEST_FRAGMENT, bases.length)) {
      count(Kind.UNMAPPED_POLY_G, 1);
    } else {
      count(
          2 * goodBases < read.getBaseQualities().length
              ? Kind.UNMAPPED_POOR_QUALITY
              : Kind.UNMAPPED_SOUND,
          1);
    }
    return fragment;
  }

  /** Returns the same. */
  private int seeMapped(SAMRecord read, Cycles own) {
    boolean reverse = read.getReadNegativeStrandFlag();
    boolean proper = read.getReadPairedFlag() && read.getProperPairFlag();
    int left = read.getAlignmentStart() - read.getUnclippedStart();
    int right = read.getUnclippedEnd() - read.getAlignmentEnd();
    int inward = reverse ? -read.getInferredInsertSize() : read.getInferredInsertSize();
    int length = read.getReadLength();
    int fragment =
        proper && inward > 0 ? Math.min(length, inward + (reverse ? right : left)) : length;
    if (fragment == length && (reverse ? left : right) >= KnownAdapters.SURE_BASES) {
      fragment = KnownAdapters.start(asSequenced(read), KnownAdapters.SURE_BASES);
    }
    count(Kind.CLIPPED, 5 * (left + right - (length - fragment)) >= length ? 1 : 0);
    own.addAlignment(read);
    return fragment;
  }

  private static byte[] asSequenced(SAMRecord read) {
    return read.getReadNegativeStrandFlag()
        ? Letters.reverseComplement(read.getReadBases())
        : read.getReadBases();
  }

  private long letters(String kinds) {
    return kinds
        .chars()
        .mapToLong(
            letter -> cycles.get(0).count((char) letter) + cycles.get(1).count((char) letter))
        .sum();
  }

  private void count(Kind kind, int number) {
    counts[kind.ordinal()] += number;
  }
}
