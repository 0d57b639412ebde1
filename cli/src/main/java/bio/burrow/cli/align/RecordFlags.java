package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.FastaParser;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.input.TextLines;
import bio.burrow.pipeline.Provenance;
import bio.burrow.reads.ReadSource;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordStyle;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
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

  RecordStyle style(boolean mateScores) throws IOException {
    try {
      String id =
          readGroup == null ? null : HeaderLines.readGroup(HeaderLines.unescape(readGroup)).getId();
      return new RecordStyle(id, softClips, partsAsSecondary, mateScores);
    } catch (IllegalArgumentException e) {
      throw new IOException("-R is not a read group: " + e.getMessage(), e);
    }
  }

  /** Adds the lines of the reads' file, whose read groups -R replaces, and then the user's. */
  void addLines(
      SAMFileHeader header,
      ReadSource source,
      RecordStyle style,
      InputSet inputs,
      List<String> platformFields)
      throws IOException {
    HeaderLines.addOfReads(header, source, style);
    Provenance.removeFrom(header);
    List<String> typed = new ArrayList<>();
    for (String value : headerLines) {
      if (value.startsWith("@")) {
        typed.addAll(HeaderLines.unescapeAll(value));
        HeaderLines.addAll(header, HeaderLines.unescapeAll(value), "-H");
      } else {
        HeaderLines.addAll(header, linesOf(Path.of(value), inputs), value);
      }
    }
    // Each contig's line may have come with an -H of its own.
    HeaderLines.addAll(
        header, typed.stream().filter(line -> line.startsWith("@SQ")).toList(), "-H");
    if (readGroup != null) {
      HeaderLines.addAll(header, List.of(HeaderLines.unescape(readGroup)), "-R");
      HeaderLines.addAll(
          header,
          List.of("@RG\tID:" + style.readGroup() + "\t" + String.join("\t", platformFields)),
          "--platform");
    }
  }

  /** The files that -H names. */
  List<Path> files() {
    return headerLines.stream().filter(value -> !value.startsWith("@")).map(Path::of).toList();
  }

  private static List<String> linesOf(Path file, InputSet inputs) throws IOException {
    List<String> all = new ArrayList<>();
    try (ByteSource source = inputs.open(file)) {
      for (TextLines lines = new TextLines(source, FastaParser.MAX_HEADER_BYTES);
          lines.advance(); ) {
        all.addAll(HeaderLines.unescapeAll(lines.text()));
        if (!lines.startsWith('@')) {
          break; // It will be refused, and the rest may be endless.
        }
      }
    }
    return all;
  }
}
