package bio.burrow.align;

import bio.burrow.align.extend.EndToEnd;
import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.mapq.FeatureOptions;
import bio.burrow.align.mapq.FittedModel;
import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.model.Margins;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.pair.RescueOptions;
import bio.burrow.align.report.AlignmentBuilder;
import bio.burrow.align.report.CigarMdBuilder;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Gathers what an assay chooses and then what the user does, with scores in the user's points. It
 * starts from the choices for Illumina reads.
 */
public final class PresetBuilder {
  /** A hit of this many matches is kept, since a mate may support it. It is bwa's shortest seed. */
  private static final int WEAKEST_HIT = 19;

  /** A shorter repeat in a long read mostly lies in sequence that the reference lacks. */
  private static final int MIN_UNSURE_PART = 500;

  private final Scoring scoring;
  private final List<Preset.Factory<Extension>> finishers = new ArrayList<>();
  private Preset.Factory<AlignmentBuilder> alignments =
      (genome, preset) ->
          new CigarMdBuilder(genome, preset.scoring(), preset.report().explicitMatches());
  private UnaryOperator<SeedOptions> rounds = UnaryOperator.identity();
  private MapqModel mapq = FittedModel.USUAL;
  private double bitsPerBase = 2;
  private int leastLargestInsert;
  private boolean learnsDivergence = true;
  private boolean endToEnd;
  private boolean longGaps;

  private Kernel kernel = Kernel.AUTO;
  private int seedLength;
  private int mostCopies = Integer.MAX_VALUE;
  private int bandWidth;
  private int minScore;
  private int unpaired;
  private int breakScore;
  private int longestIntron;
  private boolean pairs = true;
  private boolean rescues = true;
  private boolean thorough;
  private boolean takesWholeContigs = true;
  private ReportOptions report =
      new ReportOptions(0, true, 0, ReportOptions.Alternatives.USUAL, false, false, false);

  PresetBuilder(Scoring scoring) {
    this.scoring = scoring;
    // In matches, as bwa mem has them.
    minScore = 30 * scoring.match();
    unpaired = 17 * scoring.match();
    breakScore = 100 * scoring.match();
  }

  /** The rounds of seeding, from the usual ones. */
  public PresetBuilder rounds(UnaryOperator<SeedOptions> value) {
    rounds = value;
    return this;
  }

  public PresetBuilder mapq(MapqModel model, boolean usesDivergence) {
    mapq = model;
    learnsDivergence = usesDivergence;
    return this;
  }

  public PresetBuilder finishWith(Preset.Factory<Extension> stage) {
    finishers.add(stage);
    return this;
  }

  public PresetBuilder alignments(Preset.Factory<AlignmentBuilder> value) {
    alignments = value;
    return this;
  }

  /** How much a base of the searched text tells, which sets the length of seeds. */
  public PresetBuilder bitsPerBase(double value) {
    bitsPerBase = value;
    return this;
  }

  /** Inserts up to this size are proper, whatever is learnt. */
  public PresetBuilder leastLargestInsert(int value) {
    leastLargestInsert = value;
    return this;
  }

  /** Reads are never clipped. */
  public PresetBuilder endToEnd() {
    endToEnd = true;
    return finishWith(
        (genome, preset) -> new EndToEnd(genome.searched(), scoring, preset.extension()));
  }

  /**
   * A record may hold a gap of thousands of bases, and each part of a split read stands for itself.
   */
  public PresetBuilder longGaps() {
    longGaps = true;
    return this;
  }

  /** Reads may skip introns up to this length, or up to the band's width if that is given. */
  public PresetBuilder introns(int longest) {
    longestIntron = longest;
    learnsDivergence = false;
    return this;
  }

  public PresetBuilder kernel(Kernel value) {
    kernel = value;
    return this;
  }

  public PresetBuilder seedLength(int value) {
    seedLength = value;
    return this;
  }

  public PresetBuilder mostCopies(int value) {
    mostCopies = value;
    return this;
  }

  public PresetBuilder bandWidth(int value) {
    bandWidth = value;
    return this;
  }

  public PresetBuilder minScore(int value) {
    minScore = value * scoring.unit();
    return this;
  }

  /** The user's own holds even on a contig that is too short to give it. */
  public PresetBuilder strictMinScore(int value) {
    takesWholeContigs = false;
    return minScore(value);
  }

  public PresetBuilder unpaired(int value) {
    unpaired = value * scoring.unit();
    return this;
  }

  public PresetBuilder breakScore(int value) {
    breakScore = value * scoring.unit();
    return this;
  }

  public PresetBuilder pairing(boolean pairsMates, boolean rescuesMates) {
    pairs = pairsMates;
    rescues = rescuesMates;
    return this;
  }

  /**
   * A thorough search finds all alternative hits. The assay may overrule the options, and sets
   * their least scores.
   */
  public PresetBuilder report(ReportOptions asked, boolean searchesThoroughly) {
    report = asked;
    thorough = searchesThoroughly;
    return this;
  }

  public Preset build() {
    int match = scoring.match();
    int shortest = (seedLength == 0 ? WEAKEST_HIT : seedLength) * match;
    int weakest = Math.min(WEAKEST_HIT * match, endToEnd ? minScore : Math.max(minScore, shortest));
    ExtendOptions extension =
        ExtendOptions.usual(
            weakest, Math.min(bandWidth, ExtendOptions.LONGEST_GAP), scoring, endToEnd);
    return new Preset(
        scoring,
        kernel,
        Margins.usual(match, thorough),
        rounds.apply(SeedOptions.usual(seedLength, bitsPerBase, mostCopies)),
        extension,
        longGaps
            ? LongReadOptions.withLongGaps(extension, bandWidth, minScore, breakScore, scoring)
            : LongReadOptions.usual(extension, minScore, breakScore, scoring),
        PairOptions.usual(unpaired, pairs, rescues, leastLargestInsert),
        RescueOptions.USUAL,
        StopOptions.usual(scoring, thorough),
        FeatureOptions.USUAL,
        mapq,
        new ReportOptions(
            minScore,
            takesWholeContigs,
            longGaps ? MIN_UNSURE_PART * match : 0,
            longGaps && !thorough
                ? ReportOptions.Alternatives.upTo(0, 0, false)
                : report.alternatives(),
            report.fivePrimeFirst(),
            report.ownQualities() || report.fivePrimeFirst() || longGaps,
            report.explicitMatches()),
        new Preset.Stages(
            List.copyOf(finishers),
            alignments,
            learnsDivergence,
            longestIntron > 0 && bandWidth > 0 ? bandWidth : longestIntron));
  }
}
