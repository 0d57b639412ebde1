package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.index.input.ByteSource;
import bio.burrow.reads.ReadSource;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordStyle;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say what the header and the records hold. */
final class RecordFlags {
  @Option(
      names = {"-R", "--read-group"},
      paramLabel = "LINE",
      description = "An @RG header line, with tabs or \\t. Every record gets its ID.")
  private @Nullable String readGroup;

  @Option(
      names = "-H",
      paramLabel = "LINE|FILE",
      description = "A header line that starts with @, or a file of them. It may be repeated.")
  private List<String> headerLines = new ArrayList<>();

  @Option(
      names = "-h",
      paramLabel = "N[,N]",
      converter = NumberPair.Parser.class,
      description =
          "The most other places in an XA tag, and the most if one is on an ALT contig. Giving it makes the search for them thorough. Default: 5,200.")
  private @Nullable NumberPair mostRivals;

  @Option(
      names = "-a",
      description =
          "Searches thoroughly, and gives the other places of a read outside a proper pair as secondary records.")
  private boolean allPlaces;

  @Option(
      names = "-M",
      description = "Flags the other parts of a split read as secondary, not supplementary.")
  private boolean partsAsSecondary;

  @Option(names = "-Y", description = "Soft-clips the other parts too.")
  private boolean softClips;

  @Option(
      names = "-5",
      description = "Makes the part nearest to the 5' end the primary one. It implies -q.")
  private boolean fivePrimeFirst;

  @Option(
      names = "-q",
      description = "Lets the other parts have a higher MAPQ than the primary one.")
  private boolean ownQualities;

  @Option(names = "--eqx", description = "Writes = and X in a CIGAR, not M.")
  private boolean explicitMatches;

  void applyTo(Preset.Builder preset) {
    ReportOptions.Rivals usual = ReportOptions.Rivals.USUAL;
    NumberPair most =
        Objects.requireNonNullElse(mostRivals, new NumberPair(usual.most(), usual.mostWithAlt()));
    preset
        .thorough(allPlaces || (mostRivals != null && mostRivals.first() > 0))
        .rivals(ReportOptions.Rivals.upTo(most.first(), most.secondOrFirst(), allPlaces))
        .fivePrimeFirst(fivePrimeFirst)
        .ownQualities(ownQualities)
        .explicitMatches(explicitMatches);
  }

  RecordStyle style() throws IOException {
    try {
      String id =
          readGroup == null ? null : HeaderLines.readGroup(HeaderLines.unescape(readGroup)).getId();
      return new RecordStyle(id, softClips, partsAsSecondary);
    } catch (IllegalArgumentException e) {
      throw new IOException("-R is not a read group: " + e.getMessage(), e);
    }
  }

  /** Adds the lines of the reads' file, whose read groups -R replaces, and then the user's. */
  void addLines(SAMFileHeader header, ReadSource source) throws IOException {
    HeaderLines.addOfReads(header, source, style());
    for (String value : headerLines) {
      for (String line : value.startsWith("@") ? value.lines().toList() : linesOf(Path.of(value))) {
        if (!line.isBlank()) {
          HeaderLines.add(header, HeaderLines.unescape(line), value.startsWith("@") ? "-H" : value);
        }
      }
    }
    if (readGroup != null) {
      HeaderLines.add(header, HeaderLines.unescape(readGroup), "-R");
    }
  }

  private static List<String> linesOf(Path file) throws IOException {
    try (ByteSource source = ByteSource.open(file)) {
      return new String(source.asStream().readAllBytes(), StandardCharsets.UTF_8)
          .replace("\uFEFF", "")
          .lines()
          .toList();
    }
  }
}
