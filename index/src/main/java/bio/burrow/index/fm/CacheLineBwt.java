package bio.burrow.index.fm;

import bio.burrow.index.bits.RankedBits;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The BWT with all that a query needs in one 64-byte line, so that it costs one cache miss. A line
 * covers 128 rows: five 24-bit counts (the bases and the sampled rows), and for each half of it the
 * high bits, the low bits and the sample marks. The counts are taken at the middle, so a rank adds
 * or subtracts one popcount. They count from a superblock, whose table stays in cache. A separator
 * is stored as A, and a flag sends the few lines that have one to a list. Space is 4 bits a row.
 */
public final class CacheLineBwt implements Bwt {
  private static final int LINE_BYTES = 64;
  private static final int LINE_ROWS = 128;
  private static final int HALF_ROWS = 64;
  private static final int SUPERBLOCK_BITS = 22;
  private static final int COUNTS = 5;
  private static final int SAMPLED = 4;
  private static final int COUNT_BYTES = 3;
  private static final int COUNT_MASK = 0xFFFFFF;

  /** Set in the count of A. */
  private static final int HAS_SEPARATOR = 1 << 23;

  private static final int FIRST_HALF = 16;
  private static final int HALF_BYTES = 24;
  private static final int LOW_PLANE = 8;
  private static final int MARK_PLANE = 16;

  private final MemorySegment lines;
  private final long[] superblocks;
  private final SortedPositions separatorRows;
  private final RankedBits sampledRows = new Marks();

  public CacheLineBwt(MemorySegment lines, long[] superblocks, SortedPositions separatorRows) {
    this.lines = lines;
    this.superblocks = superblocks;
    this.separatorRows = separatorRows;
  }

  public static long lineWordsFor(long rows) {
    return (rows / LINE_ROWS + 1) * (LINE_BYTES / Long.BYTES);
  }

  public static long superblockWordsFor(long rows) {
    return ((rows >>> SUPERBLOCK_BITS) + 1) * COUNTS;
  }

  @Override
  public int letter(long row) {
    long half = halfOf(row);
    int base = (int) ((word(half) >>> row & 1) << 1 | word(half + LOW_PLANE) >>> row & 1);
    if (count(0, row) >= HAS_SEPARATOR && separatorRows.contains(row)) {
      return Bases.OTHER;
    }
    return base;
  }

  @Override
  public long rank(int base, long row) {
    long half = halfOf(row);
    long matches = (word(half) ^ (base >> 1) - 1L) & (word(half + LOW_PLANE) ^ (base & 1) - 1L);
    int count = count(base, row);
    long rank = superblock(base, row) + count + fromMiddle(matches, row);
    return count < HAS_SEPARATOR ? rank : withoutSeparators(rank, row);
  }

  @Override
  public void ranks(long row, long[] into) {
    long half = halfOf(row);
    long high = word(half);
    long low = word(half + LOW_PLANE);
    long counts = word(lineOf(row));
    long moreCounts = word(lineOf(row) + 2 * COUNT_BYTES);
    int block = (int) (row >>> SUPERBLOCK_BITS) * COUNTS;
    long ofA = superblocks[block] + (counts & COUNT_MASK) + fromMiddle(~high & ~low, row);
    into[0] = (counts & HAS_SEPARATOR) == 0 ? ofA : withoutSeparators(ofA, row);
    into[1] = superblocks[block + 1] + (counts >>> 24 & COUNT_MASK) + fromMiddle(~high & low, row);
    into[2] = superblocks[block + 2] + (moreCounts & COUNT_MASK) + fromMiddle(high & ~low, row);
    into[3] =
        superblocks[block + 3] + (moreCounts >>> 24 & COUNT_MASK) + fromMiddle(high & low, row);
  }

  @Override
  public long touch(long row) {
    return word(lineOf(row));
  }

  @Override
  public RankedBits sampledRows() {
    return sampledRows;
  }

  private long withoutSeparators(long rank, long row) {
    long middle = row & -LINE_ROWS | HALF_ROWS;
    return rank - HAS_SEPARATOR - (separatorRows.rank(row) - separatorRows.rank(middle));
  }

