package bio.burrow.index.input;

import bio.burrow.index.gzip.GzipStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** The ways that a file can be packed, known by its first bytes and never by its name. */
enum Compression {
  GZIP("1f8b"),
  BZIP2("425a68"),
  XZ("fd377a585a00"),
  ZSTD("28b52ffd"),
  NONE("");

  private static final int LONGEST_MAGIC = 6;

  private final byte[] magic;

  Compression(String magic) {
    this.magic = HexFormat.of().parseHex(magic);
  }

  /** Looks at the first bytes of a stream, and leaves them unread. */
  static Compression of(BufferedInputStream in) throws IOException {
    in.mark(LONGEST_MAGIC);
    byte[] head = in.readNBytes(LONGEST_MAGIC);
    in.reset();
    for (Compression kind : values()) {
      int length = kind.magic.length;
      if (head.length >= length && Arrays.equals(head, 0, length, kind.magic, 0, length)) {
        return kind;
      }
    }
    return NONE;
  }

  /** Unpacks every member of the stream. A cut anywhere but between members is an error. */
  InputStream unpack(InputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GzipStream(in);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case ZSTD -> new ZstdCompressorInputStream(in);
      case NONE -> in;
    };
  }

  /** What a failure to read such a stream means. */
  String explain(IOException failure) {
    if (this == NONE) {
      return "cannot read: " + failure.getMessage();
    }
    String data = "the " + name().toLowerCase(Locale.ROOT) + " data ";
    return failure instanceof EOFException
        ? data + "is cut short; copy the file again"
        : data + "is damaged or cut short (" + failure.getMessage() + "); copy the file again";
  }
}
