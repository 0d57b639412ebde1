package bio.burrow.cli.graph;

import bio.burrow.cli.common.Usage;
import bio.burrow.files.OutputSet;
import bio.burrow.graph.words.Drawings;
import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.RecordBlock;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.work.FileException;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code burrow graph suffix-tree} and {@code burrow graph dawg}. */
abstract class DrawCommand implements Callable<Integer> {
  private final OutputStream standardOutput;

  @Spec private CommandSpec spec = CommandSpec.create();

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

  abstract String draw(String text, Usage usage);

  @Override
  public Integer call() throws IOException {
    Usage usage = new Usage(spec);
    usage.refuseIf((typed == null) == (file == null), "give either TEXT or -f FILE");
    String text = file == null ? Objects.requireNonNull(typed) : sequenceOf(file);
    usage.refuseIf(
        !text.matches("\\p{Print}{1," + Drawings.LONGEST + "}"),
        "the text must be 1 to " + Drawings.LONGEST + " printable ASCII letters");
    usage.refuseIf(file == null && new File(text).isFile(), text + " is a file, which follows -f");
    try (OutputSet files = new OutputSet(standardOutput, Stream.ofNullable(file).toList())) {
      files.text(output).write(draw(text, usage).getBytes(StandardCharsets.US_ASCII));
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
    String draw(String text, Usage usage) {
      String bare = text.replaceFirst("\\$$", "");
      usage.refuseIf(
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
    String draw(String text, Usage usage) {
      return Drawings.automaton(text);
    }
  }
}
