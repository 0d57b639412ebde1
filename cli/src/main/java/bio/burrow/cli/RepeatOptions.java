package bio.burrow.cli;

import bio.burrow.repeats.RepeatSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code burrow repeats} that say what to look for. */
final class RepeatOptions {
  @Option(
      names = {"-l", "--min-length"},
      paramLabel = "L",
      description = "The shortest exact repeat. Default: 50.")
  private int minLength = 50;

  @Option(
      names = "--strand",
      paramLabel = "both|forward",
      description = "With both, a reverse complement is a copy too. Default: both.")
  private Strand strand = Strand.BOTH;

  @Option(
      names = "--min-copies",
      paramLabel = "N",
      description = "Leaves rarer repeats out of the tables and the coverage. Default: 2.")
  private long minCopies = 2;

  @Option(
      names = "--max-copies",
      paramLabel = "N",
      description = "Leaves commoner ones out. Default: no limit.")
  private long maxCopies = Long.MAX_VALUE;

  @Option(
      names = "--max-loci",
      paramLabel = "N",
      description = "The most loci that a row lists. Default: 10.")
  private int maxLoci = 10;

  @Option(
      names = {"-k", "--kmer-length"},
      paramLabel = "K",
      description = "The k-mers of the mappability. Default: 100.")
  private int kmerLength = 100;

  @Option(names = "--hard-mask", description = "Masks with N, not with lower case.")
  private boolean hardMask;

  RepeatSettings settings(CommandLine command) {
    requireAtLeast(1, minLength, "-l", command);
    requireAtLeast(1, kmerLength, "-k", command);
    requireAtLeast(1, maxLoci, "--max-loci", command);
    requireAtLeast(2, minCopies, "--min-copies", command);
    requireAtLeast(minCopies, maxCopies, "--max-copies", command);
    return new RepeatSettings(
        minLength, strand == Strand.BOTH, minCopies, maxCopies, maxLoci, kmerLength, hardMask);
  }

  private static void requireAtLeast(long least, long value, String option, CommandLine command) {
    if (value < least) {
      throw new ParameterException(
          command, option + " must be " + least + " or more, not " + value);
    }
  }
}
