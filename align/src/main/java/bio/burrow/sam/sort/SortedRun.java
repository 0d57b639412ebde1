package bio.burrow.sam.sort;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.SAMFlag;
import java.util.Iterator;

/**
 * BAM records in the order of their coordinates. Workers prepare them in blocks, and they are read
 * one at a time.
 */
final class SortedRun {
  private final Iterator<byte[]> blocks;
  private byte[] block = {};
  private int start;
  private int end;

  /** No block may be empty. */
  SortedRun(Iterator<byte[]> blocks) {
    this.blocks = blocks;
  }

  /** Moves to the next record, or returns false at the end. */
  boolean advance() {
    if (end == block.length) {
      if (!blocks.hasNext()) {
        return false;
      }
      block = blocks.next();
      end = 0;
    }
    start = end;
    end += BamLayout.size(block, start);
    return true;
  }

  byte[] bytes() {
    return block;
  }

  int start() {
    return start;
  }

  long key() {
    return keyOf(block, start);
  }

  /** As samtools orders them: by contig, position and strand, with the unplaced last. */
  static long keyOf(byte[] bytes, int start) {
    long contig = BamLayout.intAt(bytes, start + BamLayout.CONTIG) & Integer.MAX_VALUE;
    long position = BamLayout.intAt(bytes, start + BamLayout.POSITION) + 1L;
    return contig << Integer.SIZE
        | position << 1
        | (BamLayout.hasFlag(bytes, start, SAMFlag.READ_REVERSE_STRAND) ? 1 : 0);
  }
}
