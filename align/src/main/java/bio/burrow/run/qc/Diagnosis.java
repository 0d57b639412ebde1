package bio.burrow.run.qc;

import bio.burrow.align.assay.ShortReads;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.duplicates.DuplicateCounts;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.qc.ReadCounts.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Says in words what looks wrong with a run: at once where its reads need another flag, and in the
 * report what its figures show. The bounds are rules of thumb for short reads of DNA.
 */
public final class Diagnosis implements Collector {
  /** So many reads show what kind a run has, and it takes a few to show anything. */
  private static final int SAMPLE_READS = 4096;

  private static final int FEWEST_READS = 20;
  private static final int FEWEST_ACROSS_ORIGIN = 5;

  private static final double LEAST_MAPPED = 90;
  private static final double LEAST_Q30 = 75;
  private static final double LEAST_PROPER = 85;
  private static final double MOST_EDITS = 2;
  private static final double MOST_CLIPPED = 15;
  private static final double MOST_DUPLICATES = 25;
  private static final double MOST_ADAPTERS = 5;
  private static final double LEAST_EVEN = 80;
  private static final double LEAST_CONVERTED = 98;
  private static final double MOST_GC_BIAS = 2;

  /** In points of percent. */
  private static final double MOST_LANE_LAG = 10;

  /** Below this depth, chance alone makes coverage uneven. */
  private static final double TELLING_DEPTH = 5;

  /** A strand of DNA has about as many C as G, and bisulfite leaves it a small part of them. */
  private static final int LEAST_BISULFITE_SKEW = 3;

  /** A cycle is bad with so many times the usual mismatches, and this many in a hundred. */
  private static final double BAD_CYCLE = 5;

  private final JobContext job;
  private final RunDescription run;
  private final List<String> findings = new ArrayList<>();
  private final ReadShapes shapes = new ReadShapes();
  private volatile boolean hasJudgedShapes;

  public Diagnosis(JobContext job) {
    this.job = job;
    this.run = job.run();
  }

  @Override
  public Notes newNotes() {
    return new Notes() {
      private ReadShapes own = new ReadShapes();

      @Override
      public void see(AlignedTemplate template) {
        for (AlignedRead read : template.reads()) {
          if (!hasJudgedShapes) {
            own.count(read, template.reads().size() > 1);
          }
          own.seekOrigin(read, job.reference());
        }
      }

      @Override
      public void handOver() {
        shapes.add(own);
        own = new ReadShapes();
        judgeShapes(SAMPLE_READS);
      }
    };
  }

  @Override
  public void endOfInput() {
    judgeShapes(FEWEST_READS);
    List<String> circles =
        shapes.acrossOrigin.entrySet().stream()
            .filter(reads -> reads.getValue() >= FEWEST_ACROSS_ORIGIN)
            .map(Map.Entry::getKey)
            .limit(10)
            .toList();
    if (!circles.isEmpty()) {
      job.observer()
          .warn(
              "reads go on from the end of a contig to its start, and lose depth there; if it is a circle, give --circular "
                  + String.join(",", circles));
    }
  }

  /** Takes the sample's figures and then its lanes', and gives the gravest finding first. */
  public List<String> findingsIn(List<Figures> figures, AnalysisOptions analysis) {
    Figures sample = figures.getFirst();
    if (sample.reads().tally().reads() == 0) {
      return List.of("There are no reads.");
    }
    // Clipped primers would be taken for adapters and chimeras.
    boolean hasPrimers = analysis.primers() != null;
    checkMapping(sample.reads(), hasPrimers);
    checkSequencing(sample.reads());
    checkLanes(figures.subList(1, figures.size()));
    if (!hasPrimers) {
      checkLibrary(sample, run.clipsAdapters());
    }
    // The depth of RNA is that of its expression.
    if (!hasPrimers && analysis.targets() == null && !run.assay().isSpliced()) {
      checkDepth(sample);
    }
    checkConversion(sample.reads().tally().methylation());
    return findings;
  }

