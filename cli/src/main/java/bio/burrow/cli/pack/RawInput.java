package bio.burrow.cli.pack;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The bytes of a file as they lie on disk. A failure to read them names the file. */
final class RawInput extends FilterInputStream {
  private final String name;

  private RawInput(String name, InputStream in) {
    super(in);
    this.name = name;
  }

  static BufferedInputStream open(Path file) throws IOException {
    if (!ByteSource.isStandardInput(file)) {
      ByteSource.sizeOf(file);
    }
    return new BufferedInputStream(
        new RawInput(ByteSource.nameOf(file), ByteSource.openRaw(file)), 1 << 16);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return in.read(into, offset, length);
    } catch (IOException e) {
      throw FileException.of(name, "cannot read", e);
    }
  }

  /** A channel's would fail on a pipe. */
  @Override
  public int available() {
    return 0;
  }
}
