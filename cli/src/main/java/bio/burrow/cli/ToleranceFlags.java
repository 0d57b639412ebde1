package bio.burrow.cli;

import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.Tolerance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code burrow search} that say what counts as a hit. */
final class ToleranceFlags {
  @Option(
      names = {"-m", "--mismatches"},
      paramLabel = "K",
      description = "Finds every place within K substitutions.")
  private @Nullable Integer mismatches;

  @Option(
      names = {"-e", "--edits"},
      paramLabel = "K",
      description = "Finds every best match within K substitutions, insertions and deletions.")
  private @Nullable Integer edits;

  @Option(
      names = "--exact-mask",
      paramLabel = "POSITIONS",
      description = "Where no error is allowed, from 1: such as 21-23, 1,5-8 or last:3.")
  private @Nullable String exact;

  @Option(names = "--strand", paramLabel = "both|forward", description = "Default: both.")
  private Strand strand = Strand.BOTH;

  Tolerance tolerance(CommandLine command) {
    if (mismatches != null && edits != null) {
      throw new ParameterException(command, "give --mismatches or --edits, not both");
    }
    int errors = Objects.requireNonNullElse(edits != null ? edits : mismatches, 0);
    if (errors < 0) {
      throw new ParameterException(command, "K must be 0 or more, not " + errors);
    }
    try {
      ExactMask mask = exact == null ? ExactMask.NONE : ExactMask.parse(exact);
      return new Tolerance(errors, edits != null, mask, strand == Strand.BOTH);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command, "--exact-mask: " + e.getMessage());
    }
  }
}
