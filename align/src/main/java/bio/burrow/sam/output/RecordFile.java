package bio.burrow.sam.output;

import bio.burrow.files.Output;
import bio.burrow.files.OutputSet;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that is to be written, with the index that belongs beside it.
 *
 * @param sorting null for the order of the reads
 */
public record RecordFile(Path path, SamFormat format, @Nullable Sorting sorting) {
  /** Null where it gets no index. */
  public @Nullable Path index() {
    return sorting != null && format != SamFormat.SAM && Output.isFile(path)
        ? Path.of(path + format.indexSuffix())
        : null;
  }

  /**
   * Starts it on a stream of the given set, to which it adds the index. The header learns the
   * order.
   */
  public RecordWriter open(
      OutputStream data,
      OutputSet files,
      SAMFileHeader header,
      Reference reference,
      Workers workers,
      Observer observer)
      throws IOException {
    if (sorting != null) {
      SamHeaders.markSorted(header);
    }
    RecordWriter.Target target =
        new RecordWriter.Target(format, data, openIndex(files, header, observer), sorting);
    return new RecordWriter(header, reference, target, workers, observer);
  }

  private @Nullable OutputStream openIndex(OutputSet files, SAMFileHeader header, Observer observer)
      throws IOException {
    Path index = index();
    if (index == null) {
      return null;
    }
    files.outdates(index);
    Optional<SAMSequenceRecord> tooLong = format.unindexable(header);
    tooLong.ifPresent(
        contig ->
            observer.warn(
                "contig "
                    + contig.getSequenceName()
                    + " is too long for a .bai, so none will be written; run samtools index -c afterwards, or write CRAM"));
    return tooLong.isPresent() ? null : files.raw(index);
  }
}
