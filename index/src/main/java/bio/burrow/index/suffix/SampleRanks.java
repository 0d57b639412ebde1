package bio.burrow.index.suffix;

import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.BitSet;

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
      new BlockwiseSort(
              SuffixOrder.toDepth(text, depthFor(cover)), cover.wordMasks(), settings, observer)
          .run(ties::rank, "a sample", settings.passSuffixes() - room / 2);
      long tied = ties.groups.cardinality();
      for (long periods = 1; !ties.groups.isEmpty(); periods *= 2) {
        observer.progress(
            "ranking long repeats", Math.max(0, tied - ties.groups.cardinality()), tied);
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

  /** Loads the ranks of the period that follows a position whose suffix is longer than that. */
  long touch(long position) {
    long first = cover.sampleAt(position);
    return ranks.get(first) + ranks.get(first + cover.size() / 2) + ranks.get(first + cover.size());
  }

  /** Orders two suffixes that share more than a period. */
  int compare(long first, long second) {
    int shift = cover.shift(first, second);
    return rankAt(first + shift) - rankAt(second + shift);
  }

  /** The samples in their order so far. A group of ties has the rank of its first place. */
  private final class Ties {
    /** A sample that ties with the one before it is stored as its complement. */
    private final Ints order;

    /** The last sample of each group of two or more. */
    private BitSet groups = new BitSet();

    private final KeySorter byRank = new KeySorter(Integer.SIZE);
    private int groupRank;
    private int lastOfGroup;
    private long[] keyed = {};

    Ties(Ints order) {
      this.order = order;
    }

    void rank(SuffixBlock block) {
      for (int i = 0; i < block.size(); i++) {
        place((int) cover.sampleAt(block.position(i)), count++, block.lcp(i) >= depthFor(cover));
      }
    }

    /**
     * Splits each group by the ranks that lie {@code step} samples further on. It goes from right
     * to left, so those ranks are mostly final, and one round settles a duplication of any length.
     */
    void refine(long step) {
      BitSet open = groups;
      groups = new BitSet();
      for (int last = open.length() - 1; last >= 0; last = open.previousSetBit(last - 1)) {
        int rank = ranks.get(last);
        int members = 1;
        while (rank + members < count && order.get(rank + members) < 0) {
          members++;
        }
        keyed = LongArrays.grow(keyed, members, 0);
        for (int i = 0; i < members; i++) {
          int sample = i == 0 ? order.get(rank) : ~order.get(rank + i);
          keyed[i] = (long) ranks.get(sample + step) << Integer.SIZE | sample;
        }
        byRank.sort(keyed, 0, members);
        for (int i = 0; i < members; i++) {
          place((int) keyed[i], rank + i, i > 0 && (keyed[i] ^ keyed[i - 1]) >>> Integer.SIZE == 0);
        }
      }
    }

    private void place(int sample, int place, boolean tiedWithPrevious) {
      if (!tiedWithPrevious) {
        groupRank = place;
        lastOfGroup = sample;
      } else if (sample > lastOfGroup || place == groupRank + 1) {
        int last = Math.max(sample, lastOfGroup);
        groups.set(last);
        groups.set(lastOfGroup, lastOfGroup == last);
        lastOfGroup = last;
      }
      order.set(place, tiedWithPrevious ? ~sample : sample);
      ranks.set(sample, groupRank);
    }
  }
}
