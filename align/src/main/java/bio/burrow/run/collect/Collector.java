package bio.burrow.run.collect;

import bio.burrow.sam.sort.NumberedRecords;
import htsjdk.samtools.SAMRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * Sees every record of a job, in the order of the input or of the genome, and makes something of
 * them. Those of a job are called in the order of their list.
 */
public interface Collector extends Closeable {
  /** What it has seen of one batch. A worker fills it, and it is used again. */
  interface Notes {
    /** Sees a template before its records. A merge has only records. */
    default void see(AlignedTemplate template) throws IOException {}

    /**
     * The records of one template come together, and share a number that rises with the order of
     * the input.
     */
    default void see(SAMRecord record, long template) {}

    /** Passes the notes on, in the order of the batches and on one thread, and is then empty. */
    default void handOver() throws IOException {}
  }

  default Notes newNotes() {
    return new Notes() {};
  }

  /** Notes that see each template before those of all collectors do, and may change its records. */
  default Notes before(Notes all) {
    return all;
  }

  /** All notes have been handed over, and no sorted record has been written yet. */
  default void endOfInput() throws IOException {}

  /** What sees the records of a sorted file, if anything does. */
  default Optional<NumberedRecords.Visitor> inCoordinateOrder() {
    return Optional.empty();
  }

  /** All records are written. */
  default void finish(AlignmentStats stats) throws IOException {}

  /** Adds its own figures, once it is finished. */
  default void report(Section section) {}

  @Override
  default void close() throws IOException {}
}
