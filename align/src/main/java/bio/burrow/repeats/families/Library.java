package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.Letters;
import bio.burrow.repeats.similarity.CopyFinder;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The user's consensuses, from FASTA with headers such as {@code >AluY#SINE/Alu}, or as RepBase has
 * them.
 */
public record Library(List<Entry> entries) {
  public static final Library NONE = new Library(List.of());

  private static final int LONGEST = 1_000_000;
  private static final int MOST_ENTRIES = CopyFinder.MOST_FAMILIES / 2;
  private static final long MOST_BASES = 50_000_000;

  /** One consensus, in upper-case IUPAC letters. */
  public record Entry(String name, String kind, ByteArrayList letters) {
    byte[] codes() {
      byte[] codes = letters.toByteArray();
      for (int at = 0; at < codes.length; at++) {
        codes[at] = Bases.code(codes[at]);
      }
      return codes;
    }
  }

  public static Library read(ByteSource source, Observer observer) throws IOException {
    FastaParser parser = new FastaParser(source, observer);
    Reader reader = new Reader(parser);
    parser.parse(reader);
    List<Entry> entries =
        reader.entries.values().stream().filter(entry -> !entry.letters.isEmpty()).toList();
    if (entries.isEmpty()) {
      throw new FileException(source.name(), "the library has no bases");
    }
    return new Library(entries);
  }

  public long bases() {
    return entries.stream().mapToLong(entry -> entry.letters.size()).sum();
  }

  private static final class Reader implements FastaParser.Handler {
    final Map<String, Entry> entries = new LinkedHashMap<>();
    private final FastaParser parser;
    private ByteArrayList current = new ByteArrayList();
    private long bases;

    Reader(FastaParser parser) {
      this.parser = parser;
    }

    @Override
    public void begin(String header, byte[] description) throws FileException {
      String[] parts = header.split("#", 2);
      current = new ByteArrayList();
      if (parts[0].isEmpty() || header.chars().anyMatch(Character::isISOControl)) {
        throw parser.fault("the consensus has no name, or one with a control character");
      }
      if (entries.put(
              parts[0],
              new Entry(
                  parts[0],
                  parts.length < 2 || parts[1].isEmpty()
                      ? RepbaseClasses.of(new String(description, StandardCharsets.UTF_8))
                      : parts[1],
                  current))
          != null) {
        throw parser.fault("an earlier consensus has the same name; rename one of them");
      }
      checkLimits();
    }

    @Override
    public void letters(byte[] bytes, int from, int to) throws FileException {
      for (int at = from; at < to; at++) {
        current.add(Letters.normalizeInGenome(bytes[at]));
      }
      bases += to - from;
      checkLimits();
    }

    private void checkLimits() throws FileException {
      if (current.size() > LONGEST || bases > MOST_BASES || entries.size() > MOST_ENTRIES) {
        throw parser.fault(
            "the library is past its limit of "
                + MOST_ENTRIES
                + " consensuses, "
                + LONGEST
                + " bases in one, or "
                + MOST_BASES
                + " in all");
      }
    }
  }
}
