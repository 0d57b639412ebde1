package bio.burrow.index.bits;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BitsTest {
  @Property(tries = 60, seed = "1")
  void rankAndSelectEqualACountAtEveryPosition(@ForAll long seed) {
    boolean[] bits = bits(new Random(seed));
    LongArrayList words = new LongArrayList();
    BitVector.Encoder encoder = new BitVector.Encoder(words::add);
    for (boolean bit : bits) {
      encoder.add(bit ? 1 : 0);
    }
    encoder.finish();
    assertThat((long) words.size()).isEqualTo(BitVector.wordsFor(bits.length));
    BitVector vector = new BitVector(memory(words));
    assertRanks(vector, bits);
    for (int i = 0; i < bits.length; i++) {
      assertThat(vector.select(bits[i], bits[i] ? vector.rank(i) : i - vector.rank(i)))
          .isEqualTo(i);
    }
  }

  @Property(tries = 60, seed = "2")
  void sparseRankEqualsACountAtEveryPosition(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int offsetBits) {
    boolean[] bits = bits(new Random(seed));
    LongArrayList buckets = new LongArrayList();
    LongArrayList offsets = new LongArrayList();
    SparseBitVector.Encoder encoder =
        new SparseBitVector.Encoder(buckets::add, offsets::add, offsetBits);
    for (boolean bit : bits) {
      encoder.add(bit);
    }
    encoder.finish();
    assertRanks(new SparseBitVector(memory(buckets), memory(offsets), offsetBits), bits);
  }

  @Property(tries = 60, seed = "3")
  void sortedPositionsRankLikeACount(@ForAll long seed) {
    Random random = new Random(seed);
    long[] positions =
        random
            .longs(random.nextInt(3000), 0, 1L << 1 + random.nextInt(40))
            .distinct()
            .sorted()
            .toArray();
    SortedPositions set = new SortedPositions(positions);
    for (int i = 0; i < positions.length; i++) {
      assertThat(set.rank(positions[i])).isEqualTo(i);
      assertThat(set.rank(positions[i] + 1)).isEqualTo(i + 1);
    }
    assertThat(set.rank(-5)).isZero();
    assertThat(set.rank(1L << 50)).isEqualTo(positions.length);
  }

  @Property(tries = 1000, seed = "4")
  void packedIntsComeBack(@ForAll long seed, @ForAll @IntRange(min = 1, max = 62) int width) {
    long[] values = new Random(seed).longs(seed & 127, 0, 1L << width).toArray();
    LongArrayList words = new LongArrayList();
    PackedInts.Encoder encoder = new PackedInts.Encoder(words::add, width);
    Arrays.stream(values).forEach(encoder::add);
    encoder.finish();
    assertThat((long) words.size()).isEqualTo(PackedInts.wordsFor(values.length, width));
    PackedInts packed = new PackedInts(memory(words), width);
    assertThat(LongStream.range(0, values.length).map(packed::get).toArray()).isEqualTo(values);
  }

  /** Runs of very different density, which is the hard case for select's first guess. */
  private static boolean[] bits(Random random) {
    boolean[] bits =
        new boolean[random.nextBoolean() ? 960 * random.nextInt(5) : random.nextInt(12_000)];
    double density = 0;
    for (int i = 0; i < bits.length; i++) {
      density = random.nextInt(2000) == 0 ? random.nextDouble(-0.5, 1.5) : density;
      bits[i] = random.nextDouble() < density;
    }
    return bits;
  }

  private static void assertRanks(RankedBits ranked, boolean[] bits) {
    long ones = 0;
    for (int i = 0; i < bits.length; i++) {
      assertThat(ranked.rank(i)).isEqualTo(ones);
      assertThat(ranked.get(i)).isEqualTo(bits[i]);
      ones += bits[i] ? 1 : 0;
    }
    assertThat(ranked.rank(bits.length)).isEqualTo(ones);
  }

  private static MemorySegment memory(LongArrayList words) {
    return MemorySegment.ofArray(words.toLongArray());
  }
}
