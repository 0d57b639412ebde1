package bio.burrow.sam.duplicates;

import bio.burrow.index.bits.Words;
import bio.burrow.reads.IlluminaName;
import bio.burrow.sam.Qualities;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The row of longs that stands for a template. In sorted order the templates of one end lie
 * together, with the pairs before the lone reads, and among them those of one mate's end, by tile
 * and by x.
 */
final class Signature {
  /** The library, and the contig of the end that comes first. */
  static final int CONTIG = 0;

  /** That end's unclipped 5' position and its strand. */
  static final int END = 1;

  /** The contig, the position and the strand of the other end, or one of the two values below. */
  static final int MATE = 2;

  /** The read group, whether there are two reads, the tile, and the first read's strand. */
  static final int TILE = 3;

  /** The x and the y on the tile, or -1. */
  static final int SPOT = 4;

  /** The template's number, and below it its score. */
  static final int RANK = 5;

  static final int WIDTH = 6;

  /** This row only says that some pair has its second end here. */
  static final long ELSEWHERE = Long.MIN_VALUE;

  /** A single read, or one whose mate is unmapped. */
  static final long LONE = Long.MAX_VALUE;

  static final int SCORE_BITS = 17;

  /**
   * Picard's cap on the score of a read. It takes as much off one that has failed the sequencer's
   * checks.
   */
  private static final int MOST_SCORE = Short.MAX_VALUE / 2;

  /** Keeps the position of a read that is clipped before its contig positive. */
  private static final long LONGEST_CLIP = 1 << 24;

  private static final int END_BITS = 33;
  private static final long PAIRED = 1L << 31;

  private Signature() {}

  /** Adds the rows of a template's mapped primary records, of which the second may be null. */
  static void add(
      SAMRecord read,
      @Nullable SAMRecord mate,
      int library,
      int group,
      int template,
      LongArrayList rows) {
    boolean swapped = mate != null && placeOf(mate) < placeOf(read);
    SAMRecord leading = mate != null && swapped ? mate : read;
    SAMRecord trailing = swapped ? read : mate;
    SAMRecord first = mate == null || read.getFirstOfPairFlag() ? read : mate;
    IlluminaName name = mate == null ? null : IlluminaName.of(read.getReadName());
    addEnd(leading, library, rows);
    rows.add(trailing == null ? LONE : placeOf(trailing));
    rows.add(
        (long) group << Integer.SIZE
            | (read.getReadPairedFlag() ? PAIRED : 0)
            | (name == null ? 0 : name.tile() << 1 | (first.getReadNegativeStrandFlag() ? 1 : 0)));
    rows.add(name == null ? -1 : (long) name.x() << Integer.SIZE | name.y());
    rows.add((long) template << SCORE_BITS | scoreOf(read) + (mate == null ? 0 : scoreOf(mate)));
    if (trailing != null) {
      addEnd(trailing, library, rows);
      rows.add(ELSEWHERE);
      rows.size(rows.size() + WIDTH - TILE);
    }
  }

  static int groupOf(long[] row) {
    return (int) (row[TILE] >>> Integer.SIZE);
  }

  static int readsOf(long[] row) {
    return (row[TILE] & PAIRED) != 0 ? 2 : 1;
  }

  static long templateOf(long[] row) {
    return row[RANK] >>> SCORE_BITS;
  }

  static long scoreOf(long[] row) {
    return row[RANK] & Words.lowBits(SCORE_BITS);
  }

  private static int scoreOf(SAMRecord read) {
    return Math.min(MOST_SCORE, Qualities.score(read.getBaseQualities()))
        + (read.getReadFailsVendorQualityCheckFlag() ? 0 : MOST_SCORE + 1);
  }

  private static void addEnd(SAMRecord read, int library, LongArrayList rows) {
    rows.add((long) library << Integer.SIZE | read.getReferenceIndex());
    rows.add(endOf(read));
  }

  private static long placeOf(SAMRecord read) {
    return (long) read.getReferenceIndex() << END_BITS | endOf(read);
  }

  private static long endOf(SAMRecord read) {
    return read.getReadNegativeStrandFlag()
        ? LONGEST_CLIP + read.getUnclippedEnd() << 1 | 1
        : LONGEST_CLIP + read.getUnclippedStart() << 1;
  }
}
