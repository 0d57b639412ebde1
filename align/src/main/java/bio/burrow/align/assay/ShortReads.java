package bio.burrow.align.assay;

import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.mapq.PlainModels;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.dp.Scoring;
import java.util.List;

/** The assays of short DNA reads, which have the scores of bwa mem. */
public enum ShortReads implements Assay {
  /** Illumina's and their like. */
  USUAL("sr") {
    @Override
    public PresetBuilder preset(Scoring scoring) {
      return Preset.scoredBy(scoring);
    }
  },

  /** Of 20 to 50 bases, aligned end to end. */
  VERY_SHORT("short") {
    @Override
    public PresetBuilder preset(Scoring scoring) {
      return Preset.scoredBy(scoring)
          .minScore(10 * scoring.shown(scoring.match()))
          .rounds(SeedOptions::withWholeReads)
          .endToEnd()
          .mapq(PlainModels.VERY_SHORT, false);
    }
  };

  private final String option;

  ShortReads(String option) {
    this.option = option;
  }

  @Override
  public List<String> names() {
    return List.of(option);
  }

  @Override
  public int mismatch() {
    return 4;
  }

  @Override
  public int gapOpen() {
    return 6;
  }

  @Override
  public Scoring scoring(int match, int mismatch, Scoring.Clips clips) {
    return Scoring.withCheapLongGaps(match, mismatch, clips);
  }

  @Override
  public boolean isForLongReads() {
    return false;
  }
}
