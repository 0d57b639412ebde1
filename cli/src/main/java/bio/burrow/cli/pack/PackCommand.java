package bio.burrow.cli.pack;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Threads;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Compression;
import bio.burrow.io.output.OutputSet;
import bio.burrow.pack.PackWriter;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow pack}. */
@Command(
    name = "pack",
    description = "Packs a file without loss. It is made for collections of related genomes.",
    sortOptions = false,
    footer = {"%nExample:", "  cat strains/*.fa | burrow pack - -o strains.fa.bpk"})
public final class PackCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "Any file; - is standard input.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.bpk",
      description = "It appears only once it is whole; - is standard output.")
  private Path output = Path.of("-");

  @Mixin private Memory memory = new Memory();
  @Mixin private Threads threads = new Threads();

  public PackCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String name = ByteSource.nameOf(file);
    try (OutputSet files = new OutputSet(standardOutput, List.of(file));
        BufferedInputStream in = RawInput.open(file)) {
      OutputStream out = files.raw(output);
      PackWriter packer =
          new PackWriter(
              ByteSource.isStandardInput(file) ? 0 : ByteSource.sizeOf(file),
              name,
              threads.orAllCores(),
              memory.limit(),
              console);
      if (Compression.of(in) != Compression.NONE) {
        console.warn(
            name
                + " is compressed already, and will not shrink; pack its uncompressed bytes instead");
      }
      packer.pack(in, new BufferedOutputStream(out));
      files.commit();
    }
    return 0;
  }
}
