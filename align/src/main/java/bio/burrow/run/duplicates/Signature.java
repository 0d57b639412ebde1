package bio.burrow.run.duplicates;

import bio.burrow.index.bits.Words;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.reads.IlluminaName;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.sam.Qualities;
import bio.burrow.sam.ReadEnds;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The row of longs that stands for a template. In sorted order the templates of one end lie
 * together, with the pairs before the lone reads, and among them those of one other end, by UMI, by
 * tile and by x.
 */
final class Signature {
  /** The library, the converted strand, and the contig of the end that comes first. */
  static final int CONTIG = 0;

  /** That end's unclipped 5' position and its strand. */
  static final int END = 1;

  /** The contig, the position and the strand of the mate's end, or one of the values below. */
  static final int MATE = 2;

  static final int UMI = 3;

  /**
   * The read group, two flags, a hash of flow cell and lane, the tile, and the first read's strand.
   */
  static final int TILE = 4;

  /** The x and the y on the tile. Without them it is negative, and rises as sorted records do. */
  static final int SPOT = 5;

  /** The template's number, and below it its score. */
  static final int RANK = 6;

  static final int WIDTH = 7;

  /** This row only says that some pair has its second end here. */
  static final long ELSEWHERE = Long.MIN_VALUE;

  /** A read with one known end. */
  static final long LONE = Long.MAX_VALUE;

  /** Plus its 3' end: a single read, which has two ends if its library proves to be merged. */
  private static final long SINGLE = LONE - (1L << 34);

  /** Plus its 3' end: a read that is known to be its whole fragment. */
  private static final long WHOLE = SINGLE - (1L << 34);

  private static final int SCORE_BITS = 17;

  /**
   * Picard's cap on the score of a read. It takes as much off one that has failed the sequencer's
   * checks.
   */
  private static final int MOST_SCORE = Short.MAX_VALUE / 2;

  /** Keeps the position of a read that is clipped before its contig positive. */
  private static final long LONGEST_CLIP = RecordCutter.MOST_BASES;

  private static final int END_BITS = 33;
  private static final int LIBRARY_SHIFT = 34;
  private static final int TILE_BITS = 23;
  private static final int UNIT_BITS = 16;
  private static final long PATTERNED = 1L << 1 + TILE_BITS + UNIT_BITS;
  private static final long PAIRED = PATTERNED << 1;
  private static final int GROUP_SHIFT = Long.numberOfTrailingZeros(PAIRED) + 1;

  private final LongArrayList rows = new LongArrayList();
  private final boolean readsAreWhole;
  private final boolean isDuplex;
  private String lastUnit = "";
  private boolean lastIsPatterned;

  /** Gathers rows on one thread. */
  Signature(boolean readsAreWhole, boolean isDuplex) {
    this.isDuplex = isDuplex;
    this.readsAreWhole = readsAreWhole;
  }

  /** Adds the rows of a template's mapped primary records, of which the second may be null. */
  void add(SAMRecord read, @Nullable SAMRecord mate, int library, int group, long template) {
    boolean swapped = mate != null && placeOf(mate) < placeOf(read);
    SAMRecord leading = mate != null && swapped ? mate : read;
    SAMRecord trailing = swapped ? read : mate;
    SAMRecord first = mate == null || read.getFirstOfPairFlag() ? read : mate;
    IlluminaName name = IlluminaName.of(read.getReadName());
    long umi =
        Umi.of(first, first == read ? mate : read, name, isDuplex && !isTopStrand(read, mate));
    long kind = (long) library << LIBRARY_SHIFT | convertedStrandOf(first) << Integer.SIZE;
    addEnd(leading, kind, trailing == null ? otherEndOf(read) : placeOf(trailing), umi);
    rows.add((long) group << GROUP_SHIFT | tileOf(first, name));
    rows.add(
        name == null
            ? Long.MIN_VALUE + Math.min(sortKeyOf(read), sortKeyOf(mate == null ? read : mate))
            : (long) name.x() << Integer.SIZE | name.y());
    rows.add(template << SCORE_BITS | scoreOf(read) + (mate == null ? 0 : scoreOf(mate)));
    if (trailing != null) {
      addEnd(trailing, kind, ELSEWHERE, umi);
      rows.size(rows.size() + WIDTH - TILE);
    }
  }

