package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;

/**
 * Finds where the mates of a short fragment run into the adapter. Their hits say where the fragment
 * ends. It counts only if both reads go on alike from there, as the two adapters of a library do,
 * since mates also overlap where a long fragment has one repeat at both ends.
 */
public final class ReadThrough {
  private static final int COMPARED_BASES = 8;
  private static final int MOST_DIFFERENCES = 1;

  private ReadThrough() {}

  /** The bases of a read before its adapter, or all of them. */
  public static int fragmentBases(Query read, Hit hit, Query mate, Hit mateHit) {
    if (hit.reverse() == mateHit.reverse() || hit.overlap(mateHit) == 0) {
      return read.length();
    }
    long own = upToMateStart(read, hit, mate, mateHit);
    long other = upToMateStart(mate, mateHit, read, hit);
    if (Math.min(own, other) <= 0
        || own + COMPARED_BASES > read.length()
        || other + COMPARED_BASES > mate.length()) {
      return read.length();
    }
    int differences = 0;
    for (int i = 0; i < COMPARED_BASES; i++) {
      differences +=
          read.read().bases()[(int) own + i] == mate.read().bases()[(int) other + i] ? 0 : 1;
    }
    // A read that aligns on past its mate's start has no adapter there.
    boolean isClipped = read.readStart(hit) + hit.span() < own + COMPARED_BASES;
    return differences <= MOST_DIFFERENCES && isClipped ? (int) own : read.length();
  }

  private static long upToMateStart(Query read, Hit hit, Query mate, Hit mateHit) {
    return hit.reverse()
        ? read.length() + hit.startDiagonal() - mateHit.startDiagonal()
        : mateHit.endDiagonal() + mate.length() - hit.endDiagonal();
  }
}
