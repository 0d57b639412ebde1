package bio.burrow.files;

import bio.burrow.index.work.FileException;
import bio.burrow.index.work.PendingFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes. A file gets its name only on {@link #commit}. Standard output, a pipe or a
 * device is written as it is.
 */
public final class Output extends OutputStream {
  /** The reader has gone, as head does once it has enough. */
  public static final class PipeClosed extends IOException {
    private static final long serialVersionUID = 1;
  }

  private static final Set<String> STANDARD_NAMES = Set.of("-", "/dev/stdout", "/dev/fd/1");

  private final String name;
  private final OutputStream stream;
  private final @Nullable PendingFile file;

  private Output(String name, OutputStream stream, @Nullable PendingFile file) {
    this.name = name;
    this.stream = stream;
    this.file = file;
  }

  public static Output open(Path path, OutputStream standardOutput) throws IOException {
    if (STANDARD_NAMES.contains(path.toString())) {
      return new Output("standard output", standardOutput, null);
    }
    if (!isFile(path)) {
      try {
        return new Output(
            path.toString(), Files.newOutputStream(path, StandardOpenOption.WRITE), null);
      } catch (IOException e) {
        throw FileException.of(path, "cannot write", e);
      }
    }
    PendingFile file = new PendingFile(path);
    return new Output(path.toString(), Channels.newOutputStream(file.channel()), file);
  }

  /** Whether this is the name of a file, and not of standard output, a pipe or a device. */
  public static boolean isFile(Path path) {
    return !STANDARD_NAMES.contains(path.toString())
        && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path));
  }

  public static boolean namesFasta(Path path) {
    return path.toString().matches("(?is).*\\.(fa|fasta|fna)(\\.gz)?");
  }

  /** Where temporary data for an output goes: beside it, since that disk must have room anyway. */
  public static Path scratchFolder(Path path) {
    String temporary =
        Objects.requireNonNullElse(System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir"));
    return isFile(path) ? path.resolveSibling(".") : Path.of(temporary);
  }

  /** Refuses an output that would replace one of the inputs. */
  public static void refuseToReplace(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new FileException(output, "is also an input; choose another name for the output");
      }
    }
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
      throw "Broken pipe".equals(e.getMessage())
          ? new PipeClosed()
          : FileException.of(name, "cannot write", e);
    }
  }

  public void commit() throws IOException {
    try {
      stream.flush();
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
