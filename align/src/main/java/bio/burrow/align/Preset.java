package bio.burrow.align;

import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.mapq.FeatureOptions;
import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.model.Margins;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.pair.RescueOptions;
import bio.burrow.align.report.AlignmentBuilder;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Projection;
import java.util.List;

/**
 * Every setting of the aligner, and the stages that its assay has chosen. Each stage has one
 * record, which gives the reason for each value.
 */
public record Preset(
    Scoring scoring,
    Kernel kernel,
    Margins margins,
    SeedOptions seeding,
    ExtendOptions extension,
    LongReadOptions longReads,
    PairOptions pairing,
    RescueOptions rescue,
    StopOptions stopping,
    FeatureOptions features,
    MapqModel mapq,
    ReportOptions report,
    Stages stages) {

  /** Makes a stage for one thread. */
  public interface Factory<T> {
    T make(Projection genome, Preset preset);
  }

  /**
   * The stages in which assays differ.
   *
   * @param finishers what is done to the hits once the search is over
   * @param learnsDivergence false where errors or damage drown the sample's own differences
   * @param longestIntron 0 for reads of DNA
   */
  public record Stages(
      List<Factory<Extension>> finishers,
      Factory<AlignmentBuilder> alignments,
      boolean learnsDivergence,
      int longestIntron) {}

  /** Introns leave the distance between mates no model. */
  public boolean usesInsertSize() {
    return pairing.usesInsertSize() && stages.longestIntron == 0;
  }

  /** Starts from the settings for Illumina reads, with those in points scaled to a match. */
  public static PresetBuilder scoredBy(Scoring scoring) {
    return new PresetBuilder(scoring);
  }
}
