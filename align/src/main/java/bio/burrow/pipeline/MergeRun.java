package bio.burrow.pipeline;

import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.Workers;
import bio.burrow.reads.AlignedBam;
import bio.burrow.reads.BamLayout;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordTarget;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Passes the records of aligned files on to one target. The workers decode them, so that onlookers
 * can see them.
 */
public final class MergeRun {
  private record Piece(FastByteArrayOutputStream bytes, RecordTarget.Slot slot) {}

  private MergeRun() {}

  /**
   * Gives a header with the reference's contigs the lines of all the files, and checks that they
   * fit.
   */
  public static void joinHeaders(SAMFileHeader header, List<AlignedBam> files)
      throws FileException {
    Set<String> added = new HashSet<>();
    for (AlignedBam file : files) {
      HeaderLines.addAll(
          header, file.headerLines().stream().filter(added::add).toList(), file.source().name());
    }
    List<String> names =
        header.getSequenceDictionary().getSequences().stream()
            .map(SAMSequenceRecord::getSequenceName)
            .toList();
    for (AlignedBam file : files) {
      if (!names.equals(
          file.headerLines().stream()
              .filter(line -> line.startsWith("@SQ"))
              .map(HeaderLines::contigOf)
              .toList())) {
        throw new FileException(
            file.source().name(),
            "its contigs are not those of the reference, in the order that the other files have");
      }
    }
  }

  /** Passes every record on, and finishes the target. */
  public static void run(
      List<AlignedBam> files,
      SAMFileHeader header,
      RecordTarget target,
      Workers workers,
      Observer observer)
      throws IOException {
    Queue<Piece> spare = new ConcurrentLinkedQueue<>();
    try (OrderedPool<Piece> pool =
        new OrderedPool<>(
            workers,
            piece -> {
              piece.slot.handOver();
              spare.add(piece);
            })) {
      for (AlignedBam file : files) {
        while (true) {
          Piece piece =
              Objects.requireNonNullElseGet(
                  spare.poll(), () -> new Piece(new FastByteArrayOutputStream(), target.newSlot()));
          if (!file.cutInto(piece.bytes)) {
            break;
          }
          pool.submit(() -> decode(piece, header, file));
          observer.progress(
              "reading " + file.source().name(),
              file.source().rawBytesRead(),
              file.source().size());
        }
      }
      pool.drain();
    }
    target.finish();
  }

  private static Piece decode(Piece piece, SAMFileHeader header, AlignedBam file)
      throws FileException {
    for (SAMRecord record : BamLayout.decode(piece.bytes.array, piece.bytes.length, header)) {
      try {
        piece.slot.accept(record);
      } catch (SAMException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new FileException(
            file.source().name(),
            "a record of read " + record.getReadName() + " is damaged: " + e.getMessage());
      }
    }
    return piece;
  }
}
