package bio.burrow.cli.repeats;

import bio.burrow.cli.common.Strand;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.repeats.KnownSequences;
import bio.burrow.repeats.RepeatSettings;
import bio.burrow.repeats.classes.KnownGenes;
import bio.burrow.repeats.families.Library;
import bio.burrow.run.options.Checks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow repeats} that say what to look for. */
final class RepeatFlags {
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

  @Option(
      names = "--keep-mask",
      description = "Keeps the lower case of the input in the masked files.")
  private boolean keepsMask;

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "Consensuses to annotate with as well, as FASTA with headers NAME#CLASS.")
  private @Nullable Path library;

  @Option(names = "--library-only", description = "Seeks no families but those of --library.")
  private boolean isLibraryOnly;

  @Option(
      names = "--cds",
      paramLabel = "FASTA",
      description = "The coding sequences of known genes, which stay unmasked.")
  private @Nullable Path genes;

  Stream<Path> files() {
    return Stream.concat(Stream.ofNullable(library), Stream.ofNullable(genes));
  }

  KnownSequences readKnown(Observer observer) throws IOException {
    Library entries = Library.NONE;
    KnownGenes coding = KnownGenes.NONE;
    if (library != null) {
      try (ByteSource source = ByteSource.open(library)) {
        entries = Library.read(source, observer);
      }
    }
    if (genes != null) {
      try (ByteSource source = ByteSource.open(genes)) {
        coding = KnownGenes.read(source, observer);
      }
    }
    return new KnownSequences(entries, isLibraryOnly, coding);
  }

  RepeatSettings settings() {
    Checks.refuseIf(isLibraryOnly && library == null, "--library-only needs --library FILE");
    Checks.atLeast(1, minLength, "-l");
    Checks.atLeast(1, kmerLength, "-k");
    Checks.atLeast(1, maxLoci, "--max-loci");
    Checks.atLeast(2, minCopies, "--min-copies");
    Checks.atLeast(minCopies, maxCopies, "--max-copies");
    return new RepeatSettings(
        minLength,
        strand == Strand.BOTH,
        minCopies,
        maxCopies,
        maxLoci,
        kmerLength,
        new RepeatSettings.Masking(hardMask, keepsMask));
  }
}
