package bio.burrow.graph.kmer;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * Strings at two bits a base, each with the sum of its k-mers' counts. String i has two ends, 2i on
 * its left and 2i + 1 on its right. One that is entered by its right end reads as its reverse
 * complement.
 */
public final class Paths {
  private final LongArrayList words = new LongArrayList();
  private final LongArrayList starts = LongArrayList.of(0);
  private final LongArrayList counts = new LongArrayList();

  public int size() {
    return counts.size();
  }

  public int length(int path) {
    return (int) (starts.getLong(path + 1) - starts.getLong(path));
  }

  public long count(int path) {
    return counts.getLong(path);
  }

  public void add(ByteArrayList codes, long count) {
    long at = starts.getLong(size());
    while ((long) words.size() * Bases.PER_WORD < at + codes.size()) {
      words.add(0);
    }
    long[] packed = words.elements();
    for (int i = 0; i < codes.size(); i++, at++) {
      packed[(int) (at >>> 5)] |= (long) codes.getByte(i) << 2 * at;
    }
    starts.add(at);
    counts.add(count);
  }

  /** Appends the bases of a string as they read from one end, but for the first few. */
  public void spell(int entrance, int skipped, ByteArrayList into) {
    int path = entrance / 2;
    long first = starts.getLong(path);
    long last = starts.getLong(path + 1) - 1;
    for (long i = skipped; i <= last - first; i++) {
      into.add((byte) (entrance % 2 == 0 ? code(first + i) : 3 - code(last - i)));
    }
  }

  /** Sets a window to the last bases on the way out through an end. */
  public void loadExit(int end, Kmer into) {
    long first =
        end % 2 == 0 ? starts.getLong(end / 2) : starts.getLong(end / 2 + 1) - into.length();
    for (int i = 0; i < into.length(); i++) {
      into.push(code(first + i));
    }
    if (end % 2 == 0) {
      into.flip();
    }
  }

  /** Gives back the room that it kept for growing. */
  public void trim() {
    List.of(words, starts, counts).forEach(LongArrayList::trim);
  }

  /** Turns codes to the other strand, in place. */
  public static void reverseComplement(ByteArrayList codes) {
    byte[] bytes = codes.elements();
    for (int left = 0, right = codes.size() - 1; left <= right; left++, right--) {
      byte kept = bytes[left];
      bytes[left] = (byte) (3 - bytes[right]);
      bytes[right] = (byte) (3 - kept);
    }
  }

  private int code(long position) {
    return (int) (words.getLong((int) (position >>> 5)) >>> 2 * position) & 3;
  }
}
