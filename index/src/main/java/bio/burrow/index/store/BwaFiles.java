package bio.burrow.index.store;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Letters;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The reference inside a bwa index. Its .pac holds two bits a base, its .ann the contigs, and its
 * .amb the runs of other letters, where the .pac has random ones. The .pac stands for all three.
 */
public final class BwaFiles {
  private static final String PAC = ".pac";
  private static final int LINE_LENGTH = 60;

  private record Entry(String header, long length) {}

  private record Run(long start, long end, byte letter) {}

  private final Path pac;
  private final List<Entry> contigs = new ArrayList<>();
  private final Deque<Run> runs = new ArrayDeque<>();

  private BwaFiles(Path pac) throws IOException {
    this.pac = pac;
    long length = readContigs(sibling(pac, ".ann"));
    readRuns(sibling(pac, ".amb"), length);
    if (ByteSource.sizeOf(pac) != length / 4 + 2) {
      throw new FileException(
          pac,
          "does not hold the " + length + " bases that its .ann lists; copy the bwa index again");
    }
  }

  /** The .pac of a bwa prefix, if there is one. */
  static Optional<Path> at(Path prefix) {
    return Stream.of(".64" + PAC, PAC)
        .map(suffix -> Path.of(prefix + suffix))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** What a name stands for: itself, or where there is no such file, the .pac of a bwa prefix. */
  public static Path orItself(Path named) {
    return Files.exists(named) && !Files.isDirectory(named) ? named : at(named).orElse(named);
  }

  static boolean isPac(Path file) {
    return file.toString().endsWith(PAC);
  }

  static List<Path> all(Path pac) {
    return List.of(pac, sibling(pac, ".ann"), sibling(pac, ".amb"));
  }

  /** The reference as FASTA. */
  static ByteSource open(Path pac) throws IOException {
    BwaFiles files = new BwaFiles(pac);
    long letters = files.contigs.stream().mapToLong(Entry::length).sum();
    return new ByteSource(pac.toString(), letters + letters / LINE_LENGTH, () -> files.new Fasta());
  }

  private static Path sibling(Path pac, String suffix) {
    String name = pac.toString();
    return Path.of(name.substring(0, name.length() - PAC.length()) + suffix);
  }

  private long readContigs(Path file) throws IOException {
    Table table = new Table(file);
    long end = 0;
    for (int line = 1; line < 2 * table.number(0, 1); line += 2) {
      table.require(table.number(line + 1, 0) == end, line + 1);
      contigs.add(
          new Entry(
              table.field(line, 1, 2).replaceFirst(" \\(null\\)$", ""), table.number(line + 1, 1)));
      end += contigs.getLast().length;
    }
    table.require(table.number(0, 0) == end, 0);
    return end;
  }

  private void readRuns(Path file, long length) throws IOException {
    Table table = new Table(file);
    table.require(table.number(0, 0) == length, 0);
    long end = 0;
    for (int line = 1; line <= table.number(0, 2); line++) {
      long start = table.number(line, 0);
      table.require(start >= end && start + table.number(line, 1) <= length, line);
      end = start + table.number(line, 1);
      byte letter = (byte) table.field(line, 2, 3).charAt(0);
      runs.add(new Run(start, end, Letters.normalizeInGenome(letter) > 0 ? letter : (byte) 'N'));
    }
  }

  /** The lines of a .ann or a .amb, whose fields are parted by one space. */
  private static final class Table {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,15}");

    private final Path file;
    private final List<String> lines;

    Table(Path file) throws IOException {
      this.file = file;
      try {
        lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
      } catch (IOException e) {
        throw FileException.of(file, "cannot read this part of the bwa index", e);
      }
    }

    /** The last of {@code count} fields takes the rest of the line. */
    String field(int line, int column, int count) throws FileException {
      require(line < lines.size(), line);
      String[] fields = lines.get(line).split(" ", count);
      require(fields.length == count && !fields[column].isEmpty(), line);
      return fields[column];
    }

    long number(int line, int column) throws FileException {
      String text = field(line, column, 3);
      require(NUMBER.matcher(text).matches(), line);
      return Long.parseLong(text);
    }

    void require(boolean holds, int line) throws FileException {
      if (!holds) {
        throw new FileException(
            file,
            "line " + (line + 1) + " is missing or not as bwa writes it; copy the bwa index again");
      }
    }
  }

  /** Makes the text a line at a time. */
  private final class Fasta extends InputStream {
    private final DataInputStream packed =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(pac), 1 << 16));
    private final Iterator<Entry> remaining = contigs.iterator();
    private ByteBuffer line = ByteBuffer.allocate(0);
    private long position;
    private long contigEnd;
    private int fourBases;

    Fasta() throws IOException {}

    @Override
    public int read() throws IOException {
      return hasMore() ? line.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!hasMore()) {
        return -1;
      }
      int count = Math.min(length, line.remaining());
      line.get(into, offset, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      packed.close();
    }

    private boolean hasMore() throws IOException {
      if (!line.hasRemaining() && position < contigEnd) {
        line = ByteBuffer.wrap(nextLetters());
      } else if (!line.hasRemaining() && remaining.hasNext()) {
        Entry contig = remaining.next();
        contigEnd += contig.length;
        line = StandardCharsets.ISO_8859_1.encode(">" + contig.header + "\n");
      }
      return line.hasRemaining();
    }

    private byte[] nextLetters() throws IOException {
      byte[] letters = new byte[(int) Math.min(LINE_LENGTH, contigEnd - position) + 1];
      for (int i = 0; i < letters.length - 1; i++, position++) {
        fourBases = position % 4 == 0 ? packed.readUnsignedByte() : fourBases << 2;
        while (!runs.isEmpty() && runs.getFirst().end <= position) {
          runs.removeFirst();
        }
        boolean inRun = !runs.isEmpty() && runs.getFirst().start <= position;
        letters[i] = inRun ? runs.getFirst().letter : Bases.letter(fourBases >>> 6 & 3);
      }
      letters[letters.length - 1] = '\n';
      return letters;
    }
  }
}
