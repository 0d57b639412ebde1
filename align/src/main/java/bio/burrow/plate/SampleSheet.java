package bio.burrow.plate;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a sample sheet, as a person or a spreadsheet has saved it. */
public final class SampleSheet {
  private static final int MOST_BYTES = 1 << 24;
  private static final List<String> REQUIRED = List.of("sample", "lane", "reads");

  /** Controls, format marks and odd spaces. The two joiners are part of some scripts and emoji. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\\\\\p{Cc}\\p{Cf}\\p{Z}&&[^ \\u200C\\u200D]]");

  /**
   * One row.
   *
   * @param id that of its read group
   * @param files its one or two files, which may be missing
   */
  public record Lane(String id, List<Path> files, int row) {}

  /**
   * The rows of one name.
   *
   * @param key what stands for the name in file names
   */
  public record Sample(String name, String key, List<Lane> lanes) {}

  private record Row(int number, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final Path file;
  private final List<String> titles;
  private final Map<String, Sample> byKey = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final Set<Path> taken = new HashSet<>();

  private SampleSheet(Path file, List<String> titles) {
    this.file = file;
    this.titles = titles;
  }

  /** The samples in the order of their first rows. Paths are relative to the sheet. */
  public static List<Sample> read(Path file) throws IOException {
    List<Row> rows = rowsOf(file);
    SampleSheet sheet = new SampleSheet(file, titlesOf(rows.getFirst()));
    List<Row> below =
        rows.subList(1, rows.size()).stream()
            .filter(row -> !titlesOf(row).equals(sheet.titles))
            .toList();
    if (below.isEmpty()) {
      throw new FileException(file, "it has no row below the header");
    }
    // Some file systems do not tell upper case from lower.
    Map<String, Long> sharing =
        below.stream()
            .map(sheet::nameIn)
            .distinct()
            .collect(Collectors.groupingBy(name -> lower(keyOf(name)), Collectors.counting()));
    for (Row row : below) {
      String name = sheet.nameIn(row);
      CRC32 checksum = new CRC32();
      checksum.update(name.getBytes(StandardCharsets.UTF_8));
      sheet.add(
          row,
          name,
          keyOf(name)
              + (sharing.getOrDefault(lower(keyOf(name)), 0L) > 1
                  ? "-" + HexFormat.of().toHexDigits((int) checksum.getValue())
                  : ""));
    }
    return List.copyOf(sheet.byKey.values());
  }

  /** Refuses a sample of which a file is missing. */
  public static void requireFiles(Path sheet, Sample sample) throws FileException {
    for (Lane lane : sample.lanes) {
      for (Path reads : lane.files) {
        if (!Files.isRegularFile(reads)) {
          throw new FileException(sheet, "row " + lane.row + ": " + reads + " is not a file");
        }
      }
    }
  }

  /** A Mac may spell an accent apart from its letter. */
  private String nameIn(Row row) {
    return Normalizer.normalize(row.cell(titles.indexOf("sample")), Normalizer.Form.NFC);
  }

  private void add(Row row, String name, String key) throws IOException {
    refuseIf(
        row.cells.stream().skip(titles.size()).anyMatch(cell -> !cell.isEmpty()),
        row,
        "it has more cells than the header");
    for (String title : REQUIRED) {
      refuseIf(row.cell(titles.indexOf(title)).isEmpty(), row, "the cell '" + title + "' is empty");
    }
    for (String title : List.of("sample", "lane")) {
      Matcher unseen = UNSEEN.matcher(row.cell(titles.indexOf(title)));
      refuseIf(
          unseen.find(),
          row,
          "the cell '"
              + title
              + "' holds "
              + (unseen.hasMatch() ? nameOf(unseen.group().codePointAt(0)) : ""));
    }
    Sample sample =
        byKey.computeIfAbsent(lower(key), lowerKey -> new Sample(name, key, new ArrayList<>()));
    refuseIf(
        !sample.name.equals(name),
        row,
        "its sample and an earlier one would share the file name " + key);
    String id = key + "." + keyOf(row.cell(titles.indexOf("lane")));
    refuseIf(!ids.add(lower(id)), row, "an earlier row has the read group " + id + " too");
    List<Path> files = new ArrayList<>();
    for (String cell :
        Stream.of("reads", "mates")
            .map(title -> row.cell(titles.indexOf(title)))
            .filter(text -> !text.isEmpty())
            .toList()) {
      refuseIf(cell.indexOf(0) >= 0, row, "a file's name holds a NUL");
      Path named = file.toAbsolutePath().resolveSibling(cell);
      files.add(Files.exists(named) ? named.toRealPath() : named.normalize());
      refuseIf(!taken.add(files.getLast()), row, files.getLast() + " is named twice");
    }
    sample.lanes.add(new Lane(id, files, row.number));
  }

  private void refuseIf(boolean wrong, Row row, String cause) throws FileException {
    if (wrong) {
      throw new FileException(file, "row " + row.number + ": " + cause);
    }
  }

  /** File names reach job scripts and schedulers. */
  private static String keyOf(String name) {
    return name.replaceAll("^[.-]|[^A-Za-z0-9._-]", "_");
  }

  private static String nameOf(int letter) {
    String name =
        switch (letter) {
          case '\t' -> "tab";
          case '\n', '\r' -> "line break";
          case '\\' -> "backslash";
          default -> lower(Character.getName(letter));
        };
    return String.format(Locale.ROOT, "a %s (U+%04X)", name, letter);
  }

  private static List<String> titlesOf(Row row) {
    return row.cells.stream().map(SampleSheet::lower).toList();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The rows that are not blank, from the header on, under the separator that makes one. */
  private static List<Row> rowsOf(Path file) throws IOException {
    String text = textOf(file);
    String fault =
        "it must be CSV, with a row that names the columns sample, lane, reads and mates";
    for (char separator : ",;\t".toCharArray()) {
      List<Row> rows = new ArrayList<>();
      try (CSVParser parser =
          CSVParser.parse(
              text,
              CSVFormat.DEFAULT
                  .builder()
                  .setDelimiter(separator)
                  .setIgnoreEmptyLines(false)
                  .setIgnoreSurroundingSpaces(true)
                  .get())) {
        parser.forEach(
            record ->
                rows.add(
                    new Row(
                        (int) record.getRecordNumber(),
                        record.stream().map(String::strip).toList())));
      } catch (UncheckedIOException e) {
        fault =
            rows.stream().anyMatch(SampleSheet::isHeader)
                ? "row " + (rows.size() + 1) + ": a quote is not closed, or has text after it"
                : fault;
        continue;
      }
      List<Row> table =
          rows.stream()
              .dropWhile(row -> !isHeader(row))
              .filter(row -> row.cells.stream().anyMatch(cell -> !cell.isEmpty()))
              .toList();
      if (!table.isEmpty()) {
        // A mistyped title must not turn pairs into single reads.
        if (Collections.frequency(titlesOf(table.getFirst()), "mates") != 1) {
          throw new FileException(file, "it needs one column 'mates', left empty for single reads");
        }
        return table;
      }
    }
    throw new FileException(file, fault);
  }

  private static boolean isHeader(Row row) {
    return REQUIRED.stream().allMatch(title -> Collections.frequency(titlesOf(row), title) == 1);
  }

  private static String textOf(Path file) throws IOException {
    try (ByteSource source = ByteSource.open(file)) {
      byte[] bytes = source.asStream().readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new FileException(
            file, "is longer than the limit of " + MOST_BYTES + " bytes; is this the sheet?");
      }
      return Utf8.decode(bytes, 0, bytes.length).replaceFirst("\\A\\uFEFF?(sep=.)?", "");
    } catch (CharacterCodingException e) {
      throw new FileException(file, "it is not UTF-8; save it as CSV UTF-8");
    }
  }
}
