package bio.burrow.run.duplicates;

import bio.burrow.io.output.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** Picard's file of duplication metrics, which MultiQC and htsjdk read. */
public final class MetricsFile {
  private MetricsFile() {}

  /** MultiQC takes the sample's name from what follows INPUT. */
  public static void write(Map<String, DuplicateCounts> libraries, String sample, OutputStream out)
      throws IOException {
    StringBuilder text = new StringBuilder("## htsjdk.samtools.metrics.StringHeader\n");
    text.append("# Burrow, in the format of MarkDuplicates: INPUT=[")
        .append(sample.replaceAll("[\\s\\[\\]/]", "_"))
        .append("]\n\n");
    text.append("## METRICS CLASS\tpicard.sam.DuplicationMetrics\nLIBRARY");
    Arrays.stream(DuplicateCounts.Kind.values()).forEach(kind -> text.append('\t').append(kind));
    text.append("\tPERCENT_DUPLICATION\tESTIMATED_LIBRARY_SIZE\n");
    libraries.forEach(
        (library, counts) -> {
          text.append(Cells.guarded(library));
          Arrays.stream(DuplicateCounts.Kind.values())
              .forEach(kind -> text.append('\t').append(counts.of(kind)));
          text.append('\t')
              .append(
                  BigDecimal.valueOf(Math.round(1e6 * counts.share()), 6)
                      .stripTrailingZeros()
                      .toPlainString())
              .append('\t');
          counts.librarySize().ifPresent(text::append);
          text.append('\n');
        });
    out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
  }
}
