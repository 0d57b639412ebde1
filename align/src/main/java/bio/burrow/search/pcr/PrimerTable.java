package bio.burrow.search.pcr;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Utf8;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads primer pairs from a table as a spreadsheet saves it. The columns are a name and two
 * primers, unless a header names them.
 */
public final class PrimerTable {
  private static final int MOST_BYTES = 1 << 24;
  private static final String DELIMITERS = "\t,; ";
  private static final Pattern FORWARD =
      Pattern.compile("(?i).*(forward|fwd|left|(?<![a-z])(f|fw|for|fp|sense)(?![a-z])).*");
  private static final Pattern REVERSE =
      Pattern.compile("(?i).*(reverse|right|antisense|(?<![a-z])(r|rv|rev|rp)(?![a-z])).*");
  private static final Pattern NAME = Pattern.compile("(?i).*(name|(?<![a-z])id(?![a-z])).*");

  /** Order forms part the letters in threes, and mark the ends. */
  private static final Pattern BLANK = Pattern.compile("[\\h\\v]+");

  private static final Pattern ORNAMENT =
      Pattern.compile("^5['\u2019\u2032]?-?|-?3['\u2019\u2032]?$");

  private static final Pattern COMMENT = Pattern.compile("(?m)^# *(.*)");

  /** A cell with this is meant as a primer, so its row is no title or header. */
  private static final Pattern BASES = Pattern.compile("(?i)[ACGTU]{6}");

