package bio.burrow.run.qc;

import bio.burrow.align.assay.ShortReads;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.Histogram;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The deamination of ancient DNA, as mapDamage draws it (Ginolhac and others 2011): C to T and G to
 * A by the distance from each end of a fragment, and the lengths. The 3' end of a paired read is no
 * end of its fragment, and does not count.
 */
public final class Damage implements Collector {
  private static final int CYCLES = 25;
  private static final int LEAST_QUALITY = 20;

  /** Other libraries show the plot if their first base has this much. */
  private static final double TELLING_PERCENT = 5;

  private static final int FEWEST_BASES = 200;
  private static final int LONGEST = 1000;
  private static final int C = 1;
  private static final int G = 2;

  private final JobContext job;
  private final Contig[] contigs;

  /** By the end, the cycle, whether the reference has a G, and whether the read has it changed. */
  private final long[] counts = new long[2 * CYCLES * 4];

  private final Histogram lengths = new Histogram(LONGEST);

  private Damage(JobContext job) {
    this.job = job;
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
  }

  public static Collector open(JobContext job, Sorting room) {
    return job.run().converted() || job.run().assay().isForLongReads()
        ? new Collector() {}
        : new Damage(job);
  }

  @Override
  public Notes newNotes() {
    return new Notes() {
      private final long[] own = new long[counts.length];
      private Histogram ownLengths = new Histogram(LONGEST);

      @Override
      public void see(SAMRecord read, long template) {
        if (read.getReadUnmappedFlag()
            || read.isSecondaryOrSupplementary()
            || read.getMappingQuality() < LEAST_QUALITY
            || read.getReadLength() == 0) {
          return;
        }
        countEnd(read, 0, own);
        if (!read.getReadPairedFlag()) {
          countEnd(read, 1, own);
          ownLengths.add(read.getCigar().getReferenceLength(), 1);
        }
      }

      @Override
      public void handOver() {
        Arrays.setAll(counts, at -> counts[at] + own[at]);
        Arrays.fill(own, 0);
        lengths.add(ownLengths);
        ownLengths = new Histogram(LONGEST);
      }
    };
  }

  @Override
  public void report(Section section) {
    boolean isDamaged =
        counts[0] + counts[1] >= FEWEST_BASES
            && percent(0, 0, C) >= TELLING_PERCENT
            && percent(0, 0, C) > 2 * percent(0, 0, G);
    if (isDamaged || job.run().assay() == ShortReads.VERY_SHORT) {
      section.totals().put("damage_percent", percent(0, 0, C));
      for (int end = 0; end < (lengths.size() > 0 ? 2 : 1); end++) {
        for (int base : new int[] {C, G}) {
          Map<Integer, Double> curve = new TreeMap<>();
          for (int cycle = 0; cycle < CYCLES; cycle++) {
            curve.put(cycle + 1, percent(end, cycle, base));
          }
          section
              .details()
              .put("damage_" + (end == 0 ? 5 : 3) + (base == C ? "_c_to_t" : "_g_to_a"), curve);
        }
      }
      section.details().put("fragment_lengths", lengths.toMap());
    }
  }

  /**
   * It counts from the last aligned base up to the first gap, since what is clipped is mostly
   * adapter.
   */
  private void countEnd(SAMRecord read, int end, long[] own) {
    boolean reverse = read.getReadNegativeStrandFlag();
    boolean isLeft = reverse == (end == 1);
    AlignmentBlock block =
        isLeft ? read.getAlignmentBlocks().getFirst() : read.getAlignmentBlocks().getLast();
    int cycles = Math.min(CYCLES, block.getLength());
    int skipped = isLeft ? 0 : block.getLength() - cycles;
    long window =
        job.reference()
            .bases()
            .window(
                contigs[read.getReferenceIndex()].start()
                    + block.getReferenceStart()
                    - 1
                    + skipped);
    byte[] bases = read.getReadBases();
    for (int i = 0, offset = block.getReadStart() - 1 + skipped; i < cycles; i++, window <<= 2) {
      int code = (int) (window >>> Long.SIZE - 2);
      int isStrong = (code ^ code >> 1) & 1;
      int changed = Bases.code(bases[offset + i]) == (code ^ 2) ? 1 : 0;
      own[slot(end, isLeft ? i : cycles - 1 - i, reverse ? 3 - code : code) + changed] += isStrong;
    }
  }

  private static int slot(int end, int cycle, int base) {
    return (end * CYCLES + cycle) * 4 + (base & G);
  }

  private double percent(int end, int cycle, int base) {
    int slot = slot(end, cycle, base);
    return Section.rounded(Tally.percent(counts[slot + 1], counts[slot] + counts[slot + 1]));
  }
}
