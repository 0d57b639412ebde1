package bio.burrow.index.suffix;

/** What sorting a text takes in memory besides the text, and the settings that fit a budget. */
public final class SortMemory {
  private static final int USUAL_PERIOD = 1024;

  /** It sorts long repeats faster, and its sample takes twice the memory. */
  private static final int SHORT_PERIOD = 256;

  private static final long LONGEST_TEXT_FOR_SHORT_PERIOD = 1L << 30;

  private static final int LARGEST_BUCKET = 1 << 20;
  private static final int SMALLEST_BUCKET = 1 << 16;

  /**
   * Each pass scans the text, so a few large ones are best. Past some 3 GB, memory is dearer than
   * the scans.
   */
  private static final int IDEAL_PASSES = 5;

  private static final int MOST_PASSES = 24;
  private static final long SMALL_PASS = 48 << 20;
  private static final long LARGE_PASS = 360 << 20;

  /** Three blocks of entries and LCP values, and the sorters' scratch, with room to grow. */
  private static final int THREAD_BYTES_PER_BUCKET_SUFFIX = 64;

  private final long length;
  private final int threads;
  private final boolean exactLcp;
  private final int period;
  private final long samples;

  public SortMemory(long textLength, int threads, boolean exactLcp) {
    this(textLength, threads, exactLcp, periodFor(textLength));
  }

  private SortMemory(long textLength, int threads, boolean exactLcp, int period) {
    this.length = textLength;
    this.threads = threads;
    this.exactLcp = exactLcp;
    this.period = period;
    samples = new DifferenceCover(period).samplesIn(textLength);
  }

  public long leastBytes() {
    return bytesFor(leastPass(), SMALLEST_BUCKET);
  }

  /** The fastest settings within a budget, which must be {@link #leastBytes} or more. */
  public SortSettings fit(long bytes) {
    SortMemory dense = new SortMemory(length, threads, exactLcp, SHORT_PERIOD);
    boolean affordable = length <= LONGEST_TEXT_FOR_SHORT_PERIOD && 2 * dense.leastBytes() <= bytes;
    return (affordable ? dense : this).fitPass(bytes);
  }

  /** The samples must stay under 2^31. */
  private static int periodFor(long textLength) {
    int period = USUAL_PERIOD;
    while (new DifferenceCover(period).samplesIn(textLength) >= Integer.MAX_VALUE) {
      period *= 4;
    }
    return period;
  }

  private SortSettings fitPass(long bytes) {
    long idealPass = Math.max(Math.min(length, SMALL_PASS), length / MOST_PASSES);
    long largest = Math.max(idealPass, Math.min(LARGE_PASS, length / IDEAL_PASSES));
    int bucket = LARGEST_BUCKET;
    while (bucket > SMALLEST_BUCKET && bytesFor(idealPass, bucket) > bytes) {
      bucket /= 2;
    }
    long pass =
        Math.max(leastPass(), Math.min(largest, (bytes - bytesFor(0, bucket)) / Long.BYTES));
    return new SortSettings(
        threads, pass, bucket, period, exactLcp, bytes - bytesFor(pass, bucket));
  }

  /** While the sample is ranked, its list of ties takes half a word each out of the pass. */
  private long leastPass() {
    return samples / 2 + samples / 16 + SMALLEST_BUCKET;
  }

  private long bytesFor(long pass, int bucket) {
    long ranks = samples * Integer.BYTES + samples / 2; // with the bits that mark ties
    long lcps = exactLcp ? ranks + ranks / 4 : 0;
    long blocks = THREAD_BYTES_PER_BUCKET_SUFFIX * Math.min(length, (threads + 1L) * bucket);
    long bucketCount = (1L << 2 * BlockwiseSort.prefixBasesFor(length)) + 2 * length / bucket;
    long tables = bucketCount * (48 + 8L * threads) + Buckets.sampleBytes(length, bucket);
    return ranks + lcps + blocks + tables + pass * Long.BYTES;
  }
}
