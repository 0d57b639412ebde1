package bio.burrow.cli.align;

import bio.burrow.run.options.NumberPair;
import bio.burrow.run.options.ScoreOptions;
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
      converter = NumberPairParser.class,
      description =
          "Opening a deletion, and an insertion. Default: 6. Without -O and -E, a gap of n bases costs at most 11.5 + n/2.")
  private @Nullable NumberPair open;

  @Option(
      names = "-E",
      paramLabel = "N[,N]",
      converter = NumberPairParser.class,
      description = "Each base of a deletion, and of an insertion. Default: 1.")
  private @Nullable NumberPair extend;

  @Option(
      names = "-L",
      paramLabel = "N[,N]",
      converter = NumberPairParser.class,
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

  ScoreOptions options() {
    return new ScoreOptions(match, mismatch, open, extend, clip, unpaired, minScore, breakScore);
  }
}
