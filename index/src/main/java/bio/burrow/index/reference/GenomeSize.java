package bio.burrow.index.reference;

import java.io.IOException;
import java.util.List;

/**
 * What a job's memory depends on.
 *
 * @param length the positions of the reference's axis
 * @param tableBytes about what its contigs and letter runs take on the heap, for both strands
 * @param packedBytes what its bases and their spelling take off the heap
 */
public record GenomeSize(long length, long tableBytes, long packedBytes) {
  private static final int BYTES_PER_CONTIG = 700;
  private static final int BYTES_PER_RUN = 250;

  /** Decides, once a FASTA is read, whether there is memory to go on. */
  public interface Check {
    void accept(GenomeSize size) throws IOException;
  }

  static GenomeSize of(List<Contig> contigs, long letterRuns, long packedWords) {
    long tableBytes = letterRuns * BYTES_PER_RUN;
    for (Contig contig : contigs) {
      tableBytes += BYTES_PER_CONTIG + 3L * (contig.name().length() + contig.description().length);
    }
    return new GenomeSize(contigs.getLast().end() + 1, tableBytes, packedWords * Long.BYTES);
  }
}
