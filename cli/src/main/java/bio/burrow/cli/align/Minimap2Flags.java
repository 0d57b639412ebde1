package bio.burrow.cli.align;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What to tell a user whose line fails on a flag of minimap2, which here is bwa's or none at all.
 */
public final class Minimap2Flags {
  private static final Map<String, String> CURES =
      Map.ofEntries(
          Map.entry("-y", "give -C to keep the tags of FASTQ comments; MM and ML need no flag"),
          Map.entry("-c", "leave it out and give --format paf, whose rows always have a CIGAR"),
          Map.entry("-L", "leave it out, since a long CIGAR always goes to the CG tag of a BAM"),
          Map.entry("-d", "burrow index REF builds the index"),
          Map.entry("-I", "leave it out, since the index is never split"),
          Map.entry("-K", "leave it out, since the records never depend on batches"),
          Map.entry("-r", "-w sets the longest gap"),
          Map.entry("-g", "-w sets the longest gap"),
          Map.entry("-G", "-w sets the longest intron"),
          Map.entry("-u", "leave it out, since both strands of a transcript are tried"),
          Map.entry("-z", "-d sets the loss at which a read is split"),
          Map.entry("-s", "-T sets the least score"),
          Map.entry("-N", "--secondary=yes gives secondary records"),
          Map.entry("-H", "leave it out, since seeds are never homopolymer-compressed"),
          Map.entry("-2", "leave it out, since reading and writing have threads of their own"));

  private Minimap2Flags() {}

  /** The end of the message for a line that could not be parsed. */
  public static Optional<String> cureFor(ParameterException problem) {
    if (!(problem.getCommandLine().getCommand() instanceof AlignCommand)) {
      return Optional.empty();
    }
    return culprits(problem)
        .filter(CURES::containsKey)
        .findFirst()
        .map(flag -> "; if this is minimap2's " + flag + ", " + CURES.get(flag));
  }

  private static Stream<String> culprits(ParameterException problem) {
    if (problem instanceof UnmatchedArgumentException unmatched) {
      return unmatched.getUnmatched().stream()
          .map(word -> word.substring(0, Math.min(2, word.length())));
    }
    Stream<ArgSpec> options =
        problem instanceof MissingParameterException missing
            ? missing.getMissing().stream()
            : Stream.ofNullable(problem.getArgSpec());
    return options.flatMap(
        spec -> spec instanceof OptionSpec option ? Stream.of(option.names()) : Stream.empty());
  }
}