  /**
   * Whether a template's first read is the one that starts its fragment. The other strand of a
   * duplex has the second there.
   */
  static boolean isTopStrand(SAMRecord read, @Nullable SAMRecord mate) {
    boolean isAlike =
        mate != null && mate.getReadNegativeStrandFlag() == read.getReadNegativeStrandFlag();
    boolean starts =
        mate != null && isAlike
            ? placeOf(read) <= placeOf(mate)
            : !read.getReadNegativeStrandFlag();
    return starts != TemplateNotes.isSecond(read);
  }

  void moveTo(RowSorter sorter) throws IOException {
    sorter.addAll(rows);
    rows.clear();
  }

  static int libraryOf(long[] row) {
    return (int) (row[CONTIG] >>> LIBRARY_SHIFT);
  }

  static boolean isOfPair(long[] row) {
    return row[MATE] < WHOLE;
  }

  /** The value that its duplicates share beside their first end. */
  static long otherEndOf(long[] row, boolean libraryIsMerged) {
    return row[MATE] >= SINGLE && !libraryIsMerged ? LONE : row[MATE];
  }

  static int groupOf(long[] row) {
    return (int) (row[TILE] >>> GROUP_SHIFT);
  }

  static boolean isPatterned(long[] row) {
    return (row[TILE] & PATTERNED) != 0;
  }

  static int readsOf(long[] row) {
    return (row[TILE] & PAIRED) != 0 ? 2 : 1;
  }

  static long templateOf(long[] row) {
    return row[RANK] >>> SCORE_BITS;
  }

  /** By score, and then as Picard has it: by tile, x and y, and by the order of a sorted file. */
  static boolean isBetter(long[] one, long[] other) {
    long scores = Words.lowBits(SCORE_BITS);
    long tiles = Words.lowBits(TILE_BITS) << 1;
    int order = Long.compare(other[RANK] & scores, one[RANK] & scores);
    order = order != 0 ? order : Long.compare(one[TILE] & tiles, other[TILE] & tiles);
    return (order != 0 ? order : Arrays.compare(one, SPOT, WIDTH, other, SPOT, WIDTH)) < 0;
  }

  private void addEnd(SAMRecord read, long kind, long mate, long umi) {
    rows.add(kind | read.getReferenceIndex());
    rows.add(endOf(read));
    rows.add(mate);
    rows.add(umi);
  }

  private long tileOf(SAMRecord first, @Nullable IlluminaName name) {
    long flags = first.getReadPairedFlag() ? PAIRED : 0;
    if (name == null) {
      return flags;
    }
    if (!name.unit().equals(lastUnit)) {
      lastUnit = name.unit();
      lastIsPatterned = name.isOfPatternedFlowCell();
    }
    long unit = lastUnit.hashCode() & Words.lowBits(UNIT_BITS);
    return flags
        | (lastIsPatterned ? PATTERNED : 0)
        | (unit << TILE_BITS | name.tile() & Words.lowBits(TILE_BITS)) << 1
        | (first.getReadNegativeStrandFlag() ? 1 : 0);
  }

  /** AdapterRemoval names the pairs that it has merged M_ or MT_. */
  private long otherEndOf(SAMRecord read) {
    if (read.getReadPairedFlag()) {
      return LONE;
    }
    String name = read.getReadName();
    boolean whole = readsAreWhole || name.startsWith("M_") || name.startsWith("MT_");
    return (whole ? WHOLE : SINGLE) + LONGEST_CLIP + ReadEnds.threePrime(read);
  }

  /** By the tags of Bismark or bwa-meth. bwa and Bowtie 2 have an XG too, which is a number. */
  private static long convertedStrandOf(SAMRecord read) {
    Object genome = read.getAttribute("XG");
    return "GA".equals(genome) || (genome == null && "r".equals(read.getAttribute("YD"))) ? 1 : 0;
  }

  private static int scoreOf(SAMRecord read) {
    return Math.min(MOST_SCORE, Qualities.score(read.getBaseQualities()))
        + (read.getReadFailsVendorQualityCheckFlag() ? 0 : MOST_SCORE + 1);
  }

  private static long sortKeyOf(SAMRecord read) {
    return (long) read.getReferenceIndex() << END_BITS
        | (long) read.getAlignmentStart() << 1
        | (read.getReadNegativeStrandFlag() ? 1 : 0);
  }

  private static long placeOf(SAMRecord read) {
    return (long) read.getReferenceIndex() << END_BITS | endOf(read);
  }

  private static long endOf(SAMRecord read) {
    return LONGEST_CLIP + ReadEnds.unclippedFivePrime(read) << 1
        | (read.getReadNegativeStrandFlag() ? 1 : 0);
  }
}
