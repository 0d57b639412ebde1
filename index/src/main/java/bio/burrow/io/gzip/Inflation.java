package bio.burrow.io.gzip;

import java.io.IOException;
import java.util.zip.ZipException;

/**
 * Decodes DEFLATE (RFC 1951) a stretch at a time. One load of eight bytes holds any symbol with its
 * distance, and copies move eight bytes at a time, which suits the many short copies of FASTQ. Time
 * is linear in the output. A property test holds it to what the JDK packs.
 */
final class Inflation {
  static final int LONGEST_COPY = 258;

  /** How far back a copy may reach. */
  static final int HISTORY = 1 << 15;

  private static final int FULL = HISTORY + (1 << 17);

  /** A loop that returns this often is compiled as a method, and sooner. */
  private static final int STEP = 1 << 12;

  /** What was decoded last lies in {@code [start, end)}, after the bytes that it may copy from. */
  final byte[] window = new byte[FULL + 2 * LONGEST_COPY];

  int start;
  int end;

  private final BitInput in;
  private final BlockCodes codes = new BlockCodes();
  private boolean inCodedBlock;
  private int storedLeft;
  private boolean lastBlock;

  Inflation(BitInput in) {
    this.in = in;
  }

  /** Starts a stream, which cannot copy from the one before. */
  void reset() {
    start = 0;
    end = 0;
    inCodedBlock = false;
    storedLeft = 0;
    lastBlock = false;
  }

  /** Whether it stands between two blocks, or after the last. */
  boolean isAtBoundary() {
    return !inCodedBlock && storedLeft == 0;
  }

  boolean isInLastBlock() {
    return lastBlock;
  }

  /** At a boundary, takes the bytes of some whole blocks as if it had decoded them. */
  void passOver(byte[] bytes, int length, boolean toTheLastBlock) {
    int taken = Math.min(length, HISTORY);
    int kept = Math.min(end, HISTORY - taken);
    System.arraycopy(window, end - kept, window, 0, kept);
    System.arraycopy(bytes, length - taken, window, kept, taken);
    end = kept + taken;
    start = end;
    lastBlock = toTheLastBlock;
  }

  /** Decodes some more bytes, maybe none. Returns false at the end of the stream. */
  boolean advance() throws IOException {
    if (end >= FULL) {
      System.arraycopy(window, end - HISTORY, window, 0, HISTORY);
      end = HISTORY;
    }
    start = end;
    if (inCodedBlock) {
      decodeSymbols(in.fill(), Math.min(FULL, end + STEP));
      if (end == start) {
        decodeRareSymbol();
      }
    } else if (storedLeft > 0) {
      end += in.takeBytes(window, end, Math.min(storedLeft, FULL - end));
      storedLeft -= end - start;
    } else if (lastBlock) {
      return false;
    } else {
      startBlock();
    }
    return true;
  }

  private void startBlock() throws IOException {
    lastBlock = in.take(1) == 1;
    int type = in.take(2);
    inCodedBlock = type > 0;
    switch (type) {
      case 0 -> {
        in.skipToByte();
        storedLeft = in.take(Short.SIZE);
        if (in.take(Short.SIZE) != (storedLeft ^ 0xFFFF)) {
          throw new ZipException("a block's two lengths differ");
        }
      }
      case 1 -> codes.useFixed();
      case 2 -> codes.read(in);
      default -> throw new ZipException("a block is of no known type");
    }
  }

  private void decodeSymbols(int lastPosition, int stop) {
    byte[] input = in.buffer;
    byte[] output = window;
    int[] literals = codes.literals.table;
    int[] distances = codes.distances.table;
    int position = in.position;
    int at = end;
    while (position <= lastPosition && at < stop) {
      long bits = BitInput.peek(input, position);
      int entry = literals[(int) bits & literals.length - 1];
      if ((entry & HuffmanCode.LITERAL) != 0) {
        output[at++] = (byte) HuffmanCode.base(entry);
        position += HuffmanCode.bitsUsed(entry);
        continue;
      }
      long rest = bits >>> entry;
      int distanceEntry = distances[(int) rest & distances.length - 1];
      int distance = HuffmanCode.value(distanceEntry, rest);
      if ((entry & distanceEntry & HuffmanCode.COPY) == 0 || distance > at) {
        break;
      }
      position += HuffmanCode.bitsUsed(entry) + HuffmanCode.bitsUsed(distanceEntry);
      at = copy(output, at, distance, HuffmanCode.value(entry, bits));
    }
    in.position = position;
    end = at;
  }

  /** Takes what the fast loop leaves: long codes, the end of a block or of the input, faults. */
  private void decodeRareSymbol() throws IOException {
    long bits = in.peek();
    int entry = take(codes.literals, bits);
    int value = HuffmanCode.value(entry, bits);
    if ((entry & HuffmanCode.END_OF_BLOCK) != 0) {
      inCodedBlock = false;
    } else if ((entry & HuffmanCode.LITERAL) != 0) {
      window[end++] = (byte) value;
    } else {
      int distance = HuffmanCode.value(take(codes.distances, bits >>> entry), bits >>> entry);
      if (distance > end) {
        throw new ZipException("a copy starts before the data");
      }
      end = copy(window, end, distance, value);
    }
  }

  private int take(HuffmanCode code, long bits) throws IOException {
    int entry = code.decode(bits);
    if ((entry & HuffmanCode.FLAGS) == 0) {
      throw new ZipException("a code stands for nothing");
    }
    in.take(HuffmanCode.bitsUsed(entry));
    return entry;
  }

  /** Returns where the copy ends. It may write two words past that. */
  private static int copy(byte[] bytes, int to, int distance, int length) {
    if (distance < Long.BYTES) {
      for (int at = to; at < to + length; at++) {
        bytes[at] = bytes[at - distance];
      }
      return to + length;
    }
    int at = to;
    do {
      copyWord(bytes, at, distance);
      copyWord(bytes, at + Long.BYTES, distance);
      at += 2 * Long.BYTES;
    } while (at < to + length);
    return to + length;
  }

  private static void copyWord(byte[] bytes, int to, int distance) {
    BitInput.EIGHT_BYTES.set(bytes, to, (long) BitInput.EIGHT_BYTES.get(bytes, to - distance));
  }
}
