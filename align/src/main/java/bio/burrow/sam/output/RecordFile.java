package bio.burrow.sam.output;

import bio.burrow.io.Observer;
import bio.burrow.io.output.Output;
import bio.burrow.io.output.OutputSet;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.bam.BinIndexWriter;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file of records that is to be written, with the index that belongs beside it.
 *
 * @param sorting null for the order of the reads
 * @param namedIndex null to name the index after the file
 * @param asksForCsi whether a BAM gets a CSI even where a BAI would do
 */
public record RecordFile(
    Path path,
    SamFormat format,
    @Nullable Sorting sorting,
    @Nullable Path namedIndex,
    boolean asksForCsi) {
  /**
   * Its streams: the given one for the records, and one from the set for the index. The header
   * learns the order.
   */
  public RecordWriter.Target open(
      OutputStream data, OutputSet files, SAMFileHeader header, Observer observer)
      throws IOException {
    if (sorting != null) {
      SamHeaders.markSorted(header);
    }
    boolean csi = format == SamFormat.BAM && (asksForCsi || !BinIndexWriter.fitsBai(header));
    Path index = index(csi);
    if (index != null && csi && !asksForCsi) {
      observer.note("a contig is too long for a .bai, so " + index + " is a CSI index");
    }
    return new RecordWriter.Target(
        format, data, index == null ? null : files.raw(index), csi, sorting);
  }

  /** Null where it gets no index. */
  public @Nullable Path index(boolean csi) throws IOException {
    if (sorting == null || format == SamFormat.SAM) {
      return null;
    }
    if (namedIndex != null || !Output.isFile(path)) {
      return namedIndex;
    }
    return Path.of(path + (format == SamFormat.CRAM ? ".crai" : csi ? ".csi" : ".bai"));
  }
}