  private record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column).strip() : "";
    }

    /** A name may start with '#' too, so a row with two primers is none. */
    boolean isComment() {
      return cell(0).startsWith("#")
          && primers().length < 2
          && !(cells.size() > 2 && isPrimer(cell(1)));
    }

    boolean namesPrimers() {
      return cells.stream().anyMatch(FORWARD.asMatchPredicate())
          && cells.stream().anyMatch(REVERSE.asMatchPredicate());
    }

    /** The columns that seem to hold primers. */
    int[] primers() {
      return IntStream.range(0, cells.size()).filter(column -> isPrimer(cell(column))).toArray();
    }
  }

  private final String file;
  private final Tolerance tolerance;

  private PrimerTable(String file, Tolerance tolerance) {
    this.file = file;
    this.tolerance = tolerance;
  }

  public static List<PrimerPair> read(ByteSource source, Tolerance tolerance) throws IOException {
    source.refuseOtherEncodings();
    byte[] bytes = source.asStream().readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new FileException(
          source.name(),
          "is longer than the limit of " + MOST_BYTES + " bytes; is this the reference?");
    }
    try {
      return new PrimerTable(source.name(), tolerance)
          .pairsOf(Utf8.decode(bytes, 0, bytes.length).replace("\uFEFF", ""));
    } catch (CharacterCodingException e) {
      throw new FileException(source.name(), Utf8.refusal("the table"));
    }
  }

  private static boolean isPrimer(String cell) {
    String letters = lettersOf(cell);
    return BASES.matcher(letters).find() || letters.matches("(?i)[ACGTURYKMSWBDHVN]{10,}");
  }

  /** Inosine pairs with any base. */
  private static String lettersOf(String cell) {
    return ORNAMENT
        .matcher(BLANK.matcher(cell).replaceAll(""))
        .replaceAll("")
        .replaceAll("[Ii]", "N");
  }

  private List<PrimerPair> pairsOf(String text) throws IOException {
    List<Row> rows =
        rowsOf(COMMENT.matcher(text).replaceAll(line -> Matcher.quoteReplacement(tidied(line))));
    int first =
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).primers().length > 0 && !rows.get(row).isComment())
            .findFirst()
            .orElseThrow(
                () ->
                    new FileException(
                        file,
                        "has no primers; each row needs a name, a forward and a reverse primer"));
    int[] columns = columnsOf(headerAmong(rows.subList(0, first)), rows.get(first));
    List<PrimerPair> pairs = new ArrayList<>();
    for (Row row :
        rows.subList(first, rows.size()).stream().filter(row -> !row.isComment()).toList()) {
      String name = row.cell(columns[0]).replaceAll("\\p{Cntrl}+", " ");
      if (name.isEmpty()) {
        throw fault(row, "the pair has no name");
      }
      pairs.add(
          new PrimerPair(
              name,
              primer(row, name, columns[1], "forward"),
              primer(row, name, columns[2], "reverse")));
    }
    return pairs;
  }

  /** A comment's quotes need not be closed, and its '#' is no column. */
  private static String tidied(MatchResult line) {
    return BASES.matcher(line.group()).find()
        ? line.group()
        : "#" + line.group(1).replace("\"", "");
  }

  /** The last row before the primers, but for comments that name no columns. */
  private static Row headerAmong(List<Row> rows) {
    return rows.reversed().stream()
        .filter(row -> !row.isComment() || row.namesPrimers())
        .findFirst()
        .orElse(new Row(0, List.of()));
  }

  /** By the delimiter that gives the most rows two primers and a name. */
  private List<Row> rowsOf(String text) throws IOException {
    List<Row> best = null;
    long most = -1;
    String flaw = "";
    for (char delimiter : DELIMITERS.toCharArray()) {
      try {
        List<Row> rows = split(text, delimiter);
        long whole =
            rows.stream()
                .filter(row -> row.cells.size() > 2)
                .mapToLong(row -> Math.min(2, row.primers().length))
                .sum();
        if (whole > most) {
          most = whole;
          best = rows;
        }
      } catch (UncheckedIOException e) {
        flaw = String.valueOf(OrderedPool.rethrow(e).getMessage());
      }
    }
    if (best == null || (most == 0 && !flaw.isEmpty())) {
      throw new FileException(file, "is no table: " + flaw);
    }
    return best;
  }

  private static List<Row> split(String text, char delimiter) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get())) {
      for (CSVRecord record : parser) {
        if (record.stream().anyMatch(cell -> !cell.isBlank())) {
          rows.add(
              new Row(
                  parser.getCurrentLineNumber(),
                  record.stream().filter(cell -> delimiter != ' ' || !cell.isEmpty()).toList()));
        }
      }
    }
    return rows;
  }

  /** Those of the name and of the two primers. */
  private int[] columnsOf(Row header, Row first) throws FileException {
    int[] primers = first.primers();
    int start =
        IntStream.range(0, first.cells.size())
            .filter(column -> !first.cell(column).isEmpty())
            .findFirst()
            .orElseThrow();
    int forward = named(header, FORWARD, IntStream.of(primers));
    int reverse = named(header, REVERSE, IntStream.of(primers).filter(column -> column != forward));
    int name =
        named(
            header,
            NAME,
            IntStream.range(0, first.cells.size())
                .filter(column -> column != forward && column != reverse));
    if (forward >= 0 && reverse >= 0) {
      return new int[] {name >= 0 ? name : start, forward, reverse};
    }
    if (IntStream.of(primers).filter(column -> column > start).count() > 2) {
      throw fault(
          first,
          "the row has over two sequences; add a header that names the forward and the reverse primer");
    }
    return primers.length == 2 && primers[0] > start
        ? new int[] {Math.max(name, start), primers[0], primers[1]}
        : new int[] {start, start + 1, start + 2};
  }

  private static int named(Row header, Pattern title, IntStream columns) {
    return columns
        .filter(column -> title.matcher(header.cell(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  private SearchPattern primer(Row row, String name, int column, String role) throws FileException {
    if (row.cell(column).isEmpty()) {
      throw fault(row, name + " has no " + role + " primer; each row needs a name and two primers");
    }
    try {
      return SearchPattern.of(name, lettersOf(row.cell(column)), new byte[0], tolerance);
    } catch (IllegalArgumentException e) {
      throw fault(row, "the " + role + " primer of " + name + ": " + e.getMessage());
    }
  }

  private FileException fault(Row row, String problem) {
    return new FileException(file, "line " + row.line + ": " + problem);
  }
}
