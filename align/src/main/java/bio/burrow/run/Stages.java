package bio.burrow.run;

import bio.burrow.align.assay.ShortReads;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.run.methylation.MethylationBias;
import bio.burrow.run.methylation.MethylationTable;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.options.JobDescription;
import bio.burrow.run.qc.Damage;
import bio.burrow.run.qc.Diagnosis;
import bio.burrow.run.qc.QualityControl;
import bio.burrow.run.rna.GeneCounts;
import bio.burrow.run.rna.JunctionTable;
import bio.burrow.run.rna.SplicingCheck;
import bio.burrow.run.steps.AdapterTrimming;
import bio.burrow.run.steps.AlignmentStep;
import bio.burrow.run.steps.MateClipping;
import bio.burrow.run.steps.OriginSplitting;
import bio.burrow.run.steps.ReadStep;
import bio.burrow.run.steps.UmiExtraction;
import bio.burrow.run.summary.SummaryFiles;
import bio.burrow.run.targeted.PrimerClipping;
import bio.burrow.run.targeted.TargetDepth;
import bio.burrow.run.unmapped.UnmappedReads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The steps and the collectors of a job, each in the order in which a template meets them. A new
 * feature is a new entry here.
 */
public record Stages(
    List<ReadStep> readSteps,
    List<Function<Engine, AlignmentStep>> alignmentSteps,
    List<CollectorPlan> collectors) {
  /** Those that a description asks for. */
  public static Stages of(JobDescription job) {
    Stages steps = stepsOf(job.aligner(), job.input().clipsAdapters());
    CollectorOptions wanted = job.collectors();
    AnalysisOptions analysis = wanted.analysis();
    List<CollectorPlan> plans = new ArrayList<>();

    plans.add(new CollectorPlan(List.of(), 0, (context, room) -> new Diagnosis(context)));
    if (wanted.unaligned() != null || !wanted.unalignedPairs().isEmpty()) {
      plans.add(UnmappedReads.plan(wanted, job.aligner().scores().match()));
    }
    if (analysis.primers() != null) {
      plans.add(PrimerClipping.plan(analysis.primers()));
    }
    if (wanted.marksDuplicates()) {
      plans.add(Duplicates.plan(wanted));
    }
    if (wanted.report() != null) {
      plans.add(new CollectorPlan(List.of(), 1, QualityControl::new));
      plans.add(new CollectorPlan(List.of(), 0, Damage::open));
      plans.add(new CollectorPlan(List.of(), 0, MethylationBias::open));
    }
    if (analysis.targets() != null) {
      plans.add(TargetDepth.plan(analysis.targets(), analysis.targetDepth()));
    }
    if (analysis.methylation() != null) {
      plans.add(MethylationTable.plan(analysis.methylation(), analysis));
    }
    plans.addAll(rnaPlans(job));
    plans.add(SummaryFiles.plan(wanted, job.input().aligned()));
    List<ReadStep> first =
        analysis.umi() == null ? List.of() : List.of(new UmiExtraction(analysis.structures()));
    return new Stages(first, List.of(), plans).plus(steps);
  }

  /** The steps alone. */
  public static Stages stepsOf(AlignerOptions aligner, boolean clipsAdapters) {
    List<ReadStep> readSteps = new ArrayList<>();
    List<Function<Engine, AlignmentStep>> alignmentSteps = new ArrayList<>();
    if (clipsAdapters) {
      readSteps.add(new AdapterTrimming(aligner.assay().reads() == ShortReads.VERY_SHORT));
      alignmentSteps.add(engine -> new MateClipping(engine.reference(), engine.mdCalculator()));
    }
    alignmentSteps.add(
        engine ->
            new OriginSplitting(
                engine.reference(),
                engine.mdCalculator(),
                engine.preset().report().fivePrimeFirst()));
    return new Stages(readSteps, alignmentSteps, List.of());
  }

  /** These, and then the others. */
  public Stages plus(Stages others) {
    return new Stages(
        joined(readSteps, others.readSteps),
        joined(alignmentSteps, others.alignmentSteps),
        joined(collectors, others.collectors));
  }

  private static List<CollectorPlan> rnaPlans(JobDescription job) {
    CollectorOptions wanted = job.collectors();
    boolean hasFigures = wanted.report() != null || wanted.summary() != null;
    List<CollectorPlan> plans =
        new ArrayList<>(List.of(new CollectorPlan(List.of(), 0, SplicingCheck::open)));
    if (hasFigures || wanted.analysis().junctions() != null) {
      plans.add(JunctionTable.plan(wanted.analysis().junctions()));
    }
    if (wanted.analysis().geneCounts() != null
        || (hasFigures && job.aligner().assay().annotation() != null)) {
      plans.add(GeneCounts.plan(wanted.analysis().geneCounts(), wanted.report() != null));
    }
    return plans;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
