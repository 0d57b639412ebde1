package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * Sorts chosen suffixes in passes. One scan of the text counts each bucket. Each pass then scans it
 * again to collect as many buckets as fit in memory, which are sorted in parallel and handed on in
 * order.
 */
final class BlockwiseSort {
  /** An average bucket of this size sorts inside the second-level cache. */
  private static final int IDEAL_BUCKET = 1 << 14;

  private static final int MAX_PREFIX_BASES = 10;
  private static final int BLOCK_SUFFIXES = 1 << 16;

  private final SuffixOrder order;
  private final SortSettings settings;
  private final EntryLayout layout;
  private final int prefixBases;
  private final SuffixScanner scanner;
  private final Buckets buckets;
  private final Queue<SuffixBlock> spareBlocks = new ConcurrentLinkedQueue<>();
  private final ThreadLocal<BucketSorter> sorters;

  /** For each slice of the text, how many suffixes it has in each bucket. */
  private final int[][] counts;

  /** How many suffixes come before each bucket. */
  private final long[] starts;

  private long previous = -1;

  /** The masks choose the suffixes, as in {@link SuffixScanner}. */
  BlockwiseSort(SuffixOrder order, int[] wordMasks, SortSettings settings) {
    this.order = order;
    this.settings = settings;
    layout = EntryLayout.of(order.text());
    double share =
        Arrays.stream(wordMasks).map(Integer::bitCount).sum() / (32.0 * wordMasks.length);
    long idealBuckets = (long) (order.text().length() * share / IDEAL_BUCKET);
    prefixBases = Math.min(MAX_PREFIX_BASES, (Words.bitsFor(idealBuckets) + 1) / 2);
    scanner = new SuffixScanner(order.text(), wordMasks, prefixBases);
    buckets = new Buckets(order, scanner, settings.bucketSuffixes());
    sorters = ThreadLocal.withInitial(() -> new BucketSorter(order, layout, prefixBases));
    counts = new int[settings.threads()][buckets.count()];
    starts = new long[buckets.count() + 1];
  }

  void run(OrderedPool.Sink<SuffixBlock> sink, String phase, Observer observer) throws IOException {
    long largest = countBuckets();
    long total = starts[buckets.count()];
    long capacity = Math.max(largest, Math.min(total, settings.passSuffixes()));
    AtomicLong done = new AtomicLong();
    OrderedPool.Sink<SuffixBlock> consumer =
        block -> {
          block.lcps[0] = previous < 0 ? 0 : order.lcp(previous, block.position(0));
          previous = block.position(block.size() - 1);
          sink.accept(block);
          observer.progress(phase, done.addAndGet(block.size()), total);
          spareBlocks.add(block);
        };
    try (Arena arena = Arena.ofShared();
        OrderedPool<SuffixBlock> pool = new OrderedPool<>(settings.threads(), consumer)) {
      MemorySegment entries = Words.allocate(arena, capacity);
      for (int first = 0, end; starts[first] < total; first = end) {
        end = endOfRun(first, buckets.count(), capacity);
        collect(first, end, entries);
        submitBlocks(first, end, entries, pool);
        pool.drain();
      }
    }
  }

  /** Returns the size of the largest bucket. */
  private long countBuckets() throws IOException {
    scanSlices(
        0,
        buckets.count(),
        slice -> {
          int[] count = counts[slice];
          return (position, window, leftLetter, length) ->
              count[buckets.bucketOf(scanner.prefixOf(window), position)]++;
        });
    long largest = 0;
    for (int bucket = 0; bucket < buckets.count(); bucket++) {
      long size = 0;
      for (int[] count : counts) {
        size += count[bucket];
      }
      starts[bucket + 1] = starts[bucket] + size;
      largest = Math.max(largest, size);
    }
    return largest;
  }

  /** Where the longest run of buckets that fits ends. It has one bucket at least. */
  private int endOfRun(int first, int limit, long capacity) {
    int end = first + 1;
    while (end < limit && starts[end + 1] - starts[first] <= capacity) {
      end++;
    }
    return end;
  }

  private void collect(int first, int end, MemorySegment entries) throws IOException {
    int keyDepth = prefixBases + layout.keyBases();
    int keyShift = Long.SIZE - 2 * layout.keyBases();
    scanSlices(
        first,
        end,
        slice -> {
          long[] next = firstFreePlaces(slice, first, end);
          return (position, window, leftLetter, length) -> {
            int bucket = buckets.bucketOf(scanner.prefixOf(window), position);
            if (bucket >= first && bucket < end) {
              long key = window << 2 * prefixBases >>> keyShift;
              long entry = layout.pack(key, length < keyDepth, leftLetter, position);
              Words.set(entries, next[bucket - first]++, entry);
            }
          };
        });
  }

  private long[] firstFreePlaces(int slice, int first, int end) {
    long[] places = new long[end - first];
    for (int bucket = first; bucket < end; bucket++) {
      places[bucket - first] = starts[bucket] - starts[first];
      for (int earlier = 0; earlier < slice; earlier++) {
        places[bucket - first] += counts[earlier][bucket];
      }
    }
    return places;
  }

  private void scanSlices(int first, int end, IntFunction<SuffixScanner.Visitor> visitorOfSlice)
      throws IOException {
    long sliceLength = Math.ceilDiv(order.text().length(), counts.length);
    int lowPrefix = buckets.prefixOf(first);
    int endPrefix = buckets.prefixOf(end - 1) + 1;
    OrderedPool.forEach(
        counts.length,
        slice ->
            scanner.scan(
                slice * sliceLength,
                (slice + 1) * sliceLength,
                lowPrefix,
                endPrefix,
                visitorOfSlice.apply(slice)));
  }

  private void submitBlocks(
      int passFirst, int passEnd, MemorySegment entries, OrderedPool<SuffixBlock> pool)
      throws IOException {
    int blockSuffixes = Math.min(BLOCK_SUFFIXES, settings.bucketSuffixes());
    for (int bucket = passFirst; bucket < passEnd; ) {
      int first = bucket;
      int end = endOfRun(first, passEnd, blockSuffixes);
      if (starts[end] > starts[first]) {
        pool.submit(() -> sortBlock(first, end, entries, starts[first] - starts[passFirst]));
      }
      bucket = end;
    }
  }

  private SuffixBlock sortBlock(int first, int end, MemorySegment entries, long offset) {
    SuffixBlock block =
        Objects.requireNonNullElseGet(spareBlocks.poll(), () -> new SuffixBlock(layout));
    block.load(entries, offset, Math.toIntExact(starts[end] - starts[first]));
    for (int bucket = first; bucket < end; bucket++) {
      int from = (int) (starts[bucket] - starts[first]);
      int to = (int) (starts[bucket + 1] - starts[first]);
      if (from < to) {
        sorters.get().sort(block, from, to);
        block.lcps[from] =
            from == 0 ? 0 : order.lcp(block.position(from - 1), block.position(from));
      }
    }
    return block;
  }
}
