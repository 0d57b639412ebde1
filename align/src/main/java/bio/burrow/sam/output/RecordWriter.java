package bio.burrow.sam.output;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.BamLayout;
import bio.burrow.sam.PafText;
import bio.burrow.sam.RecordBuffer;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamText;
import bio.burrow.sam.bam.BamBuffer;
import bio.burrow.sam.bam.BamChunkEncoder;
import bio.burrow.sam.chunk.ChunkEncoder;
import bio.burrow.sam.chunk.ChunkWriter;
import bio.burrow.sam.chunk.RecordSink;
import bio.burrow.sam.chunk.SamChunkEncoder;
import bio.burrow.sam.cram.CramChunkEncoder;
import bio.burrow.sam.sort.CoordinateSorter;
import bio.burrow.sam.sort.NumberedRecords;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file of records. Workers encode them into its buffers, and one thread at a time hands those
 * over. Only {@link #finish} writes the mark that ends a BAM or a CRAM, so a failed run leaves
 * none.
 */
public final class RecordWriter implements Closeable {
  /**
   * Where the records go.
   *
   * @param index for a sorted BAM or CRAM, or null
   * @param csi whether the index of a BAM is CSI, and not BAI
   * @param sorting null to keep the order of the reads
   */
  public record Target(
      SamFormat format,
      OutputStream data,
      @Nullable OutputStream index,
      boolean csi,
      @Nullable Sorting sorting) {}

  private final SAMFileHeader header;
  private final Target target;
  private final boolean numbersRecords;
  private ByteBuffer numbered = ByteBuffer.allocate(0);

  /** htsjdk would wrap a failed write in an exception of its own, so it indexes into memory. */
  private final ByteArrayOutputStream index = new ByteArrayOutputStream();

  /** Null for PAF and unsorted SAM, whose buffers go straight to the file. */
  private final @Nullable RecordSink sink;

  /**
   * Writes the header, which must say whether the file is sorted. The visitors see the records of a
   * sorted one.
   */
  public RecordWriter(
      SAMFileHeader header,
      Reference reference,
      Target target,
      List<NumberedRecords.Visitor> visitors,
      Workers workers,
      Observer observer)
      throws IOException {
    this.header = header;
    this.target = target;
    this.numbersRecords = target.sorting != null && !visitors.isEmpty();
    if ((target.format == SamFormat.SAM || target.format == SamFormat.PAF)
        && target.sorting == null) {
      target.data.write(target.format == SamFormat.PAF ? new byte[0] : SamHeaders.encode(header));
      sink = null;
      return;
    }
    OutputStream wanted = target.index == null ? null : index;
    ChunkEncoder packer =
        switch (target.format) {
          case SAM -> new SamChunkEncoder(header);
          case BAM -> new BamChunkEncoder(header, wanted, target.csi);
          case CRAM -> new CramChunkEncoder(header, reference, wanted);
          case PAF -> throw new IllegalArgumentException("PAF cannot be sorted");
        };
    RecordSink file = new ChunkWriter(packer, workers, target.data);
    RecordSink visited = numbersRecords ? new NumberedRecords(visitors, file) : file;
    sink =
        target.sorting == null
            ? file
            : new CoordinateSorter(
                visited,
                target.sorting.less(packer.workerBytes() * workers.count()),
                workers,
                observer);
  }

  /** Room for the records of one batch, which a worker fills. It is used again. */
  public final class Slot {
    private final RecordBuffer buffer =
        sink != null
            ? new BamBuffer(header)
            : target.format == SamFormat.PAF ? new PafText() : new SamText();
    private final LongArrayList numbers = new LongArrayList();

    public void accept(SAMRecord record, long template) {
      numbers.add(template);
      buffer.accept(record);
    }

    /** Passes its records on, and is then empty. */
    public void handOver() throws IOException {
      write(buffer, numbers);
      numbers.clear();
    }
  }

  public Slot newSlot() {
    return new Slot();
  }

  private void write(RecordBuffer buffer, LongArrayList numbers) throws IOException {
    if (sink == null) {
      buffer.drainTo(target.data);
      return;
    }
    ByteBuffer records = buffer.drain();
    for (int at = 0, i = 0; at < records.limit(); at += BamLayout.size(records.array(), at)) {
      if (!numbersRecords) {
        sink.add(records.array(), at);
      } else {
        numbered = NumberedRecords.numbered(records.array(), at, numbers.getLong(i++), numbered);
        sink.add(numbered.array(), 0);
      }
    }
  }

  /** Says that all records have come. */
  public void finish() throws IOException {
    if (sink != null) {
      sink.finish();
    }
    if (target.index != null) {
      index.writeTo(target.index);
    }
  }

  @Override
  public void close() throws IOException {
    if (sink != null) {
      sink.close();
    }
  }
}
