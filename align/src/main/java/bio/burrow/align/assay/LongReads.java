package bio.burrow.align.assay;

import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.mapq.PlainModels;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.dp.Scoring;
import java.util.List;

/**
 * The assays of long reads. Few windows of a noisy read are free of errors, and a contig needs few
 * seeds, since each grows into a long match.
 */
public enum LongReads implements Assay {
  /** With up to about 15% errors, most of them gaps. */
  NOISY(
      "ont2d map-ont pacbio map-pb",
      2,
      2,
      40,
      new SeedRound(2, 4, 100, 40, SeedRound.Audience.ALL)),

  /** With about 1% errors or fewer. */
  ACCURATE("map-hifi", 4, 6, 100, new SeedRound(0.4, 4, 100, 20, SeedRound.Audience.ALL)),

  /** Contigs or chromosomes of the reference's species. */
  ASSEMBLED("intractg asm5", 9, 16, 200, new SeedRound(0.25, 2, 200, 4, SeedRound.Audience.ALL));

  private static final int BREAK_SCORE = 200;

  private final String options;
  private final int mismatch;
  private final int gapOpen;
  private final int minScore;
  private final SeedRound round;

  LongReads(String options, int mismatch, int gapOpen, int minScore, SeedRound round) {
    this.options = options;
    this.mismatch = mismatch;
    this.gapOpen = gapOpen;
    this.minScore = minScore;
    this.round = round;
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
    // A base of a long gap costs a quarter of a match.
    int unit = 4 / Math.min(4, Integer.lowestOneBit(match));
    int points = unit * match;
    Scoring.Gap gap =
        new Scoring.Gap(gapOpen * points, points, (gapOpen + 12) * points, points / 4);
    return new Scoring(points, unit * substitution, gap, gap, clips.times(unit), unit);
  }

  @Override
  public PresetBuilder preset(Scoring scoring) {
    int match = scoring.shown(scoring.match());
    return Preset.scoredBy(scoring)
        .minScore(minScore * match)
        .breakScore(BREAK_SCORE * match)
        .rounds(usual -> usual.withLongRound(round))
        .longGaps()
        .mapq(PlainModels.LONG, false);
  }

  @Override
  public boolean isForLongReads() {
    return true;
  }
}