  private void judgeShapes(int leastReads) {
    if (hasJudgedShapes || shapes.reads < leastReads) {
      return;
    }
    hasJudgedShapes = true;
    if (run.assay() != ShortReads.USUAL) {
      return;
    }
    if (2 * shapes.lengthy > shapes.reads) {
      job.observer()
          .warn(
              "most reads are long, and may be cut into too many records; give "
                  + (2 * shapes.noisy > shapes.lengthy
                      ? "-x ont2d"
                      : "-x map-hifi, or -x intractg for contigs"));
    } else if (2 * shapes.withAdapter > shapes.reads) {
      job.observer()
          .warn(
              "most reads are unmapped, with few bases before their adapter; for small RNA give -x short --clip-adapters");
    } else if (10 * shapes.tooShort > shapes.reads) {
      job.observer().warn("many reads are too short for seeds, and stay unmapped; give -x short");
    }
  }

  private void checkConversion(MethylationCounts cytosines) {
    if (cytosines.calledOutsideCpg() > Cycles.MOST
        && cytosines.conversionPercent() < LEAST_CONVERTED) {
      say(
          "Only %.1f%% of the cytosines outside CpG are converted. Unless the organism methylates those, as plants do, the conversion was incomplete.",
          cytosines.conversionPercent());
    }
  }

  private void checkMapping(ReadCounts reads, boolean hasPrimers) {
    double mapped = reads.tally().mappedPercent();
    double edits = reads.tally().errorPercent();
    double clipped = Tally.percent(reads.of(Kind.CLIPPED), reads.tally().mapped());
    if (mapped < LEAST_MAPPED) {
      say("Only %.1f%% of the reads are mapped. %s", mapped, whyUnmapped(reads));
    } else if (edits > MOST_EDITS && run.assay() == ShortReads.USUAL) {
      say(
          "The aligned bases differ from the reference at %.1f%%. %s",
          edits,
          !run.converted() && isBisulfite(reads)
              ? whyUnmapped(reads)
              : "The sample may be another strain or species, or the bases are poor.");
    } else if (clipped > MOST_CLIPPED && !hasPrimers && !run.assay().isSpliced()) {
      say(
          "%.1f%% of the mapped reads align only in part. They may be spliced RNA or chimeras, or start with a barcode.",
          clipped);
    }
    double proper = reads.tally().properPercent();
    if (mapped >= LEAST_MAPPED && reads.tally().paired() > 0 && proper < LEAST_PROPER) {
      say(
          "Only %.1f%% of the paired reads are in proper pairs. The library may be Hi-C or chimeric, or the reference may be in small pieces.",
          proper);
    }
  }

  private String whyUnmapped(ReadCounts reads) {
    if (!run.converted() && isBisulfite(reads)) {
      return "The reads lack C or G, as they do after bisulfite or EM-seq conversion, so align them with --bisulfite.";
    }
    Kind commonest =
        Collections.max(
            List.of(
                Kind.UNMAPPED_SOUND,
                Kind.UNMAPPED_DIMERS,
                Kind.UNMAPPED_POLY_G,
                Kind.UNMAPPED_POOR_QUALITY),
            Comparator.comparingLong(reads::of));
    return switch (commonest) {
      case UNMAPPED_DIMERS ->
          "The others are mainly adapter with next to no insert: adapter dimers, or small RNA.";
      case UNMAPPED_POLY_G ->
          "The others are mainly poly-G, which a two-colour sequencer reads where it sees no signal.";
      case UNMAPPED_POOR_QUALITY ->
          "The others mainly have poor qualities, so the sequencing is the likely cause.";
      default ->
          "The others look sound, so they are likely of another species, or of parts that this reference lacks.";
    };
  }

  private static boolean isBisulfite(ReadCounts reads) {
    Cycles first = reads.cycles().getFirst();
    long rarer = Math.min(first.count('C'), first.count('G'));
    long commoner = Math.max(first.count('C'), first.count('G'));
    // Poly-G is as lopsided, but it does not raise the A and the T.
    return commoner > LEAST_BISULFITE_SKEW * rarer
        && first.count('A') + first.count('T') > 2 * (commoner + rarer);
  }

