package bio.burrow.index.store;

import bio.burrow.index.reference.Contig;
import bio.burrow.io.input.Letters;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * The stored form of the contigs: a count, then each one's start, length, line length, MD5 and
 * header.
 */
final class ContigTable {
  private static final int MD5_BYTES = 16;
  private static final int FIXED_BYTES = 3 * Long.BYTES + MD5_BYTES + Integer.BYTES;

  private ContigTable() {}

  static long wordsFor(List<Contig> contigs) {
    long bytes = Long.BYTES;
    for (Contig contig : contigs) {
      bytes += FIXED_BYTES + contig.header().length;
    }
    return Math.ceilDiv(bytes, Long.BYTES);
  }

  static long[] encode(List<Contig> contigs) {
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(wordsFor(contigs) * Long.BYTES));
    out.order(ByteOrder.LITTLE_ENDIAN).putLong(contigs.size());
    for (Contig contig : contigs) {
      out.putLong(contig.start())
          .putLong(contig.length())
          .putLong(contig.lineLength())
          .put(HexFormat.of().parseHex(contig.md5()));
      out.putInt(contig.header().length).put(contig.header());
    }
    long[] words = new long[out.capacity() / Long.BYTES];
    out.clear().asLongBuffer().get(words);
    return words;
  }

  static List<Contig> decode(MemorySegment stored) {
    ByteBuffer in = stored.asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    List<Contig> contigs = new ArrayList<>();
    for (long left = in.getLong(); left > 0; left--) {
      long start = in.getLong();
      long length = in.getLong();
      long lineLength = in.getLong();
      String md5 = HexFormat.of().formatHex(take(in, MD5_BYTES));
      byte[] header = take(in, in.getInt());
      int nameEnd = Letters.wordEnd(header, 0, header.length);
      // An index holds only names that SAM allows.
      String name = new String(header, 0, nameEnd, StandardCharsets.US_ASCII);
      contigs.add(
          new Contig(
              name,
              Arrays.copyOfRange(header, nameEnd, header.length),
              start,
              length,
              md5,
              lineLength));
    }
    return contigs;
  }

  private static byte[] take(ByteBuffer in, int count) {
    byte[] bytes = new byte[Objects.checkIndex(count, in.remaining() + 1)];
    in.get(bytes);
    return bytes;
  }
}
