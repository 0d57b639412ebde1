package bio.burrow.index.bits;

import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/**
 * A bitvector with few ones, stored as their indexes (Elias 1974; Okanohara and Sadakane 2007). The
 * low bits of each index are packed. The high bits are written in unary: a one for each index in a
 * bucket, then a zero. With m ones in n bits it takes about 2 + log2(n/m) bits a one, and a query
 * costs one select.
 */
public final class SparseBitVector implements RankedBits {
  private final BitVector buckets;
  private final PackedInts offsets;
  private final int offsetBits;

  public SparseBitVector(MemorySegment buckets, MemorySegment offsets, int offsetBits) {
    this.buckets = new BitVector(buckets);
    this.offsets = new PackedInts(offsets, offsetBits);
    this.offsetBits = offsetBits;
  }

  /** The words of the unary part. The offsets are {@link PackedInts}. */
  public static long bucketWordsFor(long length, long ones, int offsetBits) {
    return BitVector.wordsFor(ones + (length >>> offsetBits));
  }

  @Override
  public boolean get(long index) {
    long rank = rank(index);
    return buckets.get(rank + (index >>> offsetBits))
        && offsets.get(rank) == (index & Words.lowBits(offsetBits));
  }

  @Override
  public long rank(long index) {
    long bucket = index >>> offsetBits;
    long offset = index & Words.lowBits(offsetBits);
    long rank = bucket == 0 ? 0 : buckets.select(false, bucket - 1) + 1 - bucket;
    while (buckets.get(rank + bucket) && offsets.get(rank) < offset) {
      rank++;
    }
    return rank;
  }

  /** Streams bits out in the stored form. */
  public static final class Encoder {
    private final BitVector.Encoder buckets;
    private final PackedInts.Encoder offsets;
    private final long offsetMask;
    private long length;

    public Encoder(LongConsumer buckets, LongConsumer offsets, int offsetBits) {
      this.buckets = new BitVector.Encoder(buckets);
      this.offsets = new PackedInts.Encoder(offsets, offsetBits);
      this.offsetMask = Words.lowBits(offsetBits);
    }

    public void add(boolean bit) {
      if (bit) {
        buckets.add(1);
        offsets.add(length & offsetMask);
      }
      if ((++length & offsetMask) == 0) {
        buckets.add(0);
      }
    }

    public void finish() {
      buckets.finish();
      offsets.finish();
    }
  }
}
