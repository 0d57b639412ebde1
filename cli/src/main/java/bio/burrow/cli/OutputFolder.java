package bio.burrow.cli;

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

/**
 * Files that appear in a folder together, once all are whole. Until then what the folder held is
 * untouched, and a folder that had to be made is taken away again on failure.
 */
final class OutputFolder implements Closeable {
  private final Path folder;
  private final boolean made;
  private final List<Output> files = new ArrayList<>();
  private final List<Closeable> endings = new ArrayList<>();

  OutputFolder(Path folder) throws IOException {
    this.folder = folder;
    made = !Files.exists(folder);
    if (!made && !Files.isDirectory(folder)) {
      throw new FileException(folder, "is a file; name a folder");
    }
    try {
      if (made) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileException.of(folder, "cannot make the folder", e);
    }
  }

  /** A name that ends in .gz gets BGZF: gzip that tabix and samtools can index. */
  OutputStream create(String name) throws IOException {
    Output file = Output.open(folder.resolve(name), OutputStream.nullOutputStream());
    files.add(file);
    if (name.endsWith(".gz")) {
      OutputStream packed = new BgzfStream(file);
      endings.add(packed);
      return packed;
    }
    OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
    endings.add(buffered::flush);
    return buffered;
  }

  void commit() throws IOException {
    for (Closeable ending : endings) {
      ending.close();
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
    if (made) {
      folder.toFile().delete(); // It fails, as it should, if the folder has files.
    }
  }
}
