package bio.burrow.index.suffix;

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

  Buckets(SuffixOrder order, SuffixScanner scanner, int bucketSuffixes) {
    this.order = order;
    int prefixCount = scanner.prefixOf(-1L) + 1;
    firstBucketOfPrefix = new int[prefixCount + 1];
    int stride = Math.max(1, bucketSuffixes / 2 / SAMPLES_PER_BUCKET);
    int samplesPerBucket = Math.max(1, bucketSuffixes / 2 / stride);
    EntryLayout layout = EntryLayout.of(order.text());
    long[] sample = sampleByPrefix(scanner, layout, stride);
    int end = 0;
    for (int prefix = 0; prefix < prefixCount; prefix++) {
      int start = end;
      for (; end < sample.length && layout.key(sample[end]) == prefix; end++) {
        sample[end] = layout.position(sample[end]);
      }
      add(prefix, -1);
      if (end - start > samplesPerBucket) {
        LongArrays.mergeSort(sample, start, end, order::compare);
        for (int at = start + samplesPerBucket; at < end; at += samplesPerBucket) {
          add(prefix, sample[at]);
        }
      }
      firstBucketOfPrefix[prefix + 1] = count();
    }
  }

  int count() {
    return prefixes.size();
  }

  int prefixOf(int bucket) {
    return prefixes.getInt(bucket);
  }

  int bucketOf(int prefix, long position) {
    int low = firstBucketOfPrefix[prefix];
    int end = firstBucketOfPrefix[prefix + 1];
    return end - low == 1 ? low : search(position, low, end);
  }

  private int search(long position, int first, int end) {
    int low = first;
    int high = end;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (order.compare(position, splitters.getLong(middle)) >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void add(int prefix, long splitter) {
    prefixes.add(prefix);
    splitters.add(splitter);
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
