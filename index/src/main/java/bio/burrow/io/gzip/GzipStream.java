package bio.burrow.io.gzip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952): every member, each checked against its length and CRC. A cut anywhere
 * but between the members of plain gzip is an {@link EOFException}, and other damage a {@link
 * ZipException}.
 */
public final class GzipStream extends InputStream {
  /** The data stops between two blocks of BGZF, whose last block should be an empty one. */
  public static final class NoEndMarker extends EOFException {
    private static final long serialVersionUID = 1;

    private final boolean afterFullBlock;

    NoEndMarker(boolean afterFullBlock) {
      this.afterFullBlock = afterFullBlock;
    }

    /**
     * Whether the last block is as long as bgzip makes all but the last, as in a file that is cut.
     */
    public boolean isAfterFullBlock() {
      return afterFullBlock;
    }
  }

  /** The letters BC, which name the extra field of a BGZF block. */
  private static final int BGZF_FIELD = 0x4342;

  private static final int FULL_BGZF_BLOCK = 65_280;
  private static final int MAGIC_AND_METHOD = 0x088B1F;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED_FLAGS = 0xE0;

  private static final int FEWEST_HELPERS = 3;

  /** A piece has about ten blocks. */
  private static final int PIECE_BYTES = 1 << 19;

  private final InputStream raw;
  private final BitInput in;
  private final Inflation inflation;
  private final CRC32 checksum = new CRC32();
  private ByteBuffer unpacked = ByteBuffer.allocate(0);
  private int memberLength;
  private boolean inMember;
  private boolean inBgzf;

  public GzipStream(InputStream raw) {
    this(raw, 0);
  }

  /**
   * Helpers take about twice the work of one thread between them, so fewer than three gain nothing.
   */
  public GzipStream(InputStream raw, int helpers) {
    this(raw, helpers, PIECE_BYTES);
  }

  GzipStream(InputStream packed, int helpers, int pieceBytes) {
    raw = helpers < FEWEST_HELPERS ? packed : new Lookahead(packed, pieceBytes, helpers);
    in = new BitInput(raw);
    inflation = new Inflation(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!unpacked.hasRemaining() && length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      advance();
    }
    int count = Math.min(length, unpacked.remaining());
    unpacked.get(into, offset, count);
    checksum.update(into, offset, count);
    memberLength += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    raw.close();
  }

  private void advance() throws IOException {
    byte[] guessed =
        raw instanceof Lookahead ahead && inflation.isAtBoundary() && !inflation.isInLastBlock()
            ? ahead.take(in, inflation)
            : null;
    if (guessed != null) {
      unpacked = ByteBuffer.wrap(guessed);
    } else if (inflation.advance()) {
      unpacked =
          ByteBuffer.wrap(inflation.window, inflation.start, inflation.end - inflation.start);
    } else {
      endMember();
    }
  }

  private boolean startMember() throws IOException {
    // Tapes and tar pad a file with zeros.
    while (!in.isAtEnd() && (byte) in.peek() == 0) {
      in.take(Byte.SIZE);
    }
    if (in.isAtEnd()) {
      if (inBgzf && memberLength > 0) {
        throw new NoEndMarker(memberLength == FULL_BGZF_BLOCK);
      }
      return false;
    }
    int magic = in.take(3 * Byte.SIZE);
    int flags = in.take(Byte.SIZE);
    if (magic != MAGIC_AND_METHOD || (flags & RESERVED_FLAGS) != 0) {
      throw new ZipException("a member has no gzip header");
    }
    skipBytes(6); // the time, the level and the system
    int extra = (flags & HAS_EXTRA) != 0 ? in.take(Short.SIZE) : 0;
    inBgzf = extra > 0 && (char) in.peek() == BGZF_FIELD;
    skipBytes(extra);
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= in.take(Byte.SIZE) == 0 ? 1 : 0;
    }
    skipBytes((flags & HAS_HEADER_CRC) != 0 ? Short.BYTES : 0);
    inflation.reset();
    checksum.reset();
    memberLength = 0;
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    in.skipToByte();
    if (in.take(Integer.SIZE) != (int) checksum.getValue()) {
      throw new ZipException("a member fails its CRC");
    }
    if (in.take(Integer.SIZE) != memberLength) {
      throw new ZipException("a member is not as long as it states");
    }
    inMember = false;
  }

  private void skipBytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      in.take(Byte.SIZE);
    }
  }
}
