package bio.burrow.run.options;

import bio.burrow.align.PresetBuilder;
import bio.burrow.align.assay.Assay;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.TextLines;
import bio.burrow.sam.CsTag;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.output.SamFormat;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what the header and the records hold: -R, -H, -h, -a, -M, -Y, -5, -q, --eqx,
 * --cs and --MD.
 */
public record RecordOptions(
    @Nullable String readGroup,
    List<String> headerLines,
    @Nullable NumberPair mostAlternatives,
    boolean allLoci,
    boolean partsAsSecondary,
    boolean softClips,
    boolean fivePrimeFirst,
    boolean ownQualities,
    boolean explicitMatches,
    @Nullable CsTag cs,
    boolean mdInPaf) {
  public static final RecordOptions USUAL =
      new RecordOptions(
          null, List.of(), null, false, false, false, false, false, false, null, false);

  /** PAF always has the cs tag, which the tools that call variants from it need. */
  public RecordStyle style(Assay assay, SamFormat format, boolean mateScores) throws IOException {
    CsTag form = cs == null && format == SamFormat.PAF ? CsTag.SHORT : cs;
    return new RecordStyle(
        readGroupId(),
        softClips,
        partsAsSecondary,
        mateScores,
        form,
        mdInPaf,
        assay.isForLongReads(),
        assay.isSpliced());
  }

  private @Nullable String readGroupId() throws IOException {
    try {
      return readGroup == null
          ? null
          : HeaderLines.readGroup(HeaderLines.unescape(readGroup)).getId();
    } catch (IllegalArgumentException e) {
      throw new IOException("-R is not a read group: " + e.getMessage(), e);
    }
  }

  /** Adds the user's lines. The platform's fields go to the read group. */
  public void addLines(SAMFileHeader header, InputSet inputs, List<String> platformFields)
      throws IOException {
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
          List.of("@RG\tID:" + readGroupId() + "\t" + String.join("\t", platformFields)),
          "--platform");
    }
  }

  void applyTo(PresetBuilder preset) {
    ReportOptions.Alternatives usual = ReportOptions.Alternatives.USUAL;
    NumberPair most =
        Objects.requireNonNullElse(
            mostAlternatives, new NumberPair(usual.most(), usual.mostWithAlt()));
    ReportOptions.Alternatives listed =
        ReportOptions.Alternatives.upTo(most.first(), most.secondOrFirst(), allLoci);
    preset.report(
        new ReportOptions(0, true, 0, listed, fivePrimeFirst, ownQualities, explicitMatches),
        allLoci || (mostAlternatives != null && mostAlternatives.first() > 0));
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
