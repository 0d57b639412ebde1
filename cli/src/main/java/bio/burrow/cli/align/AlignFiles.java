package bio.burrow.cli.align;

import bio.burrow.files.OutputSet;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files of one alignment. They are opened early, so that a wrong name costs no index build. */
final class AlignFiles {
  private final OutputFlags flags;
  private final OutputSet files;
  private final OutputStream records;
  private final @Nullable OutputStream unaligned;
  private final @Nullable OutputStream summary;

  AlignFiles(OutputFlags flags, OutputSet files) throws IOException {
    this.flags = flags;
    this.files = files;
    records = files.raw(flags.records());
    unaligned = flags.unaligned == null ? null : files.text(flags.unaligned);
    summary = flags.summary == null ? null : files.text(flags.summary);
  }

  RecordWriter openRecords(
      SAMFileHeader header, Reference reference, Workers workers, Observer observer)
      throws IOException {
    return flags.recordFile().open(records, files, header, reference, workers, observer);
  }

  @Nullable OutputStream unaligned() {
    return unaligned;
  }

  boolean isCram() throws IOException {
    return flags.recordFile().format() == SamFormat.CRAM;
  }

  void commit(AlignmentRun.Result result, SAMFileHeader header) throws IOException {
    if (summary != null) {
      SummaryFile.write(
          result, SummaryFile.sampleOf(header, Objects.requireNonNull(flags.summary)), summary);
    }
    files.commit();
  }
}
