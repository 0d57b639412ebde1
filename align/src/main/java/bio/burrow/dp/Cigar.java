package bio.burrow.dp;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** A growing list of alignment operations. Neighbours of one kind are merged. */
public final class Cigar {
  /** Bases of both sequences, equal or not. The numbers are BAM's. */
  public static final int MATCH = 0;

  public static final int INSERTION = 1;
  public static final int DELETION = 2;

  /** Bases of the target that the query leaves out at no cost, as an intron. */
  public static final int SKIP = 3;

  public static final int EQUAL = 7;
  public static final int DIFFERENT = 8;

  private static final int KIND_BITS = 4;

  private int[] operations = IntArrays.EMPTY_ARRAY;
  private int size;

  public int size() {
    return size;
  }

  public int kind(int index) {
    return operations[index] & (1 << KIND_BITS) - 1;
  }

  public int length(int index) {
    return operations[index] >>> KIND_BITS;
  }

  /** The bases of the query that an operation takes. */
  public int queryLength(int index) {
    return kind(index) == DELETION || kind(index) == SKIP ? 0 : length(index);
  }

  /** The bases of the target that an operation takes. */
  public int targetLength(int index) {
    return kind(index) == INSERTION ? 0 : length(index);
  }

  /** Whether an operation pairs bases of both sequences. */
  public boolean isPaired(int index) {
    return queryLength(index) == targetLength(index);
  }

  /** The bases of the query that all operations take. */
  public int queryBases() {
    return IntStream.range(0, size).map(this::queryLength).sum();
  }

  /** The same of the target. */
  public int targetBases() {
    return IntStream.range(0, size).map(this::targetLength).sum();
  }

  /** The length of the longest insertion or deletion, or 0. */
  public int longestGap() {
    int longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, kind(i) == INSERTION || kind(i) == DELETION ? length(i) : 0);
    }
    return longest;
  }

  /** As many bases of both sequences, in one stretch of pairs and one gap. */
  public Cigar outline() {
    int query = queryBases();
    int target = targetBases();
    Cigar outline = new Cigar();
    outline.add(MATCH, Math.min(query, target));
    outline.add(query > target ? INSERTION : DELETION, Math.abs(query - target));
    return outline;
  }

  public void clear() {
    size = 0;
  }

  public void add(int kind, int length) {
    if (size > 0 && kind(size - 1) == kind) {
      operations[size - 1] += length << KIND_BITS;
    } else if (length > 0) {
      operations = IntArrays.grow(operations, size + 1);
      operations[size++] = length << KIND_BITS | kind;
    }
  }

  public void addAll(Cigar other) {
    for (int i = 0; i < other.size; i++) {
      add(other.kind(i), other.length(i));
    }
  }

  /** Takes bases off the last operation, which goes if none are left. */
  public void shortenLast(int length) {
    operations[size - 1] -= length << KIND_BITS;
    if (length(size - 1) == 0) {
      size--;
    }
  }

  public void reverse() {
    IntArrays.reverse(operations, 0, size);
  }

  /** A copy that runs the other way. */
  public Cigar reversed() {
    Cigar other = new Cigar();
    other.addAll(this);
    other.reverse();
    return other;
  }

  /** Appends the operations as SAM spells them. */
  public StringBuilder appendTo(StringBuilder text) {
    for (int i = 0; i < size; i++) {
      text.append(length(i)).append("MIDNSHP=X".charAt(kind(i)));
    }
    return text;
  }

  @Override
  public String toString() {
    return appendTo(new StringBuilder()).toString();
  }
}
