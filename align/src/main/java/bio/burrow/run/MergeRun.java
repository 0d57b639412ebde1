package bio.burrow.run;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.AlignedBam;
import bio.burrow.reads.BamLayout;
import bio.burrow.reads.ReadBatch;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Passes the records of aligned files on to the collectors, a file at a time. The workers decode
 * them, so that they can be counted and marked.
 */
public final class MergeRun {
  private static final class Piece {
    final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    final LongArrayList templates = new LongArrayList();
    final Collector.Notes notes;

    Piece(Collector.Notes notes) {
      this.notes = notes;
    }
  }

  private final SAMFileHeader header;
  private final Supplier<Collector.Notes> notes;
  private final Path scratch;
  private final Observer observer;
  private final Queue<Piece> spare = new ConcurrentLinkedQueue<>();

  private long nextTemplate;

  /** The mates of a sorted file meet in the scratch folder. */
  public MergeRun(
      SAMFileHeader header, Supplier<Collector.Notes> notes, Path scratch, Observer observer) {
    this.header = header;
    this.notes = notes;
    this.scratch = scratch;
    this.observer = observer;
  }

  public AlignmentStats run(MergeInputs inputs, Workers workers) throws IOException {
    try (OrderedPool<Piece> pool = new OrderedPool<>(workers, this::handOver)) {
      for (List<MergeInputs.Part> parts : inputs.byInput()) {
        long first = nextTemplate;
        for (MergeInputs.Part part : parts) {
          try (AlignedBam file = inputs.open(part)) {
            pass(file, new InputOrder(first, file.isSorted(), part.chunk()), pool);
          }
        }
      }
      pool.drain();
    }
    return AlignmentStats.none();
  }

  private void pass(AlignedBam file, InputOrder order, OrderedPool<Piece> pool) throws IOException {
    ByteSource source = file.source();
    String name = source.name();
    if (file.isSorted()) {
      file.collate(scratch, observer);
    }
    for (boolean more = true; more; ) {
      Piece piece = Objects.requireNonNullElseGet(spare.poll(), () -> new Piece(notes.get()));
      more = fill(piece, file, order);
      pool.submit(() -> decode(piece, name));
      observer.progress("reading " + name, source.rawBytesRead(), source.size());
    }
  }

  /** Returns whether the file may have more. */
  private boolean fill(Piece piece, AlignedBam file, InputOrder order) throws IOException {
    piece.bytes.reset();
    piece.templates.clear();
    while (piece.bytes.length < ReadBatch.BYTES) {
      AlignedBam.Cut cut = file.cutInto(piece.bytes);
      if (cut == null) {
        return false;
      }
      long number = order.numberOf(cut);
      nextTemplate = Math.max(nextTemplate, number + 1);
      for (int i = 0; i < cut.records(); i++) {
        piece.templates.add(number);
      }
    }
    return true;
  }

  private Piece decode(Piece piece, String file) throws FileException {

    List<SAMRecord> records = BamLayout.decode(piece.bytes.array, piece.bytes.length, header);
    for (int i = 0; i < records.size(); i++) {
      SAMRecord record = records.get(i);
      try {
        piece.notes.see(record, piece.templates.getLong(i));

      } catch (SAMException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new FileException(
            file, "a record of read " + record.getReadName() + " is damaged: " + e.getMessage());
      }
    }
    return piece;
  }

  private void handOver(Piece piece) throws IOException {
    piece.notes.handOver();
    spare.add(piece);
  }
}
