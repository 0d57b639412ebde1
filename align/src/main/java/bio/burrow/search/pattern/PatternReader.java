package bio.burrow.search.pattern;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.TextLines;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Streams patterns from FASTA, FASTQ or a file with one a line. */
public final class PatternReader {
  /** A pattern with no name is named by its letters, unless they are more than this. */
  private static final int LONGEST_NAME = 200;

  /** Takes each pattern. */
  public interface Sink {
    void accept(SearchPattern pattern) throws IOException;
  }

  private final ByteSource source;
  private final Tolerance tolerance;
  private final Sink sink;
  private long count;

  public PatternReader(ByteSource source, Tolerance tolerance, Sink sink) {
    this.source = source;
    this.tolerance = tolerance;
    this.sink = sink;
  }

  public static String nameFor(String letters, long number) {
    return letters.length() <= LONGEST_NAME ? letters : "pattern" + number;
  }

  public void readAll() throws IOException {
    if (source.firstLetter() == '@') {
      RecordCutter.forEach(
          source,
          read ->
              add(
                  read.name(),
                  new String(read.bases(), StandardCharsets.US_ASCII),
                  read.qualities()));
    } else {
      readLines(source.firstLetter() == '>');
    }
    if (count == 0) {
      throw new FileException(source.name(), "has no patterns");
    }
  }

  /**
   * The parser of references would not do for FASTA here, since it refuses '?' and takes X for N.
   */
  private void readLines(boolean fasta) throws IOException {
    TextLines lines = new TextLines(source, RecordCutter.MAX_BASES);
    String name = null;
    StringBuilder letters = new StringBuilder();
    while (lines.advance()) {
      if (fasta && lines.startsWith('>')) {
        addIfNamed(name, letters);
        name = lines.firstWord(1);
      } else if (fasta) {
        letters.append(lines.text());
      } else {
        add("", lines.text(), new byte[0]);
      }
      if (letters.length() > RecordCutter.MAX_BASES) {
        throw new FileException(
            source.name(),
            "pattern "
                + (count + 1)
                + " is longer than the limit of "
                + RecordCutter.MAX_BASES
                + " letters; is this the reference?");
      }
    }
    addIfNamed(name, letters);
  }

  private void addIfNamed(@Nullable String name, StringBuilder letters) throws IOException {
    if (name != null) {
      add(name, letters.toString(), new byte[0]);
      letters.setLength(0);
    }
  }

  private void add(String given, String letters, byte[] qualities) throws IOException {
    count++;
    String name = given.isEmpty() ? nameFor(letters, count) : given;
    SearchPattern pattern;
    try {
      pattern = SearchPattern.of(name, letters, qualities, tolerance);
    } catch (IllegalArgumentException e) {
      throw new FileException(
          source.name(), "pattern " + count + " (" + name + "): " + e.getMessage());
    }
    sink.accept(pattern);
  }
}
