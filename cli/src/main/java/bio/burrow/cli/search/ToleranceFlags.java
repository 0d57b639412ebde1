package bio.burrow.cli.search;

import bio.burrow.cli.common.Strand;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.InvalidOptionException;
import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.Tolerance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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

  Tolerance tolerance() {
    Checks.refuseIf(mismatches != null && edits != null, "give --mismatches or --edits, not both");
    int errors =
        (int)
            Checks.atLeast(
                0, Objects.requireNonNullElse(edits != null ? edits : mismatches, 0), "K");
    try {
      ExactMask mask = exact == null ? ExactMask.NONE : ExactMask.parse(exact);
      return new Tolerance(errors, edits != null, mask, strand == Strand.BOTH);
    } catch (IllegalArgumentException e) {
      throw new InvalidOptionException("--exact-mask: " + e.getMessage());
    }
  }
}
