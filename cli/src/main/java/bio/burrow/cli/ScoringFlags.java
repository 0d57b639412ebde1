package bio.burrow.cli;

import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.work.Observer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that count in points of score. -A scales their defaults. */
final class ScoringFlags {
  @Option(
      names = "-A",
      paramLabel = "N",
      description = "A match. It scales the defaults of -B -O -E -L -U -T -d. Default: 1.")
  private int match = Scoring.DEFAULT.match();

  @Option(names = "-B", paramLabel = "N", description = "A mismatch. Default: 4.")
  private @Nullable Integer mismatch;

  @Option(
      names = "-O",
      paramLabel = "N[,N]",
      converter = NumberPair.Parser.class,
      description = "Opening a deletion, and an insertion. Default: 6.")
  private @Nullable NumberPair open;

  @Option(
      names = "-E",
      paramLabel = "N[,N]",
      converter = NumberPair.Parser.class,
      description = "Each base of a deletion, and of an insertion. Default: 1.")
  private @Nullable NumberPair extend;

  @Option(
      names = "-L",
      paramLabel = "N[,N]",
      converter = NumberPair.Parser.class,
      description = "Clipping the 5' end, and the 3' end. Default: 5.")
  private @Nullable NumberPair clip;

  @Option(names = "-U", paramLabel = "N", description = "Leaving two mates unpaired. Default: 17.")
  private @Nullable Integer unpaired;

  @Option(
      names = "-T",
      paramLabel = "N",
      description = "The least score of a mapped read outside a proper pair. Default: 30.")
  private @Nullable Integer minScore;

  @Option(
      names = "-d",
      paramLabel = "N",
      description = "A read of over 600 bases is split where it loses this much. Default: 100.")
  private @Nullable Integer breakScore;

  Scoring scoring(Usage usage) {
    Scoring usual = Scoring.DEFAULT;
    usage.within(1, Scoring.MAX_MATCH, match, "-A");
    NumberPair opens = scaled(open, usual.deletion().open());
    NumberPair bases = scaled(extend, usual.deletion().extend());
    NumberPair clips = scaled(clip, usual.clips().fivePrime());
    return new Scoring(
        match,
        usage.within(1, Scoring.MAX_MISMATCH, scaled(mismatch, usual.mismatch()), "-B"),
        gap(opens.first(), bases.first(), usage),
        gap(opens.secondOrFirst(), bases.secondOrFirst(), usage),
        new Scoring.Clips(
            usage.within(0, Scoring.MAX_CLIP, clips.first(), "-L"),
            usage.within(0, Scoring.MAX_CLIP, clips.secondOrFirst(), "-L")));
  }

  int match() {
    return match;
  }

  int unpaired(Usage usage) {
    return points(unpaired, PairOptions.DEFAULT.unpaired(), "-U", usage);
  }

  int minScore(Usage usage) {
    return points(minScore, ReportOptions.DEFAULT.minScore(), "-T", usage);
  }

  int breakScore(Usage usage, Observer observer) {
    if (breakScore != null) {
      observer.note("-d applies only to reads of over " + Query.LONGEST_SHORT_READ + " bases");
    }
    return points(breakScore, SearchOptions.DEFAULT.breakScore(), "-d", usage);
  }

  private int points(@Nullable Integer given, int usual, String option, Usage usage) {
    return usage.within(
        0, Scoring.MAX_MATCH * RecordCutter.MAX_BASES, scaled(given, usual), option);
  }

  private static Scoring.Gap gap(int open, int extend, Usage usage) {
    return new Scoring.Gap(
        usage.within(0, Scoring.MAX_OPEN, open, "-O"),
        usage.within(1, Scoring.MAX_EXTEND, extend, "-E"));
  }

  private int scaled(@Nullable Integer given, int usual) {
    return given == null ? usual * match : given;
  }

  private NumberPair scaled(@Nullable NumberPair given, int usual) {
    return given == null ? new NumberPair(usual * match, null) : given;
  }
}
