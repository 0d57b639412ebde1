package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;
import bio.burrow.index.bits.Intervals;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Some windows of the reference, end to end, for {@link SplicedDp}. Between two windows is a
 * barrier, which only an intron crosses.
 *
 * @param at the position of each boundary between two codes, and of the two ends
 * @param enter the cost of an intron that is entered at each boundary
 * @param leave that of one that is left there
 */
record SplicedTarget(byte[] codes, long[] at, int[] enter, int[] leave) {
  static final byte BARRIER = Bases.OTHER + 1;

  /** The most that each end of a known intron earns. */
  private static final int KNOWN_SITE = 7 * SpliceScoring.BIT;

  /** The windows are starts and ends in turn, in order and apart. */
  static SplicedTarget of(
      Reference reference, long[] windows, int strand, SpliceScoring scoring, Junctions known) {
    int length = (int) Intervals.bases(windows) + windows.length / 2 - 1;
    SplicedTarget target =
        new SplicedTarget(
            new byte[length], new long[length + 1], new int[length + 1], new int[length + 1]);
    for (int i = 0, column = 0; i < windows.length; i += 2) {
      reference.copyCodes(windows[i], windows[i + 1], target.codes, column);
      int first = column;
      for (long position = windows[i]; position <= windows[i + 1]; position++, column++) {
        target.at[column] = position;
        target.enter[column] = scoring.ofSite(position, true, strand > 0);
        target.leave[column] = scoring.ofSite(position, false, strand > 0);
      }
      target.favourKnown(first, column - 1, strand, known);
      if (column <= length) {
        target.codes[column - 1] = BARRIER;
      }
    }
    return target;
  }

  /** The same, to be aligned from its right end. */
  SplicedTarget reversed() {
    return new SplicedTarget(
        ByteArrays.reverse(codes.clone()),
        LongArrays.reverse(at.clone()),
        IntArrays.reverse(leave.clone()),
        IntArrays.reverse(enter.clone()));
  }

  private void favourKnown(int first, int last, int strand, Junctions known) {
    for (int number = known.firstStartingFrom(at[first]);
        number < known.size() && known.start(number) <= at[last];
        number++) {
      favour(enter, first + (int) (known.start(number) - at[first]), strand, known, number);
    }
    for (int rank = known.rankOfEnd(at[first]);
        rank < known.size() && known.end(known.withEndRank(rank)) <= at[last];
        rank++) {
      int number = known.withEndRank(rank);
      favour(leave, first + (int) (known.end(number) - at[first]), strand, known, number);
    }
  }

  /**
   * An intron that shares one site with a commoner one may be a misalignment of that, and earns
   * less.
   */
  private static void favour(int[] costs, int column, int strand, Junctions known, int number) {
    if (known.strand(number) * strand >= 0) {
      costs[column] =
          Math.min(
              costs[column],
              Math.round(
                      2
                          * SpliceScoring.BIT
                          * Math.max(known.bits(number, true), known.bits(number, false)))
                  - KNOWN_SITE);
    }
  }
}
