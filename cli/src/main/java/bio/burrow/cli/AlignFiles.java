package bio.burrow.cli;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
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
    records = files.raw(flags.records);
    unaligned = flags.unaligned == null ? null : files.text(flags.unaligned);
    summary = flags.summary == null ? null : files.text(flags.summary);
  }

  RecordWriter openRecords(
      SAMFileHeader header, Reference reference, Workers workers, Observer observer)
      throws IOException {
    Sorting sorting = flags.sorting();
    if (sorting != null) {
      SamHeaders.markSorted(header);
    }
    return new RecordWriter(
        header,
        reference,
        new RecordWriter.Target(flags.format(), records, openIndex(header, observer), sorting),
        workers,
        observer);
  }

  @Nullable OutputStream unaligned() {
    return unaligned;
  }

  void commit(AlignmentRun.Result result) throws IOException {
    if (summary != null) {
      SummaryFile.write(
          result, String.valueOf(Objects.requireNonNull(flags.summary).getFileName()), summary);
    }
    files.commit();
  }

  private @Nullable OutputStream openIndex(SAMFileHeader header, Observer observer)
      throws IOException {
    Path path = flags.index();
    if (path == null) {
      return null;
    }
    files.outdates(path);
    Optional<SAMSequenceRecord> tooLong = flags.format().unindexable(header);
    tooLong.ifPresent(
        contig ->
            observer.warn(
                "contig "
                    + contig.getSequenceName()
                    + " is too long for a .bai, so none will be written; run samtools index -c afterwards, or write CRAM"));
    return tooLong.isPresent() ? null : files.raw(path);
  }
}
