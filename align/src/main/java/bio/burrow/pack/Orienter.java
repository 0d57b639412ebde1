package bio.burrow.pack;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.pack.PackFormat;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * Gathers the bases of a block, each window on the strand on which it has been seen before, since a
 * BWT joins only what reads alike. A sample of k-mers, chosen by hash, remembers its strand and
 * votes. The cost is a multiplication a base, and a quarter of a byte.
 */
final class Orienter {
  /** The sorter's text starts after an empty word. */
  static final int START = Bases.PER_WORD;

  private static final int WORD = 24;
  private static final int ONE_IN = 64;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final MemorySegment words;
  private final int capacity;

  /** For a sampled k-mer, some bits of its hash, and in the lowest one its strand. */
  private final int[] seen;

  private final byte[] window = new byte[PackFormat.WINDOW];
  private final ByteArrayList windows = new ByteArrayList();
  private final LongArrayList sample = new LongArrayList();
  private int filled;
  private int count;

  Orienter(int capacity, Arena arena) {
    this.capacity = capacity;
    words = Words.allocate(arena, PackedBases.wordsFor(START + capacity + 1));
    seen = new int[capacity / ONE_IN * 4 + 1];
  }

  int room() {
    return capacity - count - filled;
  }

  ByteArrayList windows() {
    return windows;
  }

  /** What the sorter takes. There must be some bases. */
  Text text() {
    return new Text(
        new PackedBases(words),
        new Stretches(new long[] {START, START + count}),
        START + count + 1);
  }

  /**
   * Leaves only the bases that are no long copy of earlier ones, and adds the copies to a block.
   */
  void takeCopiesOut(ByteArrayList block) {
    LongCopies finder = new LongCopies(words, START, START + count);
    count = finder.takeCopiesOut();
    finder.addTo(block);
  }

  int count() {
    return count;
  }

  void add(byte code) {
    window[filled++] = code;
    if (filled == window.length) {
      endWindow();
    }
  }

  void endWindow() {
    if (filled == 0) {
      return;
    }
    int turned = vote() > 0 ? 1 : 0;
    for (long entry : sample) {
      seen[slotOf(entry)] = (int) entry ^ turned;
    }
    for (int i = 0; i < filled; ) {
      long index = START + count >>> 5;
      long word = Words.get(words, index);
      do {
        word |= (long) (turned == 1 ? 3 - window[filled - 1 - i] : window[i]) << 62 - 2 * count;
        count++;
      } while (++i < filled && count % Bases.PER_WORD != 0);
      Words.set(words, index, word);
    }
    PackFormat.putNumber(windows, filled << 1 | turned);
    filled = 0;
  }

  /** By how many votes the other strand leads. */
  private int vote() {
    sample.clear();
    long forward = 0;
    long backward = 0;
    int lead = 0;
    for (int i = 0; i < filled; i++) {
      forward = (forward << 2 | window[i]) & (1L << 2 * WORD) - 1;
      backward = backward >>> 2 | 3L - window[i] << 2 * WORD - 2;
      long hash = (Math.min(forward, backward) + 1) * MIXER;
      if (i >= WORD - 1 && Long.compareUnsigned(hash, Long.divideUnsigned(-1, ONE_IN)) <= 0) {
        long entry = HashCommon.murmurHash3(hash) & -2 | (forward < backward ? 0 : 1);
        int difference = seen[slotOf(entry)] ^ (int) entry;
        lead += difference == 1 ? 1 : difference == 0 ? -1 : 0;
        sample.add(entry);
      }
    }
    return lead;
  }

  private int slotOf(long entry) {
    return (int) ((entry >>> Integer.SIZE) % seen.length);
  }
}