  private void checkSequencing(ReadCounts reads) {
    double good = reads.q30Percent();
    if (good < LEAST_Q30 && Arrays.stream(reads.cycles().getFirst().meanQualities()).sum() > 0) {
      say("Only %.1f%% of the bases have a quality of 30 or more.", good);
    }
    // Chance hits have their mismatches at the ends.
    for (int mate = 0; mate < 2 && reads.tally().mappedPercent() >= LEAST_MAPPED; mate++) {
      double[] rates = reads.cycles().get(mate).mismatchPercents();
      double usual = Arrays.stream(rates).sorted().skip(rates.length / 2).findFirst().orElse(0);
      int worst =
          IntStream.range(0, rates.length)
              .boxed()
              .max(Comparator.comparingDouble(cycle -> rates[cycle]))
              .orElse(0);
      if (rates.length > 0
          && reads.tally().mapped() > Cycles.MOST
          && rates[worst] > BAD_CYCLE * Math.max(1, usual)) {
        say(
            "Cycle %d of read %d has %.1f%% mismatches, where %.1f%% is usual in this run.",
            worst + 1, mate + 1, rates[worst], usual);
      }
    }
  }

  private void checkLanes(List<Figures> lanes) {
    compare(lanes, "of its reads mapped", lane -> lane.reads().tally().mappedPercent());
    compare(lanes, "of its bases at quality 30 or more", lane -> lane.reads().q30Percent());
  }

  private void compare(List<Figures> lanes, String what, ToDoubleFunction<Figures> percent) {
    double best = lanes.stream().mapToDouble(percent).max().orElse(0);
    for (Figures lane : lanes) {
      if (percent.applyAsDouble(lane) < best - MOST_LANE_LAG) {
        say(
            "Lane %s has %.1f%% %s, and the best lane %.1f%%.",
            lane.name(), percent.applyAsDouble(lane), what, best);
      }
    }
  }

  private void checkLibrary(Figures sample, boolean adaptersClipped) {
    DuplicateCounts duplicates = sample.duplicates();
    if (duplicates != null
        && !run.assay().isSpliced()
        && 100 * duplicates.share() > MOST_DUPLICATES) {
      boolean optical =
          2 * duplicates.of(DuplicateCounts.Kind.READ_PAIR_OPTICAL_DUPLICATES)
              > duplicates.of(DuplicateCounts.Kind.READ_PAIR_DUPLICATES);
      say(
          "%.1f%% of the mapped reads are duplicates. %s",
          100 * duplicates.share(),
          optical
              ? "Most are optical, so look at how the flow cell was loaded."
              : "The library has few fragments for this depth.");
    }
    double adapters = sample.reads().adapterPercent();
    if (adapters > (adaptersClipped ? 4 : 1) * MOST_ADAPTERS) {
      say(
          "%.1f%% of the reads run on into the adapter, so many fragments are shorter than the reads.%s",
          adapters, adaptersClipped ? "" : " Align with --clip-adapters.");
    }
  }

  private void checkDepth(Figures sample) {
    if (sample.depth().mean() < TELLING_DEPTH) {
      return;
    }
    if (sample.depth().evenPercent() < LEAST_EVEN) {
      say(
          "The depth is uneven: only %.1f%% of the genome has a fifth of the mean or more. For a targeted library, give --targets or --primers.",
          sample.depth().evenPercent());
    }
    double low = meanBias(sample, 25, 40);
    double high = meanBias(sample, 55, 70);
    if (Math.max(low, high) > MOST_GC_BIAS * Math.min(low, high)) {
      say(
          "There is GC bias: windows of 25 to 39%% GC have %.2f times the mean reads, and those of 55 to 69%% have %.2f.",
          low, high);
    }
  }

  private static double meanBias(Figures sample, int from, int to) {
    return sample.gcBias().subMap(from, to).values().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(1);
  }

  private void say(String format, Object... values) {
    findings.add(String.format(Locale.ROOT, format, values));
  }
}
