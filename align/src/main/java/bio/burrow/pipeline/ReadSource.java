package bio.burrow.pipeline;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.work.FileException;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One file of reads, or two of mates, cut into batches that depend on nothing but the files. */
public final class ReadSource implements Closeable {
  /** Enough reads to fill the vector lanes, and few enough to stay in the cache. */
  private static final int BATCH_READS = 512;

  private static final int BATCH_BYTES = 1 << 19;

  private final RecordCutter reads;
  private final @Nullable RecordCutter mates;

  public ReadSource(ByteSource reads, @Nullable ByteSource mates) {
    this.reads = new RecordCutter(reads);
    this.mates = mates == null ? null : new RecordCutter(mates);
  }

  public boolean isPaired() {
    return mates != null;
  }

  String name() {
    return reads.source().name();
  }

  /** The bytes of the first file, or 0 where that is not known. */
  long size() {
    return reads.source().size();
  }

  /** Returns whether there were any reads left. */
  boolean fill(Batch batch) throws IOException {
    batch.reads.clear();
    batch.mates.clear();
    boolean more = true;
    while (more
        && batch.reads.size() + batch.mates.size() < BATCH_READS
        && batch.reads.textLength() + batch.mates.textLength() < BATCH_BYTES) {
      more = reads.cutInto(batch.reads);
      if (mates != null && mates.cutInto(batch.mates) != more) {
        throw more ? endsEarly(mates, reads) : endsEarly(reads, mates);
      }
    }
    batch.bytesRead = reads.source().rawBytesRead();
    return batch.reads.size() > 0;
  }

  @Override
  public void close() {
    reads.close();
    if (mates != null) {
      mates.close();
    }
  }

  private static FileException endsEarly(RecordCutter shorter, RecordCutter longer) {
    return new FileException(
        shorter.source().name(),
        "record "
            + longer.records()
            + " is missing: the file ends, but its mate file "
            + longer.source().name()
            + " goes on");
  }
}
