package bio.burrow.genes;

import htsjdk.tribble.TribbleException;
import htsjdk.tribble.gff.Gff3Codec;
import htsjdk.tribble.gff.Gff3Feature;
import htsjdk.tribble.readers.LineIteratorImpl;
import htsjdk.tribble.readers.SynchronousLineReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of a GTF or GFF3 file, which counts from 1.
 *
 * @param attributes a key may have several values
 */
record FeatureRow(
    String contig,
    String type,
    long start,
    long end,
    int strand,
    boolean isGtf,
    Map<String, List<String>> attributes) {
  private static final int COLUMNS = 9;
  private static final Pattern GFF3 = Pattern.compile("[^\\s=;\"]+=|\\.?$");
  private static final Set<String> KEYS =
      Set.of(
          "ID",
          "Parent",
          "biotype",
          "gene_id",
          "transcript_id",
          "gene_biotype",
          "gene_type",
          "transcript_biotype",
          "gbkey");

  /**
   * Reads GFF3 through htsjdk, which has no reader for GTF. Throws {@link IllegalArgumentException}
   * for a bad row.
   */
  static FeatureRow parse(String line) {
    String[] cells = line.split("\t", COLUMNS);
    if (cells.length < COLUMNS) {
      throw new IllegalArgumentException(
          "it does not have 9 columns with tabs between, as GTF and GFF3 do");
    }
    try {
      return GFF3.matcher(cells[8]).lookingAt()
          ? ofGff3(line)
          : new FeatureRow(
              cells[0].strip(),
              cells[2],
              Long.parseLong(cells[3].strip()),
              Long.parseLong(cells[4].strip()),
              strandOf(cells[6]),
              true,
              gtfAttributes(cells[8]));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("its start or its end is no whole number", e);
    } catch (IOException | TribbleException e) {
      throw new IllegalArgumentException(String.valueOf(e.getMessage()), e);
    }
  }

  /** The first value of a key, or an empty one. */
  String get(String key) {
    List<String> values = attributes.getOrDefault(key, List.of());
    return values.isEmpty() ? "" : values.getFirst();
  }

  boolean isRibosomal() {
    return type.startsWith("rRNA")
        || Stream.of("gene_biotype", "gene_type", "transcript_biotype", "biotype", "gbkey")
            .anyMatch(key -> get(key).endsWith("rRNA"));
  }

  private static FeatureRow ofGff3(String line) throws IOException {
    // Real files break the specification in attributes that do not matter here, and htsjdk would
    // take a plus for a blank.
    int last = line.lastIndexOf('\t') + 1;
    StringJoiner wanted = new StringJoiner(";").setEmptyValue(".");
    for (String attribute : line.substring(last).split(";")) {
      if (KEYS.contains(attribute.substring(0, Math.max(0, attribute.indexOf('='))).strip())) {
        wanted.add(attribute.strip().replace("+", "%2B"));
      }
    }
    String escaped = line.substring(0, last) + wanted;
    Gff3Feature feature =
        new Gff3Codec(Gff3Codec.DecodeDepth.SHALLOW)
            .decode(new LineIteratorImpl(new SynchronousLineReader(new StringReader(escaped))));
    return new FeatureRow(
        feature.getContig(),
        feature.getType(),
        feature.getStart(),
        feature.getEnd(),
        strandOf(feature.getStrand().toString()),
        false,
        feature.getAttributes());
  }

  private static int strandOf(String text) {
    return text.equals("+") ? 1 : text.equals("-") ? -1 : 0;
  }

  private static Map<String, List<String>> gtfAttributes(String text) {
    Map<String, List<String>> attributes = new HashMap<>();
    for (int at = 0, blank; (blank = text.indexOf(' ', at)) >= 0; ) {
      boolean isQuoted = text.startsWith("\"", blank + 1);
      int end = blank == at ? at : text.indexOf(isQuoted ? '"' : ';', blank + 2);
      end = end < 0 ? text.length() : end;
      String key = text.substring(at, blank);
      if (KEYS.contains(key)) {
        attributes.put(key, List.of(text.substring(blank + (isQuoted ? 2 : 1), end)));
      }
      at = end + (text.startsWith("\";", end) ? 2 : 1);
    }
    return attributes;
  }
}
