package bio.burrow.sam.sort;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.SAMFlag;
import java.io.IOException;

/** BAM records in the order of their coordinates, read one at a time. */
interface SortedRun {
  /** Moves to the next record, or returns false at the end. */
  boolean advance() throws IOException;

  byte[] bytes();

  int start();

  /** As samtools orders them: by contig, position and strand, with the unplaced last. */
  static long keyOf(byte[] bytes, int start) {
    long contig = BamLayout.intAt(bytes, start + BamLayout.CONTIG) & Integer.MAX_VALUE;
    long position = BamLayout.intAt(bytes, start + BamLayout.POSITION) + 1L;
    return contig << Integer.SIZE
        | position << 1
        | (BamLayout.hasFlag(bytes, start, SAMFlag.READ_REVERSE_STRAND) ? 1 : 0);
  }
}
