package bio.burrow.repeats.similarity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The loci of each k-mer of a tract that is not masked, by a counting sort. It takes 4 bytes a
 * locus.
 */
public final class KmerIndex {
  /**
   * Which bits of a window make a k-mer. Tables gather them, since many processors take a hundred
   * cycles to do that.
   */
  public static final class Shape {
    private final int[] byByte = new int[Integer.BYTES << Byte.SIZE];
    private final int kmers;
    private final int span;

    /**
     * Of up to 16 bases, # takes a base, @ takes only whether it is a purine, and a dash takes
     * nothing.
     */
    public Shape(String pattern) {
      int bits =
          IntStream.range(0, pattern.length())
              .map(
                  at ->
                      (pattern.charAt(at) == '#' ? 3 : pattern.charAt(at) == '@' ? 1 : 0)
                          << 30 - 2 * at)
              .sum();
      Arrays.setAll(
          byByte,
          entry -> Integer.compress((entry & 0xFF) << Byte.SIZE * (entry >>> Byte.SIZE), bits));
      kmers = 1 << Integer.bitCount(bits);
      span = pattern.length();
    }

    public int kmers() {
      return kmers;
    }

    public int span() {
      return span;
    }

    int kmerOf(long window) {
      int first = (int) (window >>> Integer.SIZE);
      return byByte[first & 0xFF]
          | byByte[0x100 | first >>> 8 & 0xFF]
          | byByte[0x200 | first >>> 16 & 0xFF]
          | byByte[0x300 | first >>> 24];
    }
  }

  /**
   * A k-mer that its surroundings make 20 times as likely as the average one is left out. So no
   * composition makes buckets large.
   */
  private static final int LEAST_BIAS = -26;

  private final Tract tract;
  private final Shape shape;
  private final int[] starts;
  private final int[] loci;

  public KmerIndex(Tract tract, Shape shape) {
    this(tract, shape, new IntArrayList());
  }

  /** Keeps its loci in a list's array, which an earlier index may have used. */
  public KmerIndex(Tract tract, Shape shape, IntArrayList room) {
    this.tract = tract;
    this.shape = shape;
    starts = new int[shape.kmers() + 2];
    forEachLocus(at -> starts[shape.kmerOf(tract.window(at)) + 2]++);
    for (int kmer = 1; kmer < starts.length; kmer++) {
      starts[kmer] += starts[kmer - 1];
    }
    room.ensureCapacity(tract.capacity());
    loci = room.elements();
    forEachLocus(at -> loci[starts[shape.kmerOf(tract.window(at)) + 1]++] = at);
  }

  public Tract tract() {
    return tract;
  }

  public Shape shape() {
    return shape;
  }

  /** The number of a k-mer's first locus. The next k-mer's is its end. */
  public int start(int kmer) {
    return starts[kmer];
  }

  public int locus(int number) {
    return loci[number];
  }

  /** Forgets the loci that have been masked since. */
  public void dropMasked() {
    int kept = 0;
    for (int kmer = 0, number = 0; kmer < shape.kmers(); kmer++) {
      for (; number < starts[kmer + 1]; number++) {
        loci[kept] = loci[number];
        kept += tract.quiet().get(loci[number]) ? 0 : 1;
      }
      starts[kmer + 1] = kept;
    }
  }

  private void forEachLocus(IntConsumer action) {
    BitSet quiet = tract.quiet();
    for (int from = quiet.nextClearBit(0), end;
        from < tract.length();
        from = quiet.nextClearBit(end)) {
      end = quiet.nextSetBit(from) < 0 ? tract.length() : quiet.nextSetBit(from);
      int bias = tract.bias(from, from + shape.span - 1);
      for (int at = from; at + shape.span <= end; at++) {
        bias += tract.bias(at + shape.span - 1);
        if (bias >= LEAST_BIAS) {
          action.accept(at);
        }
        bias -= tract.bias(at);
      }
    }
  }
}
