package bio.burrow.cli.align;

import bio.burrow.run.options.NumberPair;
import bio.burrow.run.options.RecordOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say what the header and the records hold. */
final class RecordFlags {
  @Option(
      names = {"-R", "--read-group"},
      paramLabel = "LINE",
      description = "An @RG header line, with tabs or \\t. Every record gets its ID.")
  private @Nullable String readGroup;

  @Option(
      names = "-H",
      paramLabel = "LINE|FILE",
      description = "A header line that starts with @, or a file of them. It may be repeated.")
  private List<String> headerLines = new ArrayList<>();

  @Option(
      names = "-h",
      paramLabel = "N[,N]",
      converter = NumberPairParser.class,
      description =
          "The most other loci in an XA tag, and the most if one is on an ALT contig. Giving it makes the search for them thorough. Default: 5,200.")
  private @Nullable NumberPair mostAlternatives;

  @Option(
      names = "-a",
      description =
          "Searches thoroughly, and gives the other loci of a read outside a proper pair as secondary records.")
  private boolean allLoci;

  @Option(
      names = "-M",
      description = "Flags the other parts of a split read as secondary, not supplementary.")
  private boolean partsAsSecondary;

  @Option(names = "-Y", description = "Soft-clips the other parts too.")
  private boolean softClips;

  @Option(
      names = "-5",
      description = "Makes the part nearest to the 5' end the primary one. It implies -q.")
  private boolean fivePrimeFirst;

  @Option(
      names = "-q",
      description = "Lets the other parts have a higher MAPQ than the primary one.")
  private boolean ownQualities;

  @Option(names = "--eqx", description = "Writes = and X in a CIGAR, not M.")
  private boolean explicitMatches;

  RecordOptions options() {
    return new RecordOptions(
        readGroup,
        headerLines,
        mostAlternatives,
        allLoci,
        partsAsSecondary,
        softClips,
        fivePrimeFirst,
        ownQualities,
        explicitMatches);
  }
}
