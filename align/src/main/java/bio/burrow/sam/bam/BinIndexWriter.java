package bio.burrow.sam.bam;

import bio.burrow.io.output.BgzfStream;
import bio.burrow.reads.BamLayout;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFlag;
import htsjdk.samtools.util.BinaryCodec;
import htsjdk.samtools.util.BlockCompressedFilePointerUtil;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/**
 * A BAM's index: BAI as section 5 of the SAM specification has it, or CSI, which has bins for
 * longer contigs. htsjdk's own clears 256 kB for each contig, which takes minutes on a draft
 * assembly.
 */
public final class BinIndexWriter {
  private static final int WINDOW_BITS = 14;

  /** Each level of bins has eight times as many as the one above. */
  private static final int LEVEL_BITS = 3;

  private static final int BAI_DEPTH = 5;

  private final boolean csi;
  private final int depth;

  private final BinaryCodec out;
  private final int contigs;

  /** The start and the end of each run of records in a bin, as virtual offsets. */
  private final Int2ObjectSortedMap<LongArrayList> bins = new Int2ObjectAVLTreeMap<>();

  /** For each window, where the first record lies that reaches it or goes past it. */
  private final LongArrayList windows = new LongArrayList();

  private int contig;
  private long lastEnd;
  private long mapped;
  private long unmapped;
  private long unplaced;

  BinIndexWriter(OutputStream index, SAMFileHeader header, boolean csi) {
    this.out = new BinaryCodec(new BufferedOutputStream(csi ? new BgzfStream(index) : index));
    this.contigs = header.getSequenceDictionary().size();
    this.csi = csi;
    this.depth = fitsBai(header) ? BAI_DEPTH : BAI_DEPTH + 1;
    out.writeString(csi ? "CSI\1" : "BAI\1", false, false);
    if (csi) {
      out.writeInt(WINDOW_BITS);
      out.writeInt(depth);
      out.writeInt(0);
    }
    out.writeInt(contigs);
  }

  public static boolean fitsBai(SAMFileHeader header) {
    return header.getSequenceDictionary().getSequences().stream()
        .allMatch(contig -> contig.getSequenceLength() < 1 << WINDOW_BITS + LEVEL_BITS * BAI_DEPTH);
  }

  /** Takes the records in sorted order, each with its virtual offsets. */
  void add(byte[] bytes, int at, long from, long to) {
    int number = BamLayout.intAt(bytes, at + BamLayout.CONTIG);
    if (number < 0) {
      unplaced++;
      return;
    }
    advanceTo(number);
    int start = BamLayout.intAt(bytes, at + BamLayout.POSITION);
    int end = start + Math.max(1, BamLayout.referenceLength(bytes, at));
    LongArrayList runs = bins.computeIfAbsent(binOf(start, end - 1), bin -> new LongArrayList());
    if (!runs.isEmpty() && blockOf(runs.topLong()) == blockOf(from)) {
      runs.popLong();
    } else {
      runs.add(from);
    }
    runs.add(to);
    while (windows.size() <= end - 1 >> WINDOW_BITS) {
      windows.add(from);
    }
    lastEnd = to;
    if (BamLayout.hasFlag(bytes, at, SAMFlag.READ_UNMAPPED)) {
      unmapped++;
    } else {
      mapped++;
    }
  }

  void finish() throws IOException {
    advanceTo(contigs);
    out.writeLong(unplaced);
    out.getOutputStream().close();
  }

  private void advanceTo(int next) {
    for (; contig < next; contig++) {
      if (!bins.isEmpty()) {
        bins.put(
            firstBinOf(depth + 1) + 1,
            LongArrayList.of(windows.getLong(0), lastEnd, mapped, unmapped));
      }
      out.writeInt(bins.size());
      bins.forEach(
          (bin, runs) -> {
            out.writeInt(bin);
            if (csi) {
              out.writeLong(firstOffsetOf(bin));
            }
            out.writeInt(runs.size() / 2);
            runs.forEach((LongConsumer) out::writeLong);
          });
      if (!csi) {
        out.writeInt(windows.size());
        windows.forEach((LongConsumer) out::writeLong);
      }
      bins.clear();
      windows.clear();
      mapped = 0;
      unmapped = 0;
    }
  }

  /** The smallest bin that holds both positions. */
  private int binOf(long first, long last) {
    int level = depth;
    while (first >> bitsOf(level) != last >> bitsOf(level)) {
      level--;
    }
    return firstBinOf(level) + (int) (first >> bitsOf(level));
  }

  /** CSI keeps in each bin what BAI keeps for its first window. */
  private long firstOffsetOf(int bin) {
    int level = 0;
    while (firstBinOf(level + 1) <= bin) {
      level++;
    }
    return level > depth
        ? 0
        : windows.getLong(bin - firstBinOf(level) << bitsOf(level) - WINDOW_BITS);
  }

  private int bitsOf(int level) {
    return WINDOW_BITS + LEVEL_BITS * (depth - level);
  }

  private static int firstBinOf(int level) {
    return ((1 << LEVEL_BITS * level) - 1) / 7;
  }

  private static long blockOf(long offset) {
    return BlockCompressedFilePointerUtil.getBlockAddress(offset);
  }
}
