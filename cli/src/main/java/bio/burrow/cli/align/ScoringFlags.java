package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.ReadKind;
import bio.burrow.align.model.Query;
import bio.burrow.cli.common.Usage;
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
  private int match = 1;

  @Option(names = "-B", paramLabel = "N", description = "A mismatch. Default: 4.")
  private @Nullable Integer mismatch;

  @Option(
      names = "-O",
      paramLabel = "N[,N]",
      converter = NumberPair.Parser.class,
      description =
          "Opening a deletion, and an insertion. Default: 6. Without -O and -E, a gap of n bases costs at most 11.5 + n/2.")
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

  private Scoring scoring(AssayFlags assay, Usage usage) {
    ReadKind kind = assay.kind();
    Scoring usual = Scoring.ofBwa(usage.within(1, Scoring.MAX_MATCH, match, "-A"));
    NumberPair opens = orElse(open, kind.gapOpen() * match);
    NumberPair bases = orElse(extend, usual.deletion().extend());
    NumberPair clips = orElse(clip, usual.clips().fivePrime());
    Scoring asked =
        new Scoring(
            match,
            usage.within(
                1,
                Scoring.MAX_MISMATCH,
                orElse(mismatch, kind.mismatch(assay.isConverted()) * match),
                "-B"),
            gap(opens.first(), bases.first(), usage),
            gap(opens.secondOrFirst(), bases.secondOrFirst(), usage),
            new Scoring.Clips(
                usage.within(0, Scoring.MAX_CLIP, clips.first(), "-L"),
                usage.within(0, Scoring.MAX_CLIP, clips.secondOrFirst(), "-L")));
    return open == null && extend == null
        ? kind.scoring(match, asked.mismatch(), asked.clips())
        : asked;
  }

  Preset.Builder preset(AssayFlags assay, Usage usage, Observer observer) {
    Preset.Builder preset = Preset.of(assay.kind(), scoring(assay, usage));
    if (minScore != null) {
      preset.minScore(points(minScore, "-T", usage));
    }
    if (unpaired != null) {
      preset.unpaired(points(unpaired, "-U", usage));
    }
    if (breakScore != null) {
      observer.note("-d applies only to reads of over " + Query.LONGEST_SHORT_READ + " bases");
      preset.breakScore(points(breakScore, "-d", usage));
    }
    return preset;
  }

  private static int points(int given, String option, Usage usage) {
    return usage.within(0, Scoring.MAX_MATCH * RecordCutter.MAX_BASES, given, option);
  }

  private static Scoring.Gap gap(int open, int extend, Usage usage) {
    return new Scoring.Gap(
        usage.within(0, Scoring.MAX_OPEN, open, "-O"),
        usage.within(1, Scoring.MAX_EXTEND, extend, "-E"));
  }

  private static int orElse(@Nullable Integer given, int usual) {
    return given == null ? usual : given;
  }

  private static NumberPair orElse(@Nullable NumberPair given, int usual) {
    return given == null ? new NumberPair(usual, null) : given;
  }
}
