package bio.burrow.run.qc;

import bio.burrow.align.pair.Peak;
import bio.burrow.run.collect.Histogram;
import bio.burrow.sam.ReadEnds;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;

/**
 * The counts that the summary and the report share, taken from the records. They are defined as in
 * samtools stats: of primary records, but for the aligned bases and the edits, which take in
 * supplementary ones.
 */
public final class Tally {
  /** The MAPQ from which a read counts as confidently placed. */
  public static final int CONFIDENT = 30;

  private final Histogram mapq = new Histogram(SAMRecord.UNKNOWN_MAPPING_QUALITY);
  private final Histogram inserts = new Histogram(Peak.LARGEST);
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

  public long mapped() {
    return mapq.from(0);
  }

  /** The mapped reads by their MAPQ. */
  public Histogram mapq() {
    return mapq;
  }

  /** The proper pairs by the length of their fragment. */
  public Histogram inserts() {
    return inserts;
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

  public double mappedPercent() {
    return percent(mapped(), reads);
  }

  /** Of the reads that have a mate. */
  public double properPercent() {
    return percent(proper, paired);
  }

  public double errorPercent() {
    return percent(edits, alignedBases);
  }

  /** 0 of nothing. */
  public static double percent(long part, long whole) {
    return 100.0 * part / Math.max(1, whole);
  }

  public void see(SAMRecord record) {
    boolean primary = !record.isSecondaryOrSupplementary();
    reads += primary ? 1 : 0;
    paired += primary && record.getReadPairedFlag() ? 1 : 0;
    if (record.getReadUnmappedFlag() || record.isSecondaryAlignment()) {
      return;
    }
    for (CigarElement step : record.getCigar()) {
      CigarOperator kind = step.getOperator();
      alignedBases += kind.isAlignment() || kind == CigarOperator.I ? step.getLength() : 0;
    }
    edits += record.getAttribute(SAMTag.NM) instanceof Number count ? count.intValue() : 0;
    edits -=
        methylation.add(
            MethylationCounts.callsOf(record), primary && record.getMappingQuality() > 0);
    if (primary) {
      seeMapped(record);
    }
  }

  public void add(Tally other) {
    reads += other.reads;
    paired += other.paired;
    proper += other.proper;
    split += other.split;
    alignedBases += other.alignedBases;
    edits += other.edits;
    methylation.add(other.methylation);
    mapq.add(other.mapq);
    inserts.add(other.inserts);
  }

  private void seeMapped(SAMRecord read) {
    mapq.add(read.getMappingQuality(), 1);
    split += read.getAttribute(SAMTag.SA) == null ? 0 : 1;
    if (read.getReadPairedFlag() && read.getProperPairFlag()) {
      proper++;
      if (read.getFirstOfPairFlag() && !ReadEnds.maySpanIntron(read)) {
        inserts.add(ReadEnds.insertSize(read), 1);
      }
    }
  }
}
