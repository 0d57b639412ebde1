package bio.burrow.sam.output;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.reads.BamLayout;
import bio.burrow.sam.PafText;
import bio.burrow.sam.RecordBuffer;
import bio.burrow.sam.RecordTarget;
import bio.burrow.sam.RecordWatcher;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamText;
import bio.burrow.sam.bam.BamBuffer;
import bio.burrow.sam.bam.BamPacker;
import bio.burrow.sam.cram.CramPacker;
import bio.burrow.sam.duplicates.DuplicateFlags;
import bio.burrow.sam.pack.ChunkWriter;
import bio.burrow.sam.pack.Packer;
import bio.burrow.sam.pack.RecordSink;
import bio.burrow.sam.pack.SamPacker;
import bio.burrow.sam.sort.CoordinateSorter;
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
public final class RecordWriter implements RecordTarget, Closeable {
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
  private final Onlookers onlookers;
  private final Observer observer;
  private ByteBuffer numbered = ByteBuffer.allocate(0);

  /** htsjdk would wrap a failed write in an exception of its own, so it indexes into memory. */
  private final ByteArrayOutputStream index = new ByteArrayOutputStream();

  /** Null for PAF and unsorted SAM, whose buffers go straight to the file. */
  private final @Nullable RecordSink sink;

  /** Writes the header, which must say whether the file is sorted. */
  public RecordWriter(
      SAMFileHeader header,
      Reference reference,
      Target target,
      Onlookers onlookers,
      Workers workers,
      Observer observer)
      throws IOException {
    this.header = header;
    this.target = target;
    this.onlookers = onlookers;
    this.observer = observer;
    if ((target.format == SamFormat.SAM || target.format == SamFormat.PAF)
        && target.sorting == null) {
      target.data.write(target.format == SamFormat.PAF ? new byte[0] : SamHeaders.encode(header));
      sink = null;
      return;
    }
    OutputStream wanted = target.index == null ? null : index;
    Packer packer =
        switch (target.format) {
          case SAM -> new SamPacker(header);
          case BAM -> new BamPacker(header, wanted, target.csi);
          case CRAM -> new CramPacker(header, reference, wanted);
          case PAF -> throw new IllegalArgumentException("PAF cannot be sorted");
        };
    RecordSink file = new ChunkWriter(packer, workers, target.data);
    RecordSink flagged =
        onlookers.duplicates() == null ? file : new DuplicateFlags(onlookers.duplicates(), file);
    sink =
        target.sorting == null
            ? file
            : new CoordinateSorter(flagged, target.sorting, workers, observer);
  }

  @Override
  public Slot newSlot() {
    RecordBuffer buffer =
        sink != null
            ? new BamBuffer(header)
            : target.format == SamFormat.PAF ? new PafText() : new SamText();
    List<RecordWatcher.Notes> notes = onlookers.newNotes();
    LongArrayList numbers = new LongArrayList();
    return new Slot() {
      @Override
      public void accept(SAMRecord record, long template) {
        for (RecordWatcher.Notes own : notes) {
          own.see(record, template);
        }
        numbers.add(template);
        buffer.accept(record);
      }

      @Override
      public void handOver() throws IOException {
        for (RecordWatcher.Notes own : notes) {
          own.handOver();
        }
        write(buffer, numbers);
        numbers.clear();
      }
    };
  }

  private void write(RecordBuffer buffer, LongArrayList numbers) throws IOException {
    if (sink == null) {
      buffer.drainTo(target.data);
      return;
    }
    ByteBuffer records = buffer.drain();
    for (int at = 0, i = 0; at < records.limit(); at += BamLayout.size(records.array(), at)) {
      if (onlookers.duplicates() == null) {
        sink.add(records.array(), at);
      } else {
        numbered = DuplicateFlags.numbered(records.array(), at, numbers.getLong(i++), numbered);
        sink.add(numbered.array(), 0);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    if (onlookers.duplicates() != null) {
      onlookers.duplicates().resolve(observer);
    }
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
