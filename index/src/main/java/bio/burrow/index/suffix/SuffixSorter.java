package bio.burrow.index.suffix;

import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.lang.foreign.Arena;

/**
 * Streams the suffixes of a text in sorted order without ever holding the suffix array (Kärkkäinen
 * 2007). It first ranks a difference-cover sample, so that no comparison reads more than a period
 * of bases, and then sorts bucket by bucket. Time is O(n log n + n * period / 32), and memory is
 * the text, the sample and one pass.
 */
public final class SuffixSorter {
  private static final long[] EVERY_POSITION = {SuffixScanner.EVERY_BASE};

  private SuffixSorter() {}

  /** Hands every suffix that starts with a base to the sink, in order, on one thread. */
  public static void sort(
      Text text, SortSettings settings, Observer observer, OrderedPool.Sink<SuffixBlock> sink)
      throws IOException {
    DifferenceCover cover = new DifferenceCover(settings.period());
    int depth = SampleRanks.depthFor(cover);
    try (Arena arena = Arena.ofShared()) {
      SampleRanks ranks = SampleRanks.build(text, cover, settings, arena, observer);
      SampleLcp lcps =
          settings.exactLcp() ? new SampleLcp(text, cover, ranks, arena, observer) : null;
      SuffixOrder.TieBreaker bySample =
          new SuffixOrder.TieBreaker() {
            @Override
            public int compare(long first, long second) {
              return ranks.compare(first, second);
            }

            @Override
            public long classAndRank(long position) {
              int number = cover.classOf(position);
              return (long) number << RANK_BITS
                  | ranks.rankAt(position + cover.shiftOfClass(number));
            }

            @Override
            public long touch(long position) {
              return ranks.touch(position);
            }

            @Override
            public long lcp(long first, long second) {
              return lcps == null ? depth : lcps.lcp(first, second);
            }
          };
      new BlockwiseSort(new SuffixOrder(text, depth, bySample), EVERY_POSITION, settings, observer)
          .run(sink, "suffixes", settings.passSuffixes());
    }
  }
}
