package bio.burrow.run.methylation;

import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.qc.Cycles;
import bio.burrow.run.qc.Tally;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;

/**
 * M-bias (Hansen, Langmead and Irizarry 2012): the methylation of CpG in each cycle of each read,
 * which should be flat.
 */
public final class MethylationBias implements Collector {
  private static final int LEAST_MAPQ = 10;
  private static final int FEWEST_CALLS = 20;

  /** By the read, the cycle, and whether the call is methylated. */
  private final long[] counts = new long[2 * Cycles.MOST * 2];

  private MethylationBias() {}

  public static Collector open(JobContext job, Sorting room) {
    return job.run().converted() ? new MethylationBias() : new Collector() {};
  }

  @Override
  public Notes newNotes() {
    return new Notes() {
      private final IntArrayList slots = new IntArrayList();

      @Override
      public void see(SAMRecord read, long template) {
        if (!read.isSecondaryOrSupplementary()
            && read.getMappingQuality() >= LEAST_MAPQ
            && read.getAttribute("XM") instanceof String calls) {
          add(read, calls, 'z');
          add(read, calls, 'Z');
        }
      }

      @Override
      public void handOver() {
        slots.forEach((int slot) -> counts[slot]++);
        slots.clear();
      }

      private void add(SAMRecord read, String calls, char call) {
        for (int at = calls.indexOf(call); at >= 0; at = calls.indexOf(call, at + 1)) {
          int cycle = read.getReadNegativeStrandFlag() ? calls.length() - 1 - at : at;
          if (cycle < Cycles.MOST) {
            slots.add(
                2 * ((TemplateNotes.isSecond(read) ? Cycles.MOST : 0) + cycle)
                    + (call == 'Z' ? 1 : 0));
          }
        }
      }
    };
  }

  @Override
  public void report(Section section) {
    for (int read = 0; read < 2; read++) {
      Map<Integer, Double> curve = new TreeMap<>();
      for (int cycle = 0; cycle < Cycles.MOST; cycle++) {
        int slot = 2 * (read * Cycles.MOST + cycle);
        if (counts[slot] + counts[slot + 1] >= FEWEST_CALLS) {
          curve.put(
              cycle + 1,
              Section.rounded(Tally.percent(counts[slot + 1], counts[slot] + counts[slot + 1])));
        }
      }
      section.details().put("m_bias_" + (read + 1), curve);
    }
  }
}
