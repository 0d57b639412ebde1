package bio.burrow.reads.adapters;

import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts reads down to the bases of their fragment, for the search. The record still gets them all.
 * Each method gives the likeliest cut, and then others that the alignment may prefer.
 */
public final class Trimmer {
  private Trimmer() {}

  /** A read that is aligned end to end cannot leave a few bases of adapter to a soft clip. */
  public static List<Sequence> single(Sequence read, boolean endToEnd) {
    Sequence cut = alone(read, KnownAdapters.FEWEST_BASES);
    List<Sequence> cuts = new ArrayList<>(List.of(cut));
    int length = read.bases().length;
    for (int left = 1;
        endToEnd && cut == read && left < Math.min(length, KnownAdapters.FEWEST_BASES);
        left++) {
      if (KnownAdapters.startsAt(read.bases(), length - left)) {
        cuts.add(start(read, length - left));
      }
    }
    return cuts;
  }

  /**
   * Each cut has both reads. Mates overlap from their starts in a short fragment, but also where a
   * long one has the same repeat at both ends, so only an adapter after the overlap settles that.
   */
  public static List<List<Sequence>> pair(Sequence first, Sequence second) {
    int fragment = new Overlap(first, second).shortFragment();
    if (fragment != Overlap.NONE
        && (hasAdapterAt(first, fragment) || hasAdapterAt(second, fragment))) {
      return List.of(List.of(start(first, fragment), start(second, fragment)));
    }
    List<Sequence> apart =
        List.of(alone(first, KnownAdapters.SURE_BASES), alone(second, KnownAdapters.SURE_BASES));
    return fragment == Overlap.NONE
        ? List.of(apart)
        : List.of(List.of(start(first, fragment), start(second, fragment)), apart);
  }

  private static boolean hasAdapterAt(Sequence read, int at) {
    return read.bases().length - at >= KnownAdapters.FEWEST_BASES
        && KnownAdapters.startsAt(read.bases(), at);
  }

  private static Sequence alone(Sequence read, int fewest) {
    int adapter = KnownAdapters.start(read.bases(), fewest);
    return start(
        read,
        adapter < read.bases().length ? adapter : KnownAdapters.tailOfG(read.bases(), adapter));
  }

  private static Sequence start(Sequence read, int length) {
    return length >= read.bases().length
        ? read
        : new Sequence(
            read.name(),
            Arrays.copyOf(read.bases(), length),
            Arrays.copyOf(read.qualities(), Math.min(length, read.qualities().length)));
  }
}
