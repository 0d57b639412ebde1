package bio.burrow.cli.repeats;

import bio.burrow.io.FileException;
import bio.burrow.io.output.OutputSet;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Files that appear in a folder together, once all are whole. Until then what the folder held is
 * untouched, and a folder that had to be made is taken away again on failure.
 */
final class OutputFolder implements Closeable {
  private final Path folder;
  private final boolean made;
  private final OutputSet files;

  OutputFolder(Path folder, List<Path> inputs) throws IOException {
    files = new OutputSet(OutputStream.nullOutputStream(), inputs);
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

  OutputStream create(String name) throws IOException {
    return files.text(folder.resolve(name));
  }

  void commit() throws IOException {
    files.commit();
  }

  @Override
  public void close() throws IOException {
    files.close();
    if (made) {
      folder.toFile().delete(); // It fails, as it should, if the folder has files.
    }
  }
}
