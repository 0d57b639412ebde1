package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import java.lang.foreign.MemorySegment;

/** Some consecutive suffixes in sorted order. It is reused once its consumer returns. */
public final class SuffixBlock {
  private final EntryLayout layout;
  long[] entries = {};
  int[] lcps = {};
  private int size;

  SuffixBlock(EntryLayout layout) {
    this.layout = layout;
  }

  public int size() {
    return size;
  }

  public long position(int index) {
    return layout.position(entries[index]);
  }

  /** The bases shared with the suffix before, which may be in the block before. */
  public int lcp(int index) {
    return lcps[index];
  }

  /** The code of the base to the left, or {@link Bases#OTHER} at the start of a stretch. */
  public int leftLetter(int index) {
    return layout.leftLetter(entries[index]);
  }

  /** Whether a suffix is known to have fewer bases than this, which is at most 12. */
  public boolean endsWithin(int index, int bases) {
    return layout.lengthBases() > 0 && layout.length(entries[index]) < bases;
  }

  void load(MemorySegment words, long from, int count) {
    size = count;
    if (entries.length < count) {
      entries = new long[count + count / 8];
      lcps = new int[entries.length];
    }
    MemorySegment.copy(words, Words.WORD, from * Long.BYTES, entries, 0, count);
  }
}
