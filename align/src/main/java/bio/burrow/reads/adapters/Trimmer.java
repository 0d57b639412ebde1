package bio.burrow.reads.adapters;

import bio.burrow.index.input.Sequence;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a read down to the bases of its fragment, for the search. The record still gets them all.
 */
public final class Trimmer {
  /**
   * A shorter overlap may be two copies of a repeat at the ends of a long fragment, so an adapter
   * has to follow it.
   */
  private static final int SURE_OVERLAP = 40;

  private Trimmer() {}

  public static Sequence single(Sequence read) {
    return alone(read, KnownAdapters.FEWEST_BASES);
  }

  /** Both reads of a pair. */
  public static List<Sequence> pair(Sequence first, Sequence second) {
    int fragment = new Overlap(first, second).shortFragment();
    if (fragment >= SURE_OVERLAP
        || (fragment != Overlap.NONE
            && (hasAdapterAt(first, fragment) || hasAdapterAt(second, fragment)))) {
      return List.of(start(first, fragment), start(second, fragment));
    }
    return List.of(alone(first, KnownAdapters.SURE_BASES), alone(second, KnownAdapters.SURE_BASES));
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
