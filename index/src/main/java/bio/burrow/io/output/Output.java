package bio.burrow.io.output;

import bio.burrow.io.FileException;
import bio.burrow.io.ScratchFile;
import bio.burrow.io.input.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes. A file gets its name only on {@link #commit}. A descriptor, a pipe or a
 * device is written as it is.
 */
public final class Output extends OutputStream {
  /** The reader has gone, as head does once it has enough. */
  public static final class PipeClosed extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final String name;
  private final OutputStream stream;
  private final @Nullable PendingFile file;

  private Output(String name, OutputStream stream, @Nullable PendingFile file) {
    this.name = name;
    this.stream = stream;
    this.file = file;
  }

  static Output open(Path path, OutputStream standardOutput) throws IOException {
    OptionalInt descriptor = Descriptors.namedBy(path);
    if (descriptor.orElse(0) == Descriptors.OUTPUT) {
      return new Output("standard output", standardOutput, null);
    }
    if (!isFile(path)) {
      try {
        return new Output(
            path.toString(),
            descriptor.isPresent()
                ? Descriptors.open(descriptor.getAsInt())
                : Descriptors.watched(Files.newOutputStream(path, StandardOpenOption.WRITE), path),
            null);
      } catch (IOException e) {
        throw FileException.of(path, "cannot write", e);
      }
    }
    PendingFile file = new PendingFile(path);
    return new Output(path.toString(), Channels.newOutputStream(file.channel()), file);
  }

  /** Whether this is the name of a file, and not of a descriptor, a pipe or a device. */
  public static boolean isFile(Path path) throws IOException {
    return Descriptors.namedBy(path).isEmpty()
        && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path));
  }

  public static boolean namesFasta(Path path) {
    return path.toString().matches("(?is).*\\.(fa|fasta|fna)(\\.gz)?");
  }

  /** Where temporary data for an output goes: beside it, since that disk must have room anyway. */
  public static Path scratchFolder(Path path) throws IOException {
    return isFile(path) ? path.resolveSibling(".") : ScratchFile.usualFolder();
  }

  /** Refuses an output that is one of the inputs, under any name or descriptor. */
  public static void refuseInputs(Path output, List<Path> inputs) throws IOException {
    if (isAmong(output, inputs)) {
      throw new FileException(
          output.toString().equals("-") ? "standard output" : output,
          "is also an input; choose another name for the output");
    }
  }

  static boolean isAmong(Path output, List<Path> inputs) throws IOException {
    Path written = placeOf(output);
    if (Files.isRegularFile(written)) {
      for (Path input : inputs) {
        Path read = ByteSource.isStandardInput(input) ? Descriptors.pathOf(0) : input;
        if (Files.exists(read) && Files.isSameFile(written, read)) {
          return true;
        }
      }
    }
    return false;
  }

  /** One name for all that lead to the same place. */
  public static Path placeOf(Path output) throws IOException {
    OptionalInt descriptor = Descriptors.namedBy(output);
    Path file =
        descriptor.isPresent()
            ? Descriptors.pathOf(descriptor.getAsInt())
            : PendingFile.linksFrom(output).getLast();
    if (Files.isRegularFile(file)) {
      return file.toRealPath();
    }
    Path folder = file.resolveSibling(".");
    return Files.isDirectory(folder)
        ? folder.toRealPath().resolve(String.valueOf(file.getFileName()))
        : file;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      throw e instanceof PipeClosed ? e : FileException.of(name, "cannot write", e);
    }
  }

  void force() throws IOException {
    try {
      stream.flush();
      if (file != null) {
        file.force();
      }
    } catch (IOException e) {
      throw FileException.of(name, "cannot write", e);
    }
  }

  void commit() throws IOException {
    try {
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw FileException.of(name, "cannot write", e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file == null) {
      stream.close();
    } else {
      file.close();
    }
  }
}
