package bio.burrow.io.pack;

import bio.burrow.io.threads.Workers;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks what {@code burrow pack} wrote, or several such files end to end. No byte of a block
 * comes out before its checksum is verified.
 */
public final class PackReader extends InputStream {
  /** The file is sound, but too new. */
  public static final class NewerVersion extends IOException {
    private static final long serialVersionUID = 1;

    NewerVersion(int version) {
      super(
          "is a .bpk of version "
              + version
              + ", and this Burrow reads up to "
              + PackFormat.VERSION
              + "; upgrade it");
    }
  }

  private final DataInputStream in;
  private final Workers workers;
  private final CRC32C unpacked = new CRC32C();
  private @Nullable BlockBytes block;
  private int version;
  private long length;
  private boolean inMember;
  private boolean ended;

  public PackReader(InputStream in, int threads) {
    this.in = new DataInputStream(in);
    this.workers = new Workers(threads);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) throws IOException {
    Objects.checkFromIndexSize(offset, wanted, into.length);
    try {
      while (wanted > 0 && !ended) {
        int count = block == null ? 0 : block.read(into, offset, wanted);
        if (count > 0) {
          unpacked.update(into, offset, count);
          length += count;
          return count;
        }
        advance();
      }
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | NoSuchElementException
        | CompletionException e) {
      throw new IOException("a block does not decode", e);
    }
    return wanted == 0 ? 0 : -1;
  }

  private void advance() throws IOException {
    block = null;
    if (!inMember) {
      begin();
      return;
    }
    int size = in.readInt();
    if (size == 0) {
      require(
          in.readLong() == length && in.readInt() == (int) unpacked.getValue(),
          "the checksum of the whole is wrong");
      inMember = false;
      return;
    }
    require(size > 0 && size <= PackFormat.MOST_BLOCK_BYTES, "a block's length is wrong");
    byte[] bytes = in.readNBytes(size);
    require(
        in.readInt() == PackFormat.checksum(bytes, bytes.length), "a block's checksum is wrong");
    block = new BlockBytes(ByteBuffer.wrap(bytes), version, workers);
  }

  private void begin() throws IOException {
    byte[] magic = in.readNBytes(Integer.BYTES);
    ended = magic.length == 0;
    if (!ended) {
      require(
          magic.length == Integer.BYTES && ByteBuffer.wrap(magic).getInt() == PackFormat.MAGIC,
          "other data follows its end");
      version = in.readUnsignedByte();
      require(version > 0 && version + in.readUnsignedByte() == 0xFF, "its version is wrong");
      if (version > PackFormat.VERSION) {
        throw new NewerVersion(version);
      }
      inMember = true;
      length = 0;
      unpacked.reset();
    }
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }

  @Override
  public void close() throws IOException {
    workers.close();
    in.close();
  }
}
