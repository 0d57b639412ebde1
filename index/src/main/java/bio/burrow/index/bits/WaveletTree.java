package bio.burrow.index.bits;

import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/**
 * Letters 0 to 3 as a binary wavelet tree (Grossi, Gupta and Vitter 2003). The root holds each
 * letter's high bit, and each child the low bits of the letters that went its way. It takes 2.13
 * bits a letter, and a rank costs two dependent bitvector ranks.
 */
public final class WaveletTree {
  private final BitVector root;
  private final BitVector[] children;

  public WaveletTree(MemorySegment root, MemorySegment left, MemorySegment right) {
    this.root = new BitVector(root);
    this.children = new BitVector[] {new BitVector(left), new BitVector(right)};
  }

  public int get(long index) {
    int high = root.get(index) ? 1 : 0;
    return high << 1 | (children[high].get(rank(root, high, index)) ? 1 : 0);
  }

  /** How often {@code letter} occurs before {@code index}. */
  public long rank(int letter, long index) {
    int high = letter >> 1;
    return rank(children[high], letter & 1, rank(root, high, index));
  }

  /** The first word that a query at {@code index} reads. */
  public long rootWordAt(long index) {
    return root.wordAt(index);
  }

  private static long rank(BitVector bits, int bit, long index) {
    long ones = bits.rank(index);
    return bit == 1 ? ones : index - ones;
  }

  /** Streams letters out in the stored form. */
  public static final class Encoder {
    private final BitVector.Encoder root;
    private final BitVector.Encoder[] children;

    public Encoder(LongConsumer root, LongConsumer left, LongConsumer right) {
      this.root = new BitVector.Encoder(root);
      this.children =
          new BitVector.Encoder[] {new BitVector.Encoder(left), new BitVector.Encoder(right)};
    }

    public void add(int letter) {
      root.add(letter >> 1);
      children[letter >> 1].add(letter & 1);
    }

    public void finish() {
      root.finish();
      children[0].finish();
      children[1].finish();
    }
  }
}
