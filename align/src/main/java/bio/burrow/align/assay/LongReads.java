package bio.burrow.align.assay;

import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.mapq.PlainModels;
import bio.burrow.align.seed.LongRounds;
import bio.burrow.dp.Scoring;
import java.util.List;

/**
 * The assays of long reads. Few windows of a noisy read are free of errors, and a contig needs few
 * seeds, since each grows into a long match.
 */
public enum LongReads implements Assay {
  /** With up to about 15% errors, most of them gaps. */
  NOISY("ont2d map-ont pacbio map-pb", 2, 2, 40, LongRounds.of(0.6, 2, 40)),

  /** Nanopore reads of Q20 or more, whose errors are still mostly gaps. */
  HIGH_QUALITY("lr:hq", 3, 3, 50, LongRounds.of(0.4, 2, 40)),

  /** With about 1% errors or fewer. */
  ACCURATE("map-hifi", 4, 6, 50, LongRounds.of(0.1, 2, 20)),

  /** Contigs or chromosomes of the reference's species. */
  ASSEMBLED("intractg asm5", 9, 16, 200, LongRounds.of(0.25, 1, 4)),

  /** The same of another strain, a few percent away. */
  ASSEMBLED_STRAIN("asm10", 6, 10, 200, LongRounds.of(0.4, 2, 8)),

  /** The same of a related species, up to about 15% away. */
  ASSEMBLED_RELATIVE("asm20", 3, 5, 200, LongRounds.of(1, 3, 20));

  private static final int BREAK_SCORE = 200;

  private final String options;
  private final int mismatch;
  private final int gapOpen;
  private final int minScore;
  private final LongRounds rounds;

  LongReads(String options, int mismatch, int gapOpen, int minScore, LongRounds rounds) {
    this.options = options;
    this.mismatch = mismatch;
    this.gapOpen = gapOpen;
    this.minScore = minScore;
    this.rounds = rounds;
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
        .rounds(usual -> usual.withLongRounds(rounds))
        .longGaps()
        .mapq(PlainModels.LONG, false);
  }

  @Override
  public boolean isForLongReads() {
    return true;
  }
}
