package bio.burrow.io.gzip;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipException;

/** The two Huffman codes of a DEFLATE block, as its header gives them (RFC 1951). */
final class BlockCodes {
  private static final int END_SYMBOL = 256;
  private static final int LITERAL_SYMBOLS = 288;
  private static final int DISTANCE_SYMBOLS = 32;
  private static final int REPEAT_LAST = 16;
  private static final int SHORT_ZEROS = 17;
  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** Literal bytes, the end of the block, and the lengths of copies. */
  final HuffmanCode literals = new HuffmanCode(literalMeanings());

  final HuffmanCode distances = new HuffmanCode(distanceMeanings());

  private final HuffmanCode header = new HuffmanCode(literalMeanings());
  private final byte[] lengths = new byte[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];

  void useFixed() throws ZipException {
    Arrays.fill(lengths, 0, LITERAL_SYMBOLS, (byte) 8);
    Arrays.fill(lengths, 144, END_SYMBOL, (byte) 9);
    Arrays.fill(lengths, END_SYMBOL, 280, (byte) 7);
    Arrays.fill(lengths, LITERAL_SYMBOLS, lengths.length, (byte) 5);
    literals.assign(lengths, 0, LITERAL_SYMBOLS);
    distances.assign(lengths, LITERAL_SYMBOLS, DISTANCE_SYMBOLS);
  }

  void read(BitInput in) throws IOException {
    int literalCount = END_SYMBOL + 1 + in.take(5);
    int distanceCount = 1 + in.take(5);
    int headerCount = 4 + in.take(4);
    for (int i = 0; i < HEADER_ORDER.length; i++) {
      lengths[HEADER_ORDER[i]] = (byte) (i < headerCount ? in.take(3) : 0);
    }
    header.assign(lengths, 0, HEADER_ORDER.length);
    readLengths(in, literalCount + distanceCount);
    literals.assign(lengths, 0, literalCount);
    distances.assign(lengths, literalCount, distanceCount);
  }

  private void readLengths(BitInput in, int count) throws IOException {
    for (int at = 0; at < count; ) {
      int entry = header.decode(in.peek());
      in.take(HuffmanCode.bitsUsed(entry));
      int symbol = HuffmanCode.base(entry);
      int times =
          switch (symbol) {
            case REPEAT_LAST -> 3 + in.take(2);
            case SHORT_ZEROS -> 3 + in.take(3);
            default -> symbol < REPEAT_LAST ? 1 : 11 + in.take(7);
          };
      if (entry == 0 || at + times > count || (symbol == REPEAT_LAST && at == 0)) {
        throw new ZipException("a block's code lengths are not valid");
      }
      int length = symbol == REPEAT_LAST ? lengths[at - 1] : symbol < REPEAT_LAST ? symbol : 0;
      Arrays.fill(lengths, at, at + times, (byte) length);
      at += times;
    }
  }

  private static int[] literalMeanings() {
    int[] meanings = new int[LITERAL_SYMBOLS];
    for (int symbol = 0; symbol < END_SYMBOL; symbol++) {
      meanings[symbol] = HuffmanCode.meaning(HuffmanCode.LITERAL, symbol, 0);
    }
    meanings[END_SYMBOL] = HuffmanCode.END_OF_BLOCK;
    setRanges(meanings, END_SYMBOL + 1, 28, 3, 4);
    meanings[285] = HuffmanCode.meaning(HuffmanCode.COPY, Inflation.LONGEST_COPY, 0);
    return meanings;
  }

  private static int[] distanceMeanings() {
    int[] meanings = new int[DISTANCE_SYMBOLS];
    setRanges(meanings, 0, 30, 1, 2);
    return meanings;
  }

  /** Consecutive ranges of numbers, whose width doubles with each group after the second. */
  private static void setRanges(int[] meanings, int first, int count, int least, int groupSize) {
    int base = least;
    for (int i = 0; i < count; i++) {
      int extraBits = Math.max(0, i / groupSize - 1);
      meanings[first + i] = HuffmanCode.meaning(HuffmanCode.COPY, base, extraBits);
      base += 1 << extraBits;
    }
  }
}
