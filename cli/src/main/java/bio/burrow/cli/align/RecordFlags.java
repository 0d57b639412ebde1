package bio.burrow.cli.align;

import bio.burrow.run.options.NumberPair;
import bio.burrow.run.options.RecordOptions;
import bio.burrow.sam.CsTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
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

  @Option(
      names = "--cs",
      arity = "0..1",
      paramLabel = "short|long",
      preprocessor = AttachedValue.class,
      description = "Adds minimap2's cs tag, which PAF always has.")
  private @Nullable CsTag cs;

  @Option(names = "--MD", description = "Adds the MD tag to PAF. The other formats always have it.")
  private boolean mdInPaf;

  @Option(
      names = "--secondary",
      paramLabel = "yes|no",
      description = "yes is -a, and no overrules -a. Default: no.")
  private @Nullable Answer secondary;

  private enum Answer {
    YES,
    NO
  }

  /** Takes a value only after =, so that a file name may follow the bare flag. */
  static final class AttachedValue implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        words.push(CsTag.SHORT.name());
      }
      return false;
    }
  }

  RecordOptions options() {
    return new RecordOptions(
        readGroup,
        headerLines,
        mostAlternatives,
        secondary == null ? allLoci : secondary == Answer.YES,
        partsAsSecondary,
        softClips,
        fivePrimeFirst,
        ownQualities,
        explicitMatches,
        cs,
        mdInPaf);
  }
}
