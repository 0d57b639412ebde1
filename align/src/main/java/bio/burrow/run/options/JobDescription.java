package bio.burrow.run.options;

import bio.burrow.index.store.IndexNames;
import bio.burrow.sam.output.SamFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a user says of one job.
 *
 * @param commandLine for the header, or null
 */
public record JobDescription(
    AlignerOptions aligner,
    InputOptions input,
    OutputOptions output,
    CollectorOptions collectors,
    @Nullable String commandLine) {
  public JobDescription {
    boolean hasReadGroup = aligner.records().readGroup() != null;
    Checks.refuseIf(
        aligner.records().explicitMatches() && output.format() == SamFormat.CRAM,
        "CRAM cannot hold the = and X of --eqx");
    Checks.refuseIf(
        collectors.marksDuplicates() && input.chunk().count() > 1,
        "a chunk cannot see the duplicates in other chunks; mark them with burrow merge");
    Checks.refuseIf(
        collectors.marksDuplicates() && !output.sorts(),
        collectors.analysis().methylation() == null
            ? "--mark-duplicates needs --sort"
            : "--methylation leaves out duplicates, and needs --sort to mark them; --no-mark-duplicates counts every read");
    Checks.refuseIf(
        input.platform() != null && input.sample() == null && !hasReadGroup,
        "--platform needs --sample or -R");
    Checks.refuseIf(
        input.sample() != null && hasReadGroup,
        "-R cannot go with --sample or --sheet, which make a read group for each lane");
    Platform.fields(
        Objects.requireNonNullElse(input.platform(), Platform.AUTO), aligner.assay().preset());
    checkAnalysis(collectors.analysis(), aligner, input, output);
  }

  private static void checkAnalysis(
      AnalysisOptions analysis, AlignerOptions aligner, InputOptions input, OutputOptions output) {
    Checks.refuseIf(
        analysis.methylation() != null && !input.aligned() && !aligner.assay().isConverted(),
        "--methylation needs --bisulfite, --pbat or --non-directional");
    boolean hasAnnotation = aligner.assay().annotation() != null;
    Checks.refuseIf(analysis.geneCounts() != null && !hasAnnotation, "--gene-counts needs --gtf");
    Checks.refuseIf(
        (hasAnnotation || analysis.junctions() != null)
            && !input.aligned()
            && !aligner.assay().reads().isSpliced(),
        "--gtf and --junctions need -x splice:sr or -x splice");
    Checks.refuseIf(
        analysis.primers() != null
            && (output.format() == SamFormat.PAF || aligner.records().cs() != null),
        "--primers cannot go with --cs or PAF");
  }

  /** The PL and PM of made-up read groups, or those to add to -R. */
  public List<String> platformFields() {
    return input.platform() == null && input.sample() == null
        ? List.of()
        : Platform.fields(
            Objects.requireNonNullElse(input.platform(), Platform.AUTO), aligner.assay().preset());
  }

  /** The files that it reads, but for the genome's. */
  public List<Path> filesOfUser() {
    return Stream.of(
            input.files(),
            Stream.ofNullable(input.cramReference()).toList(),
            aligner.records().files(),
            sideFiles())
        .flatMap(List::stream)
        .toList();
  }

  /** Those of regions and genes. */
  public List<Path> sideFiles() {
    return Stream.concat(
            Stream.ofNullable(aligner.assay().annotation()),
            collectors.analysis().filesRead().stream())
        .toList();
  }

  public List<Path> filesRead() throws IOException {
    return Stream.concat(filesOfUser().stream(), IndexNames.filesOf(aligner.reference()).stream())
        .toList();
  }
}
