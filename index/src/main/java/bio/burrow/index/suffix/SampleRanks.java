package bio.burrow.index.suffix;

import bio.burrow.index.work.Observer;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.Arrays;

/**
 * The rank of each suffix of a difference-cover sample among the others. Any two suffixes that
 * share a period are then ordered by two look-ups (Burkhardt and Kärkkäinen 2003). The sample is
 * sorted to the depth of a period, and what is still tied by prefix doubling (Larsson and Sadakane
 * 2007). It keeps 4 bytes a sample, and needs 4 more while it is built.
 */
final class SampleRanks {
  private final DifferenceCover cover;
  private final Ints ranks;
  private int count;

  private SampleRanks(DifferenceCover cover, Ints ranks) {
    this.cover = cover;
    this.ranks = ranks;
  }

  /** One more than a period, so that a tied suffix still has a base a period further on. */
  static int depthFor(DifferenceCover cover) {
    return cover.period() + 1;
  }

  static SampleRanks build(
      Text text, DifferenceCover cover, SortSettings settings, Arena arena, Observer observer)
      throws IOException {
    long room = cover.samplesIn(text.length());
    SampleRanks sample = new SampleRanks(cover, Ints.allocate(arena, room));
    try (Arena scratch = Arena.ofShared()) {
      Ties ties = sample.new Ties(Ints.allocate(scratch, room));
      new BlockwiseSort(SuffixOrder.toDepth(text, depthFor(cover)), cover.wordMasks(), settings)
          .run(ties::rank, "ranking a sample", observer);
      for (long periods = 1; ties.size > 0; periods *= 2) {
        ties.refine(periods * cover.size());
      }
    }
    return sample;
  }

  /** The samples that start with a base, and so have a rank. */
  int count() {
    return count;
  }

  int rankAt(long position) {
    return ranks.get(cover.sampleAt(position));
  }

  /** Orders two suffixes that share more than a period. */
  int compare(long first, long second) {
    int shift = cover.shift(first, second);
    return Integer.compare(rankAt(first + shift), rankAt(second + shift));
  }

  /** The samples that share their rank, in groups. A group has the rank of its first place. */
  private final class Ties {
    private final Ints samples;
    private long size;
    private int previous;
    private int groupRank;
    private long[] keyed = {};

    Ties(Ints samples) {
      this.samples = samples;
    }

    void rank(SuffixBlock block) {
      for (int i = 0; i < block.size(); i++) {
        place((int) cover.sampleAt(block.position(i)), count++, block.lcp(i) >= depthFor(cover));
      }
    }

    /** Splits each group by the ranks that lie {@code step} samples further on. */
    void refine(long step) {
      long end = size;
      size = 0;
      for (long at = 0; at < end; ) {
        int rank = ranks.get(samples.get(at));
        int members = 0;
        for (; at < end && ranks.get(samples.get(at)) == rank; at++) {
          int sample = samples.get(at);
          keyed = LongArrays.grow(keyed, members + 1);
          keyed[members++] = (long) ranks.get(sample + step) << Integer.SIZE | sample;
        }
        Arrays.sort(keyed, 0, members);
        for (int i = 0; i < members; i++) {
          boolean tied = i > 0 && (keyed[i] ^ keyed[i - 1]) >>> Integer.SIZE == 0;
          place((int) keyed[i], rank + i, tied);
        }
      }
    }

    private void place(int sample, int place, boolean tiedWithPrevious) {
      if (!tiedWithPrevious) {
        groupRank = place;
      } else {
        if (place == groupRank + 1) {
          samples.set(size++, previous);
        }
        samples.set(size++, sample);
      }
      ranks.set(sample, groupRank);
      previous = sample;
    }
  }
}
