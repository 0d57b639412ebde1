package bio.burrow.align;

import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.mapq.FittedModel;
import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.mapq.PlainModels;
import bio.burrow.align.mapq.SignOptions;
import bio.burrow.align.model.Margins;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.pair.RescueOptions;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;

/**
 * Every setting of the aligner: one record for each stage, which gives the reason for each value.
 */
public record Preset(
    ReadKind kind,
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
    return of(ReadKind.USUAL, scoring);
  }

  public static Builder of(ReadKind kind, Scoring scoring) {
    return new Builder(kind, scoring);
  }

  /** The other presets have reads whose errors or damage drown the sample's own differences. */
  public boolean usesDivergence() {
    return kind == ReadKind.USUAL;
  }

  /** What a user can choose, with scores in the user's points. The rest follows from it. */
  public static final class Builder {
    // In matches, as bwa mem has them.

    private static final int USUAL_UNPAIRED = 17;

    /**
     * In three letters a poor read matches simple sequence all over, so its mate counts for more.
     */
    private static final int CONVERTED_UNPAIRED = 70;

    /**
     * A hit of this many matches is kept, since a mate may vouch for it. It is bwa's shortest seed.
     */
    private static final int WEAKEST_HIT = 19;

    /** A shorter repeat in a long read mostly lies in sequence that the reference lacks. */
    private static final int DOUBTFUL_PART = 500;

    private final ReadKind kind;
    private final Scoring scoring;
    private Kernel kernel = Kernel.AUTO;
    private int seedLength;
    private int mostCopies = Integer.MAX_VALUE;
    private int bandWidth;
    private int minScore;
    private int unpaired = -1;
    private int breakScore;
    private boolean pairs = true;
    private boolean rescues = true;
    private boolean thorough;
    private ReportOptions.Rivals rivals = ReportOptions.Rivals.USUAL;
    private boolean fivePrimeFirst;
    private boolean ownQualities;
    private boolean explicitMatches;
    private boolean converted;

    private Builder(ReadKind kind, Scoring scoring) {
      this.kind = kind;
      this.scoring = scoring;
      minScore = kind.minScore * scoring.match();

      breakScore = kind.breakScore * scoring.match();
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

    /**
     * Whether reads and genome are searched in three letters, of which one is twice as common as
     * the others.
     */
    public Builder converted(boolean value) {
      converted = value;
      return this;
    }

    public Preset build() {
      int match = scoring.match();
      int shortest = (seedLength == 0 ? WEAKEST_HIT : seedLength) * match;
      int weakest =
          Math.min(
              WEAKEST_HIT * match,
              kind == ReadKind.SHORT ? minScore : Math.max(minScore, shortest));
      ExtendOptions extension =
          ExtendOptions.usual(
              weakest,
              Math.min(bandWidth, ExtendOptions.LONGEST_GAP),
              scoring,
              kind == ReadKind.SHORT);
      return new Preset(
          kind,
          scoring,
          kernel,
          Margins.usual(match, thorough),
          seeding(),
          extension,
          kind.isLong()
              ? LongReadOptions.withLongGaps(extension, bandWidth, breakScore, scoring)
              : LongReadOptions.usual(extension, breakScore, scoring),
          PairOptions.usual(
              unpaired >= 0 ? unpaired : (converted ? CONVERTED_UNPAIRED : USUAL_UNPAIRED) * match,
              pairs,
              rescues,
              converted),
          RescueOptions.USUAL,
          StopOptions.usual(scoring, thorough),
          SignOptions.USUAL,
          mapq(),
          new ReportOptions(
              minScore,
              kind.isLong() ? DOUBTFUL_PART * match : 0,
              kind.isLong() && !thorough ? ReportOptions.Rivals.upTo(0, 0, false) : rivals,
              fivePrimeFirst,
              ownQualities || fivePrimeFirst || kind.isLong(),
              explicitMatches));
    }

    private MapqModel mapq() {
      if (kind == ReadKind.USUAL) {
        return converted ? FittedModel.CONVERTED : FittedModel.USUAL;
      }
      return kind.isLong() ? PlainModels.LONG : PlainModels.VERY_SHORT;
    }

    /**
     * Few windows of a noisy read are free of errors, and a contig needs few seeds, since each
     * grows into a long match.
     */
    private SeedOptions seeding() {
      SeedOptions usual = SeedOptions.usual(seedLength, converted ? 1.5 : 2, mostCopies);
      return switch (kind) {
        case USUAL -> usual;
        case SHORT -> usual.withWholeReads();
        case NOISY -> usual.withLongRound(new SeedRound(2, 4, 100, 40, SeedRound.Audience.ALL));
        case ACCURATE ->
            usual.withLongRound(new SeedRound(0.4, 4, 100, 20, SeedRound.Audience.ALL));
        case ASSEMBLED ->
            usual.withLongRound(new SeedRound(0.25, 2, 200, 4, SeedRound.Audience.ALL));
      };
    }
  }
}
