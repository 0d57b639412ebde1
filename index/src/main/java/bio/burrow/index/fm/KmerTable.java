package bio.burrow.index.fm;

import bio.burrow.index.bits.Words;
import bio.burrow.index.suffix.Text;
import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/** The rows of every k-mer, which save a search its first k steps. It takes 8 * 4^k bytes. */
public record KmerTable(MemorySegment entries, int length) {
  private static final int SIZE_BITS = 24;

  /** The size of a k-mer that has too many rows to record. Search for it step by step. */
  public static final long TOO_MANY = Words.lowBits(SIZE_BITS);

  public static long wordsFor(int length) {
    return 1L << 2 * length;
  }

  /** The entry of a k-mer, whose last base is in the lowest bits. */
  public long entry(long kmer) {
    return Words.get(entries, kmer);
  }

  public static long row(long entry) {
    return entry >>> SIZE_BITS;
  }

  public static long size(long entry) {
    return entry & TOO_MANY;
  }

  /** Takes the rows in order, and streams the table out. */
  public static final class Encoder {
    private final LongConsumer out;
    private final Text text;
    private final int length;
    private long written;
    private long openRow = -1;

    public Encoder(LongConsumer out, Text text, int length) {
      this.out = out;
      this.text = text;
      this.length = length;
    }

    /** Takes a row whose suffix is known to be shorter than k, or may not be. */
    public void add(long row, long position, int lcp, boolean knownShort) {
      if (lcp < length) {
        close(row);
        if (!knownShort && text.basesFrom(position) >= length) {
          skipTo(text.bases().window(position) >>> Long.SIZE - 2 * length);
          openRow = row;
        }
      }
    }

    public int length() {
      return length;
    }

    public void finish(long rows) {
      close(rows);
      skipTo(wordsFor(length));
    }

    private void close(long endRow) {
      if (openRow >= 0) {
        out.accept(openRow << SIZE_BITS | Math.min(endRow - openRow, TOO_MANY));
        written++;
        openRow = -1;
      }
    }

    private void skipTo(long kmer) {
      for (; written < kmer; written++) {
        out.accept(0);
      }
    }
  }
}
