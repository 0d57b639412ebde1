package bio.burrow.align.assay;

import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.junction.Intron;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.align.splice.LongSplicedAligner;
import bio.burrow.align.splice.SplicedAligner;
import bio.burrow.align.tail.TailAligner;
import bio.burrow.dp.Scoring;
import java.util.List;

/** The assays of RNA. */
public enum SplicedReads implements Assay {
  /** Short reads and pairs. */
  SHORT("splice:sr", 4, 6, 30),

  /** Nanopore and PacBio reads of cDNA, and direct RNA. */
  LONG("splice splice:hq", 2, 2, 40);

  private static final int USUAL_LONGEST_INTRON = 1_000_000;

  private final String options;
  private final int mismatch;
  private final int gapOpen;
  private final int minScore;

  SplicedReads(String options, int mismatch, int gapOpen, int minScore) {
    this.options = options;
    this.mismatch = mismatch;
    this.gapOpen = gapOpen;
    this.minScore = minScore;
  }

  @Override
  public List<String> names() {
    return List.of(options.split(" "));
  }

  @Override
  public int mismatch() {
    return mismatch;
  }

  @Override
  public int gapOpen() {
    return gapOpen;
  }

  @Override
  public Scoring scoring(int match, int substitution, Scoring.Clips clips) {
    if (this == SHORT) {
      Scoring.Gap gap = new Scoring.Gap(gapOpen * match, match);
      return new Scoring(match, substitution, gap, gap, clips);
    }
    // Bases that the genome lacks are one insertion, and are not forced onto an intron.
    Scoring ofDna = LongReads.NOISY.scoring(match, substitution, clips);
    Scoring.Gap deletion = new Scoring.Gap(ofDna.deletion().open(), ofDna.deletion().extend());
    return new Scoring(
        ofDna.match(), ofDna.mismatch(), deletion, ofDna.insertion(), ofDna.clips(), ofDna.unit());
  }

  @Override
  public PresetBuilder preset(Scoring scoring) {
    return Preset.scoredBy(scoring)
        .minScore(minScore * scoring.shown(scoring.match()))
        .introns(USUAL_LONGEST_INTRON);
  }

  @Override
  public boolean isForLongReads() {
    return this == LONG;
  }

  @Override
  public boolean isSpliced() {
    return true;
  }

  @Override
  public int longestGap() {
    return Intron.LONGEST;
  }

  @Override
  public ReadAligner aligner(Genome genome, Preset preset, Profile work) {
    return this == LONG
        ? new LongSplicedAligner(genome, preset, work)
        : new TailAligner(new SplicedAligner(genome, preset, work), true);
  }
}
