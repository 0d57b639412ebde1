package bio.burrow.sam.bam;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.GenomicIndexUtil;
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
 * A BAM's index, as section 5 of the SAM specification has it. htsjdk's own clears 256 kB for each
 * contig, which takes minutes on a draft assembly.
 */
final class BaiWriter {
  private static final int WINDOW_BITS = 14;
  private static final int TOTALS_BIN = 37450;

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

  BaiWriter(OutputStream index, int contigs) {
    this.out = new BinaryCodec(new BufferedOutputStream(index));
    this.contigs = contigs;
    out.writeString("BAI\1", false, false);
    out.writeInt(contigs);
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
    LongArrayList runs =
        bins.computeIfAbsent(GenomicIndexUtil.regionToBin(start, end), bin -> new LongArrayList());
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
    out.getOutputStream().flush();
  }

  private void advanceTo(int next) {
    for (; contig < next; contig++) {
      if (!bins.isEmpty()) {
        bins.put(TOTALS_BIN, LongArrayList.of(windows.getLong(0), lastEnd, mapped, unmapped));
      }
      out.writeInt(bins.size());
      bins.forEach(
          (bin, runs) -> {
            out.writeInt(bin);
            out.writeInt(runs.size() / 2);
            runs.forEach((LongConsumer) out::writeLong);
          });
      out.writeInt(windows.size());
      windows.forEach((LongConsumer) out::writeLong);
      bins.clear();
      windows.clear();
      mapped = 0;
      unmapped = 0;
    }
  }

  private static long blockOf(long offset) {
    return BlockCompressedFilePointerUtil.getBlockAddress(offset);
  }
}
