package bio.burrow.cli.graph;

import bio.burrow.cli.common.Console;
import bio.burrow.graph.EulerStrings;
import bio.burrow.graph.build.GraphBuilder;
import bio.burrow.graph.build.GraphSettings;
import bio.burrow.graph.words.GreedySuperstring;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code burrow graph superstring}. */
@Command(
    name = "superstring",
    description =
        "With -k, the fewest strings that spell each k-mer once. With --greedy, one short string that holds every sequence.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  burrow graph superstring ref.fa -k 31 -o kmers.fa",
      "  burrow graph superstring probes.fa --greedy -o construct.fa"
    })
final class SuperstringCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Mixin private KmerFlags kmers = new KmerFlags();

  @Option(
      names = "--greedy",
      description = "Joins whole sequences, on the strand given, by their longest overlaps.")
  private boolean greedy;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "FASTA; add .gz to compress. Default: standard output.")
  private Path output = Path.of("-");

  SuperstringCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.refuseIf(
        greedy == kmers.asksForKmers(), "give either -k, with its options, or --greedy");
    GraphSettings settings = greedy ? null : kmers.settings(output);
    kmers.checkInputs();
    try (OutputSet files = new OutputSet(standardOutput, kmers.inputs)) {
      OutputStream out = files.text(output);
      if (settings == null) {
        writeGreedy(out);
      } else {
        EulerStrings.Totals totals =
            new EulerStrings(new GraphBuilder(settings, console).build(kmers.inputs)).write(out);
        long spelt = totals.bases() - (settings.k() - 1) * totals.strings();
        console.note(
            String.format(
                Locale.ROOT,
                "%,d k-mers in %,d strings of %,d bases",
                spelt,
                totals.strings(),
                totals.bases()));
      }
      files.commit();
    }
    return 0;
  }

  private void writeGreedy(OutputStream out) throws IOException {
    List<String> sequences = new ArrayList<>();
    try (InputSet inputs = new InputSet(kmers.inputs)) {
      for (Path input : kmers.inputs) {
        try (ByteSource source = inputs.open(input)) {
          RecordCutter.forEach(
              source, read -> sequences.add(new String(read.bases(), StandardCharsets.US_ASCII)));
        }
      }
    }
    String whole = GreedySuperstring.of(sequences);
    if (whole.isEmpty()) {
      console.warn("the input has no bases");
    } else {
      out.write((">superstring\n" + whole + "\n").getBytes(StandardCharsets.US_ASCII));
    }
    console.note(
        String.format(
            Locale.ROOT,
            "%,d sequences of %,d bases fit in %,d",
            sequences.size(),
            sequences.stream().mapToLong(String::length).sum(),
            whole.length()));
  }
}
