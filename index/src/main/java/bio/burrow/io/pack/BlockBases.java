package bio.burrow.io.pack;

import bio.burrow.io.threads.Workers;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bases of a block, from its BWT. The letters are decoded into lines that also count them, half
 * a byte each, and then many walks go left side by side, so that their cache misses overlap. It
 * hands the bases out in order.
 */
final class BlockBases {
  /** A line has the high and the low bits of 64 letters, and the four counts before them. */
  private static final int LINE_WORDS = 4;

  private static final int WALKS = 32;

  private final int count;
  private final int[] rowsAtStrides;
  private final long[] lines;

  /** For each segment and base, the row that its first such letter leads to. */
  private final int[] firstRows;

  private final Iterator<byte[]> chunks;
  private final ByteBuffer windows;
  private final @Nullable CopiedBases copies;
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private final ByteBuffer window = ByteBuffer.allocate(PackFormat.WINDOW).limit(0);

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  BlockBases(ByteBuffer in, ByteBuffer windows, int version, Workers workers) {
    this.windows = windows;
    CopiedBases listed =
        version < PackFormat.VERSION_WITH_COPIES
            ? null
            : new CopiedBases(in, () -> nextChunk().get());
    copies = listed == null || listed.isEmpty() ? null : listed;
    count = Objects.checkIndex(PackFormat.getNumber(in), PackFormat.MOST_BASES + 1);
    rowsAtStrides =
        IntStream.range(0, Math.ceilDiv(count, PackFormat.STRIDE))
            .map(stride -> PackFormat.getNumber(in))
            .toArray();
    List<ByteBuffer> segments =
        IntStream.range(0, Math.ceilDiv(count, PackFormat.SEGMENT))
            .mapToObj(segment -> PackFormat.getPart(in))
            .toList();
    lines = new long[Math.ceilDiv(count, Long.SIZE) * LINE_WORDS];
    List<int[]> totals = new ArrayList<>();
    workers
        .ahead(segments.size(), number -> decode(segments.get(number), number * PackFormat.SEGMENT))
        .forEachRemaining(totals::add);
    firstRows = new int[4 * segments.size()];
    for (int base = 0, row = 1; base < 4; base++) {
      for (int segment = 0; segment < totals.size(); segment++) {
        firstRows[4 * segment + base] = row;
        row += totals.get(segment)[base];
      }
    }
    chunks =
        workers.ahead(Math.ceilDiv(rowsAtStrides.length, WALKS), number -> invert(number * WALKS));
  }

  /**
   * Copies the upper-case letters of the next bases, at most as many as asked for, and returns how
   * many.
   */
  int read(byte[] into, int offset, int most) {
    if (!window.hasRemaining()) {
      nextWindow();
    }
    int length = Math.min(most, window.remaining());
    window.get(into, offset, length);
    return length;
  }

  private void nextWindow() {
    int entry = PackFormat.getNumber(windows);
    int length = Objects.checkIndex((entry >>> 1) - 1, PackFormat.WINDOW) + 1;
    byte[] letters = window.clear().limit(length).array();
    if (copies != null) {
      copies.read(letters, length);
    }
    for (int done = 0, part; copies == null && done < length; done += part) {
      part = Math.min(length - done, nextChunk().remaining());
      chunk.get(letters, done, part);
    }
    int turned = entry & 1;
    if (turned == 1) {
      ByteArrays.reverse(letters, 0, length);
    }
    int alphabet =
        turned == 1
            ? 'T' | 'G' << 8 | 'C' << 16 | 'A' << 24
            : 'A' | 'C' << 8 | 'G' << 16 | 'T' << 24;
    for (int i = 0; i < length; i++) {
      letters[i] = (byte) (alphabet >>> Byte.SIZE * letters[i]);
    }
  }

  private ByteBuffer nextChunk() {
    chunk = chunk.hasRemaining() ? chunk : ByteBuffer.wrap(chunks.next());
    return chunk;
  }

  /** Fills the lines of a segment, and returns its count of each base. */
  private int[] decode(ByteBuffer coded, int first) {
    byte[] letters = LetterCoder.decode(coded, Math.min(PackFormat.SEGMENT, count - first));
    int[] counts = new int[4];
    for (int from = 0; from < letters.length; from += Long.SIZE) {
      int line = (first + from) / Long.SIZE * LINE_WORDS;
      lines[line + 2] = counts[0] | (long) counts[1] << Integer.SIZE;
      lines[line + 3] = counts[2] | (long) counts[3] << Integer.SIZE;
      int length = Math.min(Long.SIZE, letters.length - from);
      long high = 0;
      long low = 0;
      for (int i = 0; i < length; i++) {
        high |= (long) (letters[from + i] >>> 1) << i;
        low |= (letters[from + i] & 1L) << i;
      }
      lines[line] = high;
      lines[line + 1] = low;
      counts[0] += length - Long.bitCount(high | low);
      counts[1] += Long.bitCount(~high & low);
      counts[2] += Long.bitCount(high & ~low);
      counts[3] += Long.bitCount(high & low);
    }
    return counts;
  }

  /**
   * The codes of some strides. Each walk starts at the end of its own, and the last one at row 0.
   */
  private byte[] invert(int firstStride) {
    byte[] codes =
        new byte[Math.min(WALKS * PackFormat.STRIDE, count - firstStride * PackFormat.STRIDE)];
    int[] places =
        IntStream.rangeClosed(1, Math.ceilDiv(codes.length, PackFormat.STRIDE))
            .map(
                walk ->
                    firstStride + walk < rowsAtStrides.length
                        ? placeOf(rowsAtStrides[firstStride + walk])
                        : 0)
            .toArray();
    // Strides lie a power of two apart, and would share one set of the cache, so each walk gathers
    // a word.
    long[] gathered = new long[places.length];
    for (int at = PackFormat.STRIDE - 1; at >= 0; at--) {
      int walks = Math.ceilDiv(codes.length - at, PackFormat.STRIDE);
      step(places, gathered, walks);
      for (int walk = 0; at % Integer.SIZE == 0 && walk < walks; walk++) {
        int start = walk * PackFormat.STRIDE + at;
        for (int i = 0; i < Math.min(Integer.SIZE, codes.length - start); i++) {
          codes[start + i] = (byte) (gathered[walk] >>> 2 * i & 3);
        }
      }
    }
    return codes;
  }

  private void step(int[] places, long[] gathered, int walks) {
    long sum = 0;
    for (int walk = 0; walk < walks; walk++) {
      sum +=
          lines[(places[walk] >>> 6) * LINE_WORDS] + lines[(places[walk] >>> 6) * LINE_WORDS + 3];
    }
    for (int walk = 0; walk < walks; walk++) {
      int place = places[walk];
      int line = (place >>> 6) * LINE_WORDS;
      long high = lines[line] >>> place & 1;
      long low = lines[line + 1] >>> place & 1;
      int base = (int) (2 * high + low);
      long equal = (lines[line] ^ high - 1) & (lines[line + 1] ^ low - 1) & (1L << place) - 1;
      int row =
          firstRows[place / PackFormat.SEGMENT * 4 + base]
              + (int) (lines[line + 2 + (int) high] >>> Integer.SIZE * low)
              + Long.bitCount(equal);
      places[walk] = placeOf(row);
      gathered[walk] = gathered[walk] << 2 | base;
    }
    if (sum == Long.MIN_VALUE) {
      touched++;
    }
  }

  /** The row of the whole text has no letter. */
  private int placeOf(int row) {
    return row - (rowsAtStrides[0] - row >>> 31);
  }
}
