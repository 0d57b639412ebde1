package bio.burrow.pack;

import bio.burrow.index.suffix.SortMemory;
import bio.burrow.index.suffix.SuffixBlock;
import bio.burrow.index.suffix.SuffixSorter;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.pack.LetterCoder;
import bio.burrow.io.pack.Lzw;
import bio.burrow.io.pack.PackFormat;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * Packs a stream in blocks. Long copies among a block's bases become LZ factors. The other bases go
 * through the Burrows-Wheeler transform (1994), which brings the copies of a sequence together
 * however far apart they lie, and all else through LZW. The cost is that of sorting the suffixes.
 */
public final class PackWriter {
  private static final int CHUNK = 1 << 18;
  private static final int LEAST_BASES = 1 << 20;

  private final int blockBases;
  private final int threads;
  private final MemoryLimit memory;
  private final Observer observer;

  /**
   * The size is that of the input, or 0 where it is not known. Blocks are as large as the memory
   * allows.
   */
  public PackWriter(long size, String name, int threads, MemoryLimit memory, Observer observer)
      throws FileException {
    this.threads = threads;
    this.memory = memory;
    this.observer = observer;
    int bases =
        size == 0
            ? PackFormat.MOST_BASES
            : Math.clamp(size + CHUNK, LEAST_BASES, PackFormat.MOST_BASES);
    while (bases > LEAST_BASES && leastBytes(bases) > memory.forData()) {
      bases = Math.max(LEAST_BASES, bases / 8 * 7);
    }
    memory.require(leastBytes(bases), name, "packing it");
    blockBases = bases;
  }

  private long leastBytes(int bases) {
    return bytesBesideSorter(bases)
        + new SortMemory(bases + 2 * Orienter.START, threads, false).leastBytes();
  }

  /**
   * The bases, the sample of words, the coded block as it grows, and the side in its three forms.
   */
  private static long bytesBesideSorter(int bases) {
    return 3L * bases / 2 + 2L * PackFormat.MOST_SIDE_BYTES;
  }

  public void pack(InputStream in, OutputStream target) throws IOException {
    DataOutputStream out = new DataOutputStream(target);
    out.writeInt(PackFormat.MAGIC);
    out.write(new byte[] {PackFormat.VERSION, ~PackFormat.VERSION});
    CRC32C whole = new CRC32C();
    long length = 0;
    byte[] chunk = new byte[CHUNK];
    for (int count = in.readNBytes(chunk, 0, CHUNK); count > 0; ) {
      try (Arena arena = Arena.ofShared()) {
        Orienter bases = new Orienter(blockBases, arena);
        Splitter splitter = new Splitter(bases);
        do {
          splitter.add(chunk, count);
          whole.update(chunk, 0, count);
          length += count;
          count = in.readNBytes(chunk, 0, CHUNK);
        } while (count > 0 && !splitter.isFull(count));
        ByteArrayList block = block(splitter.finish(), bases);
        out.writeInt(block.size());
        out.write(block.elements(), 0, block.size());
        out.writeInt(PackFormat.checksum(block.elements(), block.size()));
      }
    }
    out.writeInt(0);
    out.writeLong(length);
    out.writeInt((int) whole.getValue());
    out.flush();
  }

  private ByteArrayList block(ByteArrayList side, Orienter bases) throws IOException {
    ByteArrayList block = new ByteArrayList();
    ByteArrayList coded = Lzw.pack(side);
    PackFormat.putNumber(block, side.size());
    PackFormat.putPart(block, coded.size() < side.size() ? coded : side);
    bases.takeCopiesOut(block);
    PackFormat.putNumber(block, bases.count());
    if (bases.count() > 0) {
      Text text = bases.text();
      Transform transform = new Transform(text, bases.count());
      SuffixSorter.sort(
          text,
          new SortMemory(text.length(), threads, false)
              .fit(memory.forData() - bytesBesideSorter(blockBases)),
          observer,
          transform);
      transform.addTo(block);
    }
    return block;
  }

  /** Takes the sorted suffixes, and codes the letters before them. Row 0 is the empty suffix. */
  private static final class Transform implements OrderedPool.Sink<SuffixBlock> {
    private final int[] rowsAtStrides;
    private final byte[] letters;
    private final List<ByteArrayList> segments = new ArrayList<>();
    private int filled;
    private int row = 1;

    Transform(Text text, int count) {
      rowsAtStrides = new int[Math.ceilDiv(count, PackFormat.STRIDE)];
      letters = new byte[Math.min(count, PackFormat.SEGMENT)];
      letters[filled++] = (byte) text.bases().code(Orienter.START + count - 1);
    }

    @Override
    public void accept(SuffixBlock suffixes) {
      for (int i = 0; i < suffixes.size(); i++, row++) {
        int position = (int) suffixes.position(i) - Orienter.START;
        if (position % PackFormat.STRIDE == 0) {
          rowsAtStrides[position / PackFormat.STRIDE] = row;
        }
        if (position > 0) {
          if (filled == letters.length) {
            endSegment();
          }
          letters[filled++] = (byte) suffixes.leftLetter(i);
        }
      }
    }

    private void endSegment() {
      segments.add(LetterCoder.encode(letters, filled));
      filled = 0;
    }

    void addTo(ByteArrayList block) {
      endSegment();
      IntStream.of(rowsAtStrides).forEach(stored -> PackFormat.putNumber(block, stored));
      segments.forEach(segment -> PackFormat.putPart(block, segment));
    }
  }
}
