package bio.burrow.io.output;

import bio.burrow.io.FileException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outputs of one job. They get their names together, once all are whole, and none is an input.
 */
public final class OutputSet implements Closeable {
  /** What the names of other tools' indexes add to that of their file. */
  private static final List<String> INDEX_ENDINGS =
      List.of(".bai", ".csi", ".crai", ".tbi", ".fai", ".gzi");

  private final OutputStream standardOutput;
  private final List<Path> inputs;
  private final List<Path> names = new ArrayList<>();
  private final List<Output> files = new ArrayList<>();
  private final List<Closeable> endings = new ArrayList<>();

  public OutputSet(OutputStream standardOutput, List<Path> inputs) {
    this.standardOutput = standardOutput;
    this.inputs = new ArrayList<>(inputs);
  }

  /** Adds an input that has only now come to light. */
  public void protect(Path input) throws IOException {
    inputs.add(input);
    for (Path name : names) {
      Output.refuseInputs(name, List.of(input));
    }
  }

  /** An output that gets the bytes as they are, with no buffer. */
  public OutputStream raw(Path path) throws IOException {
    Output.refuseInputs(path, inputs);
    names.add(path);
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

  public void commit() throws IOException {
    for (Closeable ending : endings) {
      ending.close();
    }
    for (Output file : files) {
      file.force();
    }
    for (Path name : names) {
      deleteOlderIndexes(name);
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

  /** samtools would take an older file's index for the new one's, and give wrong records. */
  private void deleteOlderIndexes(Path output) throws IOException {
    for (Path name : Output.isFile(output) ? PendingFile.linksFrom(output) : List.<Path>of()) {
      for (Path index : indexesOf(name.toString())) {
        try {
          if (Files.isRegularFile(index) && !Output.isAmong(index, inputs)) {
            Files.delete(index);
          }
        } catch (IOException e) {
          throw FileException.of(index, "cannot remove this index of the older file", e);
        }
      }
    }
  }

  /** Picard names an index by replacing the file's ending, and samtools looks there too. */
  private static List<Path> indexesOf(String file) {
    return Stream.concat(
            INDEX_ENDINGS.stream().map(ending -> file + ending),
            Stream.of(
                file.replaceFirst("\\.bam$", ".bai"),
                file.replaceFirst("\\.bam$", ".csi"),
                file.replaceFirst("\\.cram$", ".crai")))
        .filter(name -> !name.equals(file))
        .map(Path::of)
        .toList();
  }
}
