package bio.burrow.index.suffix;

import bio.burrow.index.reference.PackedBases;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Divides suffixes into ordered buckets of bounded size: one for each prefix, and more, between
 * splitter suffixes drawn from a random sample, where a prefix is too common (Kärkkäinen 2007).
 */
final class Buckets {
  /** With this many samples between splitters, a bucket is within about a tenth of its aim. */
  private static final int SAMPLES_PER_BUCKET = 128;

  private final SuffixOrder order;
  private final int[] firstBucketOfPrefix;
  private final IntArrayList prefixes = new IntArrayList();

  /** The least suffix of each bucket but the first of its prefix. */
  private final LongArrayList splitters = new LongArrayList();

  private final LongArrayList splitterLengths = new LongArrayList();

  /** For each bucket, the bases that all splitters of its prefix share. */
  private final IntArrayList sharedBySplitters = new IntArrayList();

  Buckets(SuffixOrder order, SuffixScanner scanner, int bucketSuffixes) {
    this.order = order;
    int prefixCount = scanner.prefixOf(-1L) + 1;
    firstBucketOfPrefix = new int[prefixCount + 1];
    int stride = strideFor(bucketSuffixes);
    int samplesPerBucket = Math.max(1, bucketSuffixes / 2 / stride);
    EntryLayout layout = EntryLayout.of(order.text());
    long[] sample = sampleByPrefix(scanner, layout, stride);
    int end = 0;
    for (int prefix = 0; prefix < prefixCount; prefix++) {
      int start = end;
      for (; end < sample.length && layout.key(sample[end]) == prefix; end++) {
        sample[end] = layout.position(sample[end]);
      }
      add(prefix, -1, 0);
      if (end - start > samplesPerBucket) {
        LongArrays.mergeSort(sample, start, end, order::compare);
        int last = start + (end - start - 1) / samplesPerBucket * samplesPerBucket;
        long shared =
            order
                .text()
                .commonPrefix(sample[start + samplesPerBucket], sample[last], 0, order.depth());
        for (int at = start + samplesPerBucket; at < end; at += samplesPerBucket) {
          add(prefix, sample[at], (int) shared);
        }
      }
      firstBucketOfPrefix[prefix + 1] = count();
    }
  }

  /** The most that choosing the splitters takes. */
  static long sampleBytes(long textLength, int bucketSuffixes) {
    return 3L * Long.BYTES * (textLength / strideFor(bucketSuffixes));
  }

  int count() {
    return prefixes.size();
  }

  int prefixOf(int bucket) {
    return prefixes.getInt(bucket);
  }

  int splitterCount() {
    return count() + 1 - firstBucketOfPrefix.length;
  }

  int firstOf(int prefix) {
    return firstBucketOfPrefix[prefix];
  }

  boolean isSplit(int prefix) {
    return firstOf(prefix + 1) - firstOf(prefix) > 1;
  }

  /** A binary search that skips the bases known to match (Manber and Myers 1993). */
  int search(int prefix, long position) {
    int low = firstOf(prefix);
    int high = firstOf(prefix + 1);
    PackedBases bases = order.text().bases();
    long reach = Math.min(order.depth(), order.text().basesFrom(position));
    long sharedByAll = Math.min(reach, sharedBySplitters.getInt(high - 1));
    long sharedBelow = bases.commonPrefix(position, splitters.getLong(high - 1), 0, sharedByAll);
    long sharedAbove = sharedBelow;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      long splitter = splitters.getLong(middle);
      long limit = Math.min(reach, splitterLengths.getLong(middle));
      long known = Math.min(sharedBelow, sharedAbove);
      long shared = known == limit ? known : bases.commonPrefix(position, splitter, known, limit);
      int sign =
          shared < limit
              ? bases.code(position + shared) - bases.code(splitter + shared)
              : order.compareAfter(position, splitter, shared);
      if (sign >= 0) {
        low = middle;
        sharedBelow = shared;
      } else {
        high = middle;
        sharedAbove = shared;
      }
    }
    return low;
  }

  private static int strideFor(int bucketSuffixes) {
    return Math.max(1, bucketSuffixes / 2 / SAMPLES_PER_BUCKET);
  }

  private void add(int prefix, long splitter, int shared) {
    prefixes.add(prefix);
    splitters.add(splitter);
    splitterLengths.add(order.text().basesFrom(splitter));
    sharedBySplitters.add(shared);
  }

  /** One random position in each stride: a fixed step could fall in time with a tandem repeat. */
  private long[] sampleByPrefix(SuffixScanner scanner, EntryLayout layout, int stride) {
    SplittableRandom random = new SplittableRandom(1);
    LongArrayList found = new LongArrayList();
    for (long start = 0; start < order.text().length(); start += stride) {
      long position = start + random.nextInt(stride);
      if (scanner.chooses(position)) {
        found.add(layout.withKey(position, scanner.prefixAt(position)));
      }
    }
    long[] sample = found.toLongArray();
    Arrays.sort(sample);
    return sample;
  }
}
