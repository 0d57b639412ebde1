package bio.burrow.io.input;

import bio.burrow.io.FileException;
import bio.burrow.io.gzip.GzipStream;
import bio.burrow.io.pack.PackReader;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The ways that a file can be packed, known by its first bytes and never by its name. */
public enum Compression {
  GZIP("1f8b"),
  BZIP2("425a68"),
  XZ("fd377a585a00"),
  /** A frame of data, or one to skip, with which pzstd starts. */
  ZSTD("28b52ffd|5.2a4d18"),
  BPK("8942504b"),
  NONE("");

  private static final int LONGEST_MAGIC = 6;
  private static final int MOST_BPK_THREADS = 2;

  /** The largest that zstd --long writes. */
  private static final int ZSTD_WINDOW_BITS = 31;

  /** A pattern for the first bytes in hexadecimal. */
  private final Pattern magic;

  Compression(String magic) {
    this.magic = Pattern.compile(magic);
  }

  /** Looks at the first bytes of a stream, and leaves them unread. */
  public static Compression of(BufferedInputStream in) throws IOException {
    in.mark(LONGEST_MAGIC);
    String head = HexFormat.of().formatHex(in.readNBytes(LONGEST_MAGIC));
    in.reset();
    for (Compression kind : values()) {
      if (kind.magic.matcher(head).lookingAt()) {
        return kind;
      }
    }
    return NONE;
  }

  /** Unpacks every member of the stream. A cut anywhere but between members is an error. */
  InputStream unpack(InputStream in, int helpers) throws IOException {
    return switch (this) {
      case GZIP -> new GzipStream(in, helpers);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case ZSTD -> unpackZstd(in);
      case BPK -> unpackBpk(in, helpers);
      case NONE -> in;
    };
  }

  /** A file comes back as it was packed, which may have been as gzip. */
  private static InputStream unpackBpk(InputStream in, int helpers) throws IOException {
    BufferedInputStream packed =
        new BufferedInputStream(
            new PackReader(
                in, Math.min(MOST_BPK_THREADS, Runtime.getRuntime().availableProcessors())));
    try {
      Compression inner = of(packed);
      return inner == BPK ? packed : inner.unpack(packed, helpers);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  private static InputStream unpackZstd(InputStream in) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(in).setLongMax(ZSTD_WINDOW_BITS);
    } catch (LinkageError e) {
      throw new FileException(
          System.getProperty("java.io.tmpdir"),
          "cannot load the zstd library from this folder, which may be full or noexec; set TMPDIR to another");
    }
  }

  /** What a failure to read such a stream means. */
  public String explain(IOException failure) {
    if (failure instanceof PackReader.NewerVersion) {
      return String.valueOf(failure.getMessage());
    }
    if (this == NONE) {
      return "cannot read: " + failure.getMessage();
    }
    String data = "the " + name().toLowerCase(Locale.ROOT) + " data ";
    return failure instanceof EOFException
        ? data
            + "is cut short"
            + (failure instanceof GzipStream.NoEndMarker ? ": BGZF's end marker is missing" : "")
            + "; copy the file again"
        : data + "is damaged or cut short (" + failure.getMessage() + "); copy the file again";
  }
}
