package bio.burrow.run.targeted;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the regions of a BED file, or of Picard's interval list, which counts from 1. */
final class BedFile {
  private static final int LONGEST_LINE = 1 << 20;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern NO_REGION =
      Pattern.compile("#.*|(?:track|browser)(?:\\s+\\D.*)?", Pattern.DOTALL);
  private static final int NAME = 3;

  /**
   * One row.
   *
   * @param start on the reference's axis
   * @param more the columns from the name on
   */
  record Region(Contig contig, long start, long end, List<String> more, long line) {
    String name() {
      return more.isEmpty() || more.getFirst().matches("\\.?")
          ? contig.name() + ":" + (start - contig.start() + 1) + "-" + (end - contig.start())
          : more.getFirst();
    }
  }

  private final String file;
  private final Map<String, Contig> contigs = new LinkedHashMap<>();
  private boolean isIntervalList;

  private BedFile(String file, Reference reference) {
    this.file = file;
    isIntervalList = file.matches(".*\\.interval_list(\\.gz)?");
    reference.contigs().forEach(contig -> contigs.put(contig.name(), contig));
  }

  /** In the order of the file. There is at least one. */
  static List<Region> read(Path path, Reference reference) throws IOException {
    try (ByteSource source = ByteSource.open(path)) {
      return new BedFile(source.name(), reference).regions(new TextLines(source, LONGEST_LINE));
    }
  }

  private List<Region> regions(TextLines lines) throws IOException {
    List<Region> regions = new ArrayList<>();
    while (lines.advance()) {
      isIntervalList |= lines.startsWith('@');
      if (!lines.startsWith('@')
          && !lines.startsWith('#')
          && !NO_REGION.matcher(lines.text()).matches()) {
        String text = lines.text();
        List<String> cells =
            Stream.of(text.split(text.contains("\t") ? "\t" : " +")).map(String::strip).toList();
        boolean isHeader =
            regions.isEmpty()
                && cells.size() >= NAME
                && !contigs.containsKey(cells.getFirst())
                && (cells.get(1) + cells.get(2)).matches("\\D+");
        if (!isHeader) {
          regions.add(regionOf(cells, lines.number()));
        }
      }
    }
    if (regions.isEmpty()) {
      throw new FileException(file, "it has no regions");
    }
    return regions;
  }

  private Region regionOf(List<String> cells, long line) throws FileException {
    if (cells.size() < NAME
        || !NUMBER.matcher(cells.get(1)).matches()
        || !NUMBER.matcher(cells.get(2)).matches()) {
      throw new FileException(
          file,
          "line " + line + " does not start with a contig, a start and an end, with tabs between");
    }
    Contig contig = contigs.get(cells.getFirst());
    if (contig == null) {
      throw new FileException(
          file,
          "line "
              + line
              + " names the contig '"
              + cells.getFirst()
              + "', which the reference lacks; it has '"
              + nearestTo(cells.getFirst())
              + "'");
    }
    long start = Long.parseLong(cells.get(1)) - (isIntervalList ? 1 : 0);
    long end = Long.parseLong(cells.get(2));
    if (start < 0 || start >= end || end > contig.length()) {
      throw new FileException(
          file,
          "line "
              + line
              + ": "
              + cells.get(1)
              + " to "
              + end
              + " is no range of bases in '"
              + contig.name()
              + "', which has "
              + contig.length());
    }
    // An interval list has the strand before the name.
    return new Region(
        contig,
        contig.start() + start,
        contig.start() + end,
        cells.subList(Math.min(cells.size(), isIntervalList ? NAME + 1 : NAME), cells.size()),
        line);
  }

  private String nearestTo(String name) {
    return contigs.keySet().stream()
        .filter(other -> stemOf(other).equals(stemOf(name)))
        .findFirst()
        .orElse(contigs.keySet().iterator().next());
  }

  private static String stemOf(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^chr|\\.\\d+$", "").replaceAll("^mt$", "m");
  }
}
