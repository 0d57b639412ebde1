package bio.burrow.pipeline;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.Workers;
import bio.burrow.qc.Tally;
import bio.burrow.reads.AlignedBam;
import bio.burrow.reads.BamLayout;
import bio.burrow.reads.Portion;
import bio.burrow.sam.RecordTarget;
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

/**
 * Passes the records of aligned files on to one target, a file at a time. The workers decode them,
 * so that they can be counted and marked.
 */
public final class MergeRun {
  private static final class Piece {
    final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    final LongArrayList templates = new LongArrayList();
    final RecordTarget.Slot slot;
    Tally tally = new Tally();

    Piece(RecordTarget.Slot slot) {
      this.slot = slot;
    }
  }

  private final SAMFileHeader header;
  private final RecordTarget target;
  private final Path scratch;
  private final Observer observer;
  private final Queue<Piece> spare = new ConcurrentLinkedQueue<>();
  private final Tally tally = new Tally();
  private long nextTemplate;

  /** The mates of a sorted file meet in the scratch folder. */
  public MergeRun(SAMFileHeader header, RecordTarget target, Path scratch, Observer observer) {
    this.header = header;
    this.target = target;
    this.scratch = scratch;
    this.observer = observer;
  }

  /** Passes every record on, and finishes the target. */
  public Tally run(MergeInputs inputs, Workers workers) throws IOException {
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
    target.finish();
    return tally;
  }

  private void pass(AlignedBam file, InputOrder order, OrderedPool<Piece> pool) throws IOException {
    ByteSource source = file.source();
    String name = source.name();
    if (file.isSorted()) {
      file.collate(scratch, observer);
    }
    for (boolean more = true; more; ) {
      Piece piece = Objects.requireNonNullElseGet(spare.poll(), () -> new Piece(target.newSlot()));
      more = fill(piece, file, order);
      pool.submit(() -> decode(piece, name));
      observer.progress("reading " + name, source.rawBytesRead(), source.size());
    }
  }

  /** Returns whether the file may have more. */
  private boolean fill(Piece piece, AlignedBam file, InputOrder order) throws IOException {
    piece.bytes.reset();
    piece.templates.clear();
    while (piece.bytes.length < Portion.BYTES) {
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
    piece.tally = new Tally();
    List<SAMRecord> records = BamLayout.decode(piece.bytes.array, piece.bytes.length, header);
    for (int i = 0; i < records.size(); i++) {
      SAMRecord record = records.get(i);
      try {
        piece.slot.accept(record, piece.templates.getLong(i));
        piece.tally.see(record);
      } catch (SAMException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new FileException(
            file, "a record of read " + record.getReadName() + " is damaged: " + e.getMessage());
      }
    }
    return piece;
  }

  private void handOver(Piece piece) throws IOException {
    piece.slot.handOver();
    tally.add(piece.tally);
    spare.add(piece);
  }
}
