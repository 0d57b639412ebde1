package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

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
  private static final int LONGEST_PIECE = 1 << 18;

  /** The largest number that a memo holds. A suffix in a later bucket is searched for again. */
  private static final int MEMO_LIMIT = 255;

  private final SuffixOrder order;
  private final SortSettings settings;
  private final Observer observer;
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

  /** For each position with a split prefix, which of its buckets it is in; or else empty. */
  private MemorySegment memos = MemorySegment.NULL;

  private long previous = -1;

  /** The masks choose the suffixes, as in {@link SuffixScanner}. */
  BlockwiseSort(SuffixOrder order, long[] wordMasks, SortSettings settings, Observer observer) {
    this.observer = observer;
    this.order = order;
    this.settings = settings;
    layout = EntryLayout.of(order.text());
    double share = Arrays.stream(wordMasks).map(Long::bitCount).sum() / (32.0 * wordMasks.length);
    prefixBases = prefixBasesFor((long) (order.text().length() * share));
    scanner = new SuffixScanner(order.text(), wordMasks, prefixBases);
    buckets = new Buckets(order, scanner, settings.bucketSuffixes());
    sorters = ThreadLocal.withInitial(() -> new BucketSorter(order, layout, prefixBases));
    counts = new int[settings.threads()][buckets.count()];
    starts = new long[buckets.count() + 1];
  }

  static int prefixBasesFor(long suffixes) {
    return Math.clamp(Words.bitsFor(suffixes / IDEAL_BUCKET) / 2, 1, MAX_PREFIX_BASES);
  }

  /** Sorts, with at most so many suffixes in memory. The name is for the progress reports. */
  void run(OrderedPool.Sink<SuffixBlock> sink, String name, long passSuffixes) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      long length = order.text().length();
      boolean manySplit = 2L * buckets.splitterCount() * settings.bucketSuffixes() > length;
      if (manySplit && length <= settings.spareBytes()) {
        memos = arena.allocate(length);
      }
      long largest = countBuckets("counting " + name);
      long capacity = Math.max(largest, Math.min(starts[buckets.count()], passSuffixes));
      runPasses(sink, "sorting " + name, Words.allocate(arena, capacity));
    }
  }

  private void runPasses(OrderedPool.Sink<SuffixBlock> sink, String phase, MemorySegment entries)
      throws IOException {
    long total = starts[buckets.count()];
    observer.progress(phase, 0, total);
    AtomicLong done = new AtomicLong();
    OrderedPool.Sink<SuffixBlock> consumer =
        block -> {
          block.lcps[0] = previous < 0 ? 0 : order.lcp(previous, block.position(0));
          previous = block.position(block.size() - 1);
          sink.accept(block);
          observer.progress(phase, done.addAndGet(block.size()), total);
          spareBlocks.add(block);
        };
    try (OrderedPool<SuffixBlock> pool = new OrderedPool<>(settings.threads(), consumer)) {
      for (int first = 0, end; starts[first] < total; first = end) {
        end = endOfRun(first, buckets.count(), entries.byteSize() / Long.BYTES);
        collect(first, end, entries);
        submitBlocks(first, end, entries, pool);
        pool.drain();
      }
    }
  }

  /** Returns the size of the largest bucket. */
  private long countBuckets(String phase) throws IOException {
    scanSlices(
        0,
        buckets.count(),
        done -> observer.progress(phase, done, order.text().length()),
        slice -> {
          int[] count = counts[slice];
          return batch -> {
            for (int i = 0; i < batch.size(); i++) {
              count[findBucket(scanner.prefixOf(batch.window(i)), batch.position(i))]++;
            }
          };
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

  private int findBucket(int prefix, long position) {
    if (!buckets.isSplit(prefix)) {
      return buckets.firstOf(prefix);
    }
    int bucket = buckets.search(prefix, position);
    if (memos.byteSize() > 0) {
      memos.set(
          ValueLayout.JAVA_BYTE,
          position,
          (byte) Math.min(MEMO_LIMIT, bucket - buckets.firstOf(prefix)));
    }
    return bucket;
  }

  private int recallBucket(int prefix, long position) {
    if (!buckets.isSplit(prefix)) {
      return buckets.firstOf(prefix);
    }
    int memo =
        memos.byteSize() > 0 ? memos.get(ValueLayout.JAVA_BYTE, position) & 0xFF : MEMO_LIMIT;
    return memo < MEMO_LIMIT ? buckets.firstOf(prefix) + memo : buckets.search(prefix, position);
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
    scanSlices(first, end, done -> {}, slice -> new Collector(slice, first, end, entries));
  }

  /** Puts the suffixes that one slice has in a pass into their buckets. */
  private final class Collector implements SuffixScanner.Visitor {
    private final int first;
    private final int end;
    private final MemorySegment entries;
    private final long[] next;
    private final long[] places = new long[SuffixScanner.Batch.CAPACITY];
    private final long[] found = new long[SuffixScanner.Batch.CAPACITY];

    Collector(int slice, int first, int end, MemorySegment entries) {
      this.first = first;
      this.end = end;
      this.entries = entries;
      this.next = firstFreePlaces(slice, first, end);
    }

    @Override
    public void visit(SuffixScanner.Batch batch) {
      int count = 0;
      for (int i = 0; i < batch.size(); i++) {
        long window = batch.window(i);
        int bucket = recallBucket(scanner.prefixOf(window), batch.position(i));
        if (bucket >= first && bucket < end) {
          places[count] = next[bucket - first]++;
          found[count++] =
              layout.first(
                  window, prefixBases, batch.length(i), batch.leftLetter(i), batch.position(i));
        }
      }
      scatter(count);
    }

    private void scatter(int count) {
      for (int i = 0; i < count; i++) {
        Words.set(entries, places[i], found[i]);
      }
    }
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

  /** A slice is every n-th piece of the text, so that the threads share a long repeat evenly. */
  private void scanSlices(
      int first, int end, LongConsumer progress, IntFunction<SuffixScanner.Visitor> visitorOfSlice)
      throws IOException {
    long length = order.text().length();
    long piece = Math.min(LONGEST_PIECE, Math.ceilDiv(length, 4 * counts.length));
    int lowPrefix = buckets.prefixOf(first);
    int endPrefix = buckets.prefixOf(end - 1) + 1;
    OrderedPool.forEach(
        counts.length,
        slice -> {
          SuffixScanner.Visitor visitor = visitorOfSlice.apply(slice);
          for (long from = slice * piece; from < length; from += piece * counts.length) {
            scanner.scan(from, from + piece, lowPrefix, endPrefix, visitor);
            if (slice == 0) {
              progress.accept(from);
            }
          }
        });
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