  /** The ones from the middle of the line up to the row, or minus those from the row up to it. */
  private static long fromMiddle(long bits, long row) {
    long inFirstHalf = (row >>> 6 & 1) - 1;
    long ones = Long.bitCount(bits & (Words.lowBits(row) ^ inFirstHalf));
    return (ones ^ inFirstHalf) - inFirstHalf;
  }

  private int count(int kind, long row) {
    return (int) word(lineOf(row) + kind * COUNT_BYTES) & COUNT_MASK;
  }

  private long superblock(int kind, long row) {
    return superblocks[(int) (row >>> SUPERBLOCK_BITS) * COUNTS + kind];
  }

  private long word(long byteOffset) {
    return lines.get(Words.WORD, byteOffset);
  }

  private static long lineOf(long row) {
    return (row >>> 7) * LINE_BYTES;
  }

  private static long halfOf(long row) {
    return lineOf(row) + FIRST_HALF + (row >>> 6 & 1) * HALF_BYTES;
  }

  private final class Marks implements RankedBits {
    @Override
    public boolean get(long row) {
      return (word(halfOf(row) + MARK_PLANE) >>> row & 1) != 0;
    }

    @Override
    public long rank(long row) {
      long marks = word(halfOf(row) + MARK_PLANE);
      return superblock(SAMPLED, row) + count(SAMPLED, row) + fromMiddle(marks, row);
    }
  }

  /** Streams the lines and the superblocks out. */
  public static final class LineEncoder implements Bwt.Encoder {
    private final LongConsumer lines;
    private final LongConsumer superblocks;
    private final long[] totals = new long[COUNTS];
    private final long[] atSuperblock = new long[COUNTS];
    private final long[] atMiddle = new long[COUNTS];
    private final long[] firstHalf = new long[3];
    private boolean hasSeparator;
    private long rows;
    private long high;
    private long low;
    private long marks;
    private long separators;

    public LineEncoder(LongConsumer lines, LongConsumer superblocks) {
      this.lines = lines;
      this.superblocks = superblocks;
    }

    @Override
    public void add(int letter, int mark) {
      high |= (letter >> 1 & 1L) << rows;
      low |= (letter & 1L) << rows;
      separators |= (long) (letter >> 2) << rows;
      marks |= (long) mark << rows;
      if (++rows % HALF_ROWS == 0) {
        endHalf();
      }
    }

    /** Pads the last line with at least one row, so that rank works at the row count. */
    @Override
    public void finish() {
      do {
        add(0, 0);
      } while (rows % LINE_ROWS != 0);
    }

    private void endHalf() {
      if ((rows & Words.lowBits(SUPERBLOCK_BITS)) == HALF_ROWS) {
        System.arraycopy(totals, 0, atSuperblock, 0, COUNTS);
        Arrays.stream(totals).forEach(superblocks);
      }
      totals[0] += Long.bitCount(~high & ~low & ~separators);
      totals[1] += Long.bitCount(~high & low);
      totals[2] += Long.bitCount(high & ~low);
      totals[3] += Long.bitCount(high & low);
      totals[SAMPLED] += Long.bitCount(marks);
      hasSeparator |= separators != 0;
      if (rows % LINE_ROWS == 0) {
        writeLine();
      } else {
        Arrays.setAll(atMiddle, kind -> totals[kind] - atSuperblock[kind]);
        firstHalf[0] = high;
        firstHalf[1] = low;
        firstHalf[2] = marks;
      }
      high = 0;
      low = 0;
      marks = 0;
      separators = 0;
    }

    private void writeLine() {
      long flag = hasSeparator ? HAS_SEPARATOR : 0;
      lines.accept(atMiddle[0] | flag | atMiddle[1] << 24 | atMiddle[2] << 48);
      lines.accept(atMiddle[2] >>> 16 | atMiddle[3] << 8 | atMiddle[SAMPLED] << 32);
      for (long plane : firstHalf) {
        lines.accept(plane);
      }
      lines.accept(high);
      lines.accept(low);
      lines.accept(marks);
      hasSeparator = false;
    }
  }
}
