package bio.burrow.cli.graph;

import bio.burrow.graph.words.DeBruijnSequence;
import bio.burrow.io.output.Output;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code burrow graph sequence}. */
@Command(
    name = "sequence",
    description =
        "Writes a de Bruijn sequence: a cyclic string that holds every word of K letters once.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow graph sequence -k 8 --seed 1 --linear"})
final class SequenceCommand implements Callable<Integer> {
  private final OutputStream standardOutput;

  @Option(names = "-k", required = true, paramLabel = "K", description = "The length of a word.")
  private int k;

  @Option(
      names = "--alphabet",
      paramLabel = "LETTERS",
      description = "The letters, the least first. Default: ACGT.")
  private String alphabet = "ACGT";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "A random sequence, the same for the same N. Default: the least sequence.")
  private @Nullable Long seed;

  @Option(
      names = "--linear",
      description = "Repeats the first K - 1 letters at the end, so that no word wraps around.")
  private boolean linear;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "One line of text, or FASTA for a .fa; add .gz to compress. Default: standard output.")
  private Path output = Path.of("-");

  SequenceCommand(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  @Override
  public Integer call() throws IOException {
    Checks.atLeast(1, k, "-k");
    Checks.refuseIf(
        !alphabet.matches("\\p{Graph}{2,}")
            || alphabet.chars().distinct().count() < alphabet.length(),
        "--alphabet takes two or more different printable ASCII letters, such as 01");
    long most = seed == null ? DeBruijnSequence.MOST_LETTERS : DeBruijnSequence.MOST_RANDOM_LETTERS;
    Checks.refuseIf(
        Math.pow(alphabet.length(), k) > most,
        String.format(
            Locale.ROOT,
            "the sequence would have %d^%d letters, and the most%s is %,d",
            alphabet.length(),
            k,
            seed == null ? "" : " with --seed",
            most));
    try (OutputSet files = new OutputSet(standardOutput, List.of())) {
      OutputStream out = files.text(output);
      if (Output.namesFasta(output)) {
        out.write((">de_bruijn_k" + k + "\n").getBytes(StandardCharsets.US_ASCII));
      }
      DeBruijnSequence sequence = new DeBruijnSequence(alphabet, k, out);
      if (seed == null) {
        sequence.writeLeast();
      } else {
        sequence.writeRandom(seed);
      }
      sequence.finish(linear);
      files.commit();
    }
    return 0;
  }
}
