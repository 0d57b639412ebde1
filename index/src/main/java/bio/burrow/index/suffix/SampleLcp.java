package bio.burrow.index.suffix;

import bio.burrow.io.Observer;
import java.lang.foreign.Arena;

/**
 * The exact LCP of two suffixes that share more than a period, as a range minimum over the LCP
 * array of the sample. That array is filled in text order, each value starting from the one a
 * period earlier (Kasai and others 2001): O(n / 32) word comparisons for each residue of the cover.
 */
final class SampleLcp {
  private final DifferenceCover cover;
  private final SampleRanks ranks;
  private final RangeMinimum minima;

  SampleLcp(Text text, DifferenceCover cover, SampleRanks ranks, Arena arena, Observer observer) {
    this.cover = cover;
    this.ranks = ranks;
    // Each rank's slot holds the sample before it in sorted order, until it gets its LCP.
    Ints slots = Ints.allocate(arena, ranks.count() + 1L);
    long samples = cover.samplesIn(text.length());
    for (int sample = 0; sample < samples; sample++) {
      long position = cover.positionOf(sample);
      if (text.basesFrom(position) > 0) {
        slots.set(ranks.rankAt(position) + 1L, sample);
      }
    }
    long[] known = new long[cover.size()];
    for (int sample = 0; sample < samples; sample++) {
      long position = cover.positionOf(sample);
      int residue = sample % cover.size();
      int rank = text.basesFrom(position) > 0 ? ranks.rankAt(position) : 0;
      long lcp = 0;
      if (rank > 0) {
        long before = cover.positionOf(slots.get(rank));
        lcp = text.commonPrefix(position, before, known[residue], Integer.MAX_VALUE);
        slots.set(rank, (int) lcp);
      }
      known[residue] = Math.max(0, lcp - cover.period());
      if (sample % (1 << 20) == 0) {
        observer.progress("measuring long repeats", sample, samples);
      }
    }
    minima = new RangeMinimum(slots, arena);
  }

  long lcp(long first, long second) {
    int shift = cover.shift(first, second);
    int one = ranks.rankAt(first + shift);
    int other = ranks.rankAt(second + shift);
    return (long) shift + minima.minimum(Math.min(one, other) + 1L, Math.max(one, other) + 1L);
  }
}
