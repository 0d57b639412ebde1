package bio.burrow.align;

import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.mapq.FittedModel;
import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.mapq.SignOptions;
import bio.burrow.align.model.Margins;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.pair.RescueOptions;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;

/**
 * Every setting of the aligner: one record for each stage, which gives the reason for each value.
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
    SignOptions signs,
    MapqModel mapq,
    ReportOptions report) {

  /** Starts from the settings for Illumina reads, with those in points scaled to a match. */
  public static Builder scoredBy(Scoring scoring) {
    return new Builder(scoring);
  }

  /** What a user can choose, with scores in the user's points. The rest follows from it. */
  public static final class Builder {
    // In matches, as bwa mem has them.
    private static final int USUAL_MIN_SCORE = 30;
    private static final int USUAL_UNPAIRED = 17;
    private static final int USUAL_BREAK = 100;

    /**
     * A hit of this many matches is kept, since a mate may vouch for it. It is bwa's shortest seed.
     */
    private static final int WEAKEST_HIT = 19;

    private final Scoring scoring;
    private Kernel kernel = Kernel.AUTO;
    private int seedLength;
    private int mostCopies = Integer.MAX_VALUE;
    private int bandWidth;
    private int minScore;
    private int unpaired;
    private int breakScore;
    private boolean pairs = true;
    private boolean rescues = true;
    private boolean thorough;
    private ReportOptions.Rivals rivals = ReportOptions.Rivals.USUAL;
    private boolean fivePrimeFirst;
    private boolean ownQualities;
    private boolean explicitMatches;

    private Builder(Scoring scoring) {
      this.scoring = scoring;
      minScore = USUAL_MIN_SCORE * scoring.match();
      unpaired = USUAL_UNPAIRED * scoring.match();
      breakScore = USUAL_BREAK * scoring.match();
    }

    public Builder kernel(Kernel value) {
      kernel = value;
      return this;
    }

    public Builder seedLength(int value) {
      seedLength = value;
      return this;
    }

    public Builder mostCopies(int value) {
      mostCopies = value;
      return this;
    }

    public Builder bandWidth(int value) {
      bandWidth = value;
      return this;
    }

    public Builder minScore(int value) {
      minScore = value * scoring.unit();
      return this;
    }

    public Builder unpaired(int value) {
      unpaired = value * scoring.unit();
      return this;
    }

    public Builder breakScore(int value) {
      breakScore = value * scoring.unit();
      return this;
    }

    public Builder pairs(boolean value) {
      pairs = value;
      return this;
    }

    public Builder rescues(boolean value) {
      rescues = value;
      return this;
    }

    public Builder thorough(boolean value) {
      thorough = value;
      return this;
    }

    public Builder rivals(ReportOptions.Rivals value) {
      rivals = value;
      return this;
    }

    public Builder fivePrimeFirst(boolean value) {
      fivePrimeFirst = value;
      return this;
    }

    public Builder ownQualities(boolean value) {
      ownQualities = value;
      return this;
    }

    public Builder explicitMatches(boolean value) {
      explicitMatches = value;
      return this;
    }

    public Preset build() {
      int match = scoring.match();
      int shortest = (seedLength == 0 ? WEAKEST_HIT : seedLength) * match;
      int weakest = Math.min(WEAKEST_HIT * match, Math.max(minScore, shortest));
      ExtendOptions extension = ExtendOptions.usual(weakest, bandWidth, scoring);
      return new Preset(
          scoring,
          kernel,
          Margins.usual(match, thorough),
          SeedOptions.usual(seedLength, mostCopies),
          extension,
          LongReadOptions.usual(extension, breakScore, scoring),
          PairOptions.usual(unpaired, pairs, rescues),
          RescueOptions.USUAL,
          StopOptions.usual(scoring, thorough),
          SignOptions.USUAL,
          FittedModel.USUAL,
          new ReportOptions(
              minScore, rivals, fivePrimeFirst, ownQualities || fivePrimeFirst, explicitMatches));
    }
  }
}
