package bio.burrow.pack;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.io.pack.NumberCoder;
import bio.burrow.io.pack.PackFormat;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.foreign.MemorySegment;

/**
 * Takes long repeats out of a block's bases before the BWT, as LZ77 factors (Ziv and Lempel 1977).
 * A BWT pays a little for every base of a second copy, and a factor pays once. One k-mer in
 * sixteen, chosen by hash, is kept in a table. A copy that a substitution or a short indel has
 * ended is taken up again near its old distance, so related genomes give long chains of cheap
 * factors. The cost is linear.
 */
final class LongCopies {
  private static final int KMER = 24;
  private static final int ONE_IN = 16;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /**
   * A copy at a new distance costs as much as some twenty bases, and the BWT serves the short
   * copies of a repeat family better.
   */
  private static final int SHORTEST_NEW = 64;

  private static final int SHORTEST_RESUMED = 12;
  private static final int LONGEST_INDEL = 24;
  private static final int LONGEST_PAUSE = 64;

  private final MemorySegment words;
  private final PackedBases bases;
  private final int start;
  private final int end;
  private final int[] seen;

  /** For each copy: the bases before it that are stored, its length and its distance. */
  private final IntArrayList copies = new IntArrayList();

  private int storedFrom;
  private int distance;

  /** The bases lie in {@code [start, end)}. */
  LongCopies(MemorySegment words, int start, int end) {
    this.words = words;
    this.bases = new PackedBases(words);
    this.start = start;
    this.end = end;
    this.seen = new int[(end - start) / ONE_IN * 2 + 1];
    this.storedFrom = start;
  }

  /** Finds the copies, moves the other bases together in place, and returns how many those are. */
  int takeCopiesOut() {
    for (int at = start; at + KMER <= end; at++) {
      long hash = (bases.window(at) >>> Long.SIZE - 2 * KMER) * MIXER;
      if (distance > 0 && at >= storedFrom && at - storedFrom < LONGEST_PAUSE) {
        resumeAt(at);
      }
      if (Long.compareUnsigned(hash, Long.divideUnsigned(-1, ONE_IN)) <= 0) {
        int slot =
            (int) ((HashCommon.murmurHash3(hash) >>> Integer.SIZE) * seen.length >>> Integer.SIZE);
        if (seen[slot] > 0 && at >= storedFrom) {
          take(at, at - seen[slot], SHORTEST_NEW);
        }
        seen[slot] = at >= storedFrom || seen[slot] == 0 ? at : seen[slot];
      }
    }
    return compact();
  }

  /**
   * The three streams of the format. A distance is given by its change, with the sign in the lowest
   * bit.
   */
  void addTo(ByteArrayList block) {
    for (int column = 0; column < 3; column++) {
      ByteArrayList numbers = new ByteArrayList();
      for (int at = column; at < copies.size(); at += 3) {
        int change = copies.getInt(at) - (at < 3 ? 0 : copies.getInt(at - 3));
        PackFormat.putNumber(numbers, column < 2 ? copies.getInt(at) : change << 1 ^ change >> 31);
      }
      PackFormat.putNumber(block, numbers.size());
      PackFormat.putPart(block, NumberCoder.encode(numbers));
    }
  }

  private void resumeAt(int at) {
    long window = bases.window(at);
    for (int step = 0; step <= 2 * LONGEST_INDEL; step++) {
      int near = distance + (step >>> 1 ^ -(step & 1));
      if (near > 0
          && at - near >= start
          && ((window ^ bases.window(at - near)) & Bases.firstBases(SHORTEST_RESUMED)) == 0
          && take(at, near, SHORTEST_RESUMED)) {
        return;
      }
    }
  }

  private boolean take(int at, int back, int shortest) {
    int from = at;
    while (from > storedFrom
        && from - back > start
        && bases.code(from - 1) == bases.code(from - back - 1)) {
      from--;
    }
    int length = at - from + (int) bases.commonPrefix(at, at - back, 0, end - at);
    if (length < shortest || copies.size() >= 3 * PackFormat.MOST_COPIES) {
      return false;
    }
    copies.addElements(copies.size(), new int[] {from - storedFrom, length, back});
    storedFrom = from + length;
    distance = back;
    return true;
  }

  private int compact() {
    int from = start;
    int to = start;
    for (int at = 0; at <= copies.size(); at += 3) {
      int stored = at < copies.size() ? copies.getInt(at) : end - from;
      for (int done = 0, count; done < stored && from != to; done += count) {
        count = Math.min(stored - done, Bases.PER_WORD - (to + done) % Bases.PER_WORD);
        long mask = Bases.firstBases(count) >>> 2 * (to + done);
        Words.set(
            words,
            to + done >>> 5,
            Words.get(words, to + done >>> 5) & ~mask
                | bases.window(from + done) >>> 2 * (to + done) & mask);
      }
      to += stored;
      from += stored + (at < copies.size() ? copies.getInt(at + 1) : 0);
    }
    return to - start;
  }
}
