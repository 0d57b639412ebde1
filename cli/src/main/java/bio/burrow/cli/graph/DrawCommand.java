package bio.burrow.cli.graph;

import bio.burrow.graph.words.Drawings;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordBlock;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow graph suffix-tree} and {@code burrow graph dawg}. */
abstract class DrawCommand implements Callable<Integer> {
  private final OutputStream standardOutput;

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "Up to 1,000 printable ASCII letters.")
  private @Nullable String typed;

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "A FASTA or FASTQ file of one sequence, in place of TEXT.")
  private @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private Path output = Path.of("-");

  private DrawCommand(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  abstract String draw(String text);

  @Override
  public Integer call() throws IOException {
    Checks.refuseIf((typed == null) == (file == null), "give either TEXT or -f FILE");
    String text = file == null ? Objects.requireNonNull(typed) : sequenceOf(file);
    Checks.refuseIf(
        !text.matches("\\p{Print}{1," + Drawings.LONGEST + "}"),
        "the text must be 1 to " + Drawings.LONGEST + " printable ASCII letters");
    Checks.refuseIf(file == null && new File(text).isFile(), text + " is a file, which follows -f");
    try (OutputSet files = new OutputSet(standardOutput, Stream.ofNullable(file).toList())) {
      files.text(output).write(draw(text).getBytes(StandardCharsets.US_ASCII));
      files.commit();
    }
    return 0;
  }

  private static String sequenceOf(Path file) throws IOException {
    try (RecordCutter records = new RecordCutter(ByteSource.open(file), Drawings.LONGEST)) {
      RecordBlock block = new RecordBlock();
      if (!records.cutInto(block) || records.nextName() != null) {
        throw new FileException(file, "must hold one sequence");
      }
      return new String(block.parse(0).bases(), StandardCharsets.US_ASCII);
    }
  }

  @Command(
      name = "suffix-tree",
      description = "Draws the suffix tree of a small text, as DOT.",
      sortOptions = false,
      footer = {"%nExample:", "  burrow graph suffix-tree banana | dot -Tsvg > tree.svg"})
  static final class Tree extends DrawCommand {
    Tree(OutputStream standardOutput) {
      super(standardOutput);
    }

    @Override
    String draw(String text) {
      String bare = text.replaceFirst("\\$$", "");
      Checks.refuseIf(
          bare.indexOf(Drawings.END) >= 0,
          "'$' marks the end of the text, and may stand nowhere else");
      return Drawings.suffixTree(bare);
    }
  }

  @Command(
      name = "dawg",
      description = "Draws the minimal suffix automaton of a small text, as DOT.",
      sortOptions = false,
      footer = {"%nExample:", "  burrow graph dawg banana | dot -Tsvg > dawg.svg"})
  static final class Dawg extends DrawCommand {
    Dawg(OutputStream standardOutput) {
      super(standardOutput);
    }

    @Override
    String draw(String text) {
      return Drawings.automaton(text);
    }
  }
}
