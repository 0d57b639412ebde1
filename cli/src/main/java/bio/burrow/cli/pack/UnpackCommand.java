package bio.burrow.cli.pack;

import bio.burrow.cli.common.Threads;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Compression;
import bio.burrow.io.output.OutputSet;
import bio.burrow.io.pack.PackReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow unpack}. */
@Command(
    name = "unpack",
    description = "Gives back the bytes that burrow pack was given.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow unpack strains.fa.bpk -o strains.fa"})
public final class UnpackCommand implements Callable<Integer> {
  private final OutputStream standardOutput;

  @Parameters(paramLabel = "FILE.bpk", description = "- is standard input.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "It appears only once it is whole. Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  public UnpackCommand(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  @Override
  public Integer call() throws IOException {
    try (OutputSet files = new OutputSet(standardOutput, List.of(file));
        BufferedInputStream packed = RawInput.open(file);
        InputStream in = new PackReader(packed, threads.orAllCores())) {
      if (Compression.of(packed) != Compression.BPK) {
        throw new FileException(ByteSource.nameOf(file), "is not a file of burrow pack");
      }
      byte[] buffer = new byte[1 << 18];
      int count = read(in, buffer);
      // What was gzip when it was packed is not compressed twice.
      boolean isGzip =
          Compression.of(new BufferedInputStream(new ByteArrayInputStream(buffer, 0, count)))
              == Compression.GZIP;
      OutputStream out = isGzip ? files.raw(output) : files.text(output);
      for (; count > 0; count = read(in, buffer)) {
        out.write(buffer, 0, count);
      }
      files.commit();
    }
    return 0;
  }

  private int read(InputStream in, byte[] buffer) throws FileException {
    try {
      return in.readNBytes(buffer, 0, buffer.length);
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(ByteSource.nameOf(file), Compression.BPK.explain(e));
    }
  }
}
