package bio.burrow.io.gzip;

import java.util.Arrays;
import java.util.zip.ZipException;

/**
 * A canonical Huffman code of DEFLATE (RFC 1951), decoded by one table look-up. An entry holds all
 * that the decoder needs of a symbol. The rare codes that are longer than the table's index are
 * decoded bit by bit.
 */
final class HuffmanCode {
  // An entry, from the top: a value (16 bits), flags (4), the code's length (4), all bits used (8).
  static final int LITERAL = 1 << 15;
  static final int COPY = 1 << 14;
  static final int END_OF_BLOCK = 1 << 13;

  /** An entry with no flag is the start of a long code, or of none. */
  static final int FLAGS = LITERAL | COPY | END_OF_BLOCK;

  private static final int TABLE_BITS = 11;
  private static final int LONGEST_CODE = 15;

  final int[] table = new int[1 << TABLE_BITS];

  private final int[] meanings;
  private final int[] countOfLength = new int[LONGEST_CODE + 1];
  private final int[] entriesByCode;

  /** Takes the {@link #meaning} of each symbol. */
  HuffmanCode(int[] meanings) {
    this.meanings = meanings;
    this.entriesByCode = new int[meanings.length];
  }

  /** A symbol stands for a base value plus the number in the extra bits that follow its code. */
  static int meaning(int flag, int base, int extraBits) {
    return base << 16 | flag | extraBits;
  }

  static int bitsUsed(int entry) {
    return entry & 0xFF;
  }

  static int base(int entry) {
    return entry >>> 16;
  }

  /** The value of the symbol that these bits start with. */
  static int value(int entry, long bits) {
    return base(entry) + (int) ((bits & (1L << entry) - 1) >>> (entry >>> 8 & 15));
  }

  /** Gives the first {@code count} symbols the code lengths that start at {@code from}. */
  void assign(byte[] lengths, int from, int count) throws ZipException {
    Arrays.fill(countOfLength, 0);
    for (int symbol = 0; symbol < count; symbol++) {
      countOfLength[lengths[from + symbol]]++;
    }
    int[] nextCode = new int[LONGEST_CODE + 2];
    int[] nextPlace = new int[LONGEST_CODE + 2];
    for (int length = 1; length <= LONGEST_CODE; length++) {
      if (nextCode[length] + countOfLength[length] > 1 << length) {
        throw new ZipException("a block has more codes than their lengths allow");
      }
      nextCode[length + 1] = nextCode[length] + countOfLength[length] << 1;
      nextPlace[length + 1] = nextPlace[length] + countOfLength[length];
    }
    Arrays.fill(table, 0);
    for (int symbol = 0; symbol < count; symbol++) {
      int length = lengths[from + symbol];
      if (length > 0) {
        int entry = meanings[symbol] + (length << 8) + length;
        entriesByCode[nextPlace[length]++] = entry;
        int index = Integer.reverse(nextCode[length]++) >>> Integer.SIZE - length;
        for (; length <= TABLE_BITS && index < table.length; index += 1 << length) {
          table[index] = entry;
        }
      }
    }
  }

  /** The entry of the code that these bits start with, of any length, or 0 if none does. */
  int decode(long bits) {
    int offset = 0;
    int shorterCodes = 0;
    for (int length = 1; length <= LONGEST_CODE; length++) {
      offset = offset << 1 | (int) (bits >>> length - 1) & 1;
      if (offset < countOfLength[length]) {
        return entriesByCode[shorterCodes + offset];
      }
      offset -= countOfLength[length];
      shorterCodes += countOfLength[length];
    }
    return 0;
  }
}
