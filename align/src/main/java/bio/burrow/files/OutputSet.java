package bio.burrow.files;

import bio.burrow.index.work.FileException;
import bio.burrow.sam.BgzfStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Outputs that get their names together, once all are whole. */
public final class OutputSet implements Closeable {
  private final OutputStream standardOutput;
  private final List<Output> files = new ArrayList<>();
  private final List<Closeable> endings = new ArrayList<>();
  private final List<Path> outdated = new ArrayList<>();

  public OutputSet(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  /** An output that gets the bytes as they are, with no buffer. */
  public OutputStream raw(Path path) throws IOException {
    files.add(Output.open(path, standardOutput));
    return files.getLast();
  }

  /**
   * A buffered output. A name that ends in .gz gets BGZF: gzip that tabix and samtools can index.
   */
  public OutputStream text(Path path) throws IOException {
    if (path.toString().endsWith(".gz")) {
      OutputStream packed = new BgzfStream(raw(path));
      endings.add(packed);
      return packed;
    }
    OutputStream buffered = new BufferedOutputStream(raw(path), 1 << 16);
    endings.add(buffered::flush);
    return buffered;
  }

  /** Names an older file that must never stand beside the new ones, such as an index. */
  public void outdates(Path path) {
    outdated.add(path);
  }

  public void commit() throws IOException {
    for (Closeable ending : endings) {
      ending.close();
    }
    for (Path path : outdated) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        throw FileException.of(path, "cannot replace", e);
      }
    }
    for (Output file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (Output file : files) {
      file.close();
    }
  }
}
