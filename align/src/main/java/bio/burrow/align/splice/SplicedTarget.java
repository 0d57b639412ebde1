package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.index.bits.Intervals;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Some windows of the reference, end to end, for {@link SplicedDp}. Between two windows is a
 * barrier, which only an intron crosses.
 *
 * @param at the position of each boundary between two codes, and of the two ends
 * @param enter the cost of an intron that is entered at each boundary
 * @param leave that of one that is left there
 * @param surcharge what it costs beside those and its length
 * @param known the introns that have a cost as a whole, in the order in which they are left
 */
record SplicedTarget(
    byte[] codes, long[] at, int[] enter, int[] leave, int surcharge, List<Skip> known) {
  /** An intron from one boundary to another. */
  record Skip(int from, int to, int cost) {}

  static final byte BARRIER = Bases.OTHER + 1;

  private static final Comparator<Skip> BY_END = Comparator.comparingInt(Skip::to);

  /** The windows are starts and ends in turn, in order and apart. */
  static SplicedTarget of(
      Reference reference, long[] windows, int strand, SpliceScoring scoring, IntronCosts costs) {
    int length = (int) Intervals.bases(windows) + windows.length / 2 - 1;
    SplicedTarget target =
        new SplicedTarget(
            new byte[length],
            new long[length + 1],
            new int[length + 1],
            new int[length + 1],
            costs.surcharge(),
            new ArrayList<>());
    for (int i = 0, column = 0; i < windows.length; i += 2) {
      reference.copyCodes(windows[i], windows[i + 1], target.codes, column);

      for (long position = windows[i]; position <= windows[i + 1]; position++, column++) {
        target.at[column] = position;
        target.enter[column] = scoring.ofSite(position, true, strand > 0);
        target.leave[column] = scoring.ofSite(position, false, strand > 0);
      }
      if (column <= length) {
        target.codes[column - 1] = BARRIER;
      }
    }
    for (int i = 0; i < windows.length; i += 2) {
      target.favourKnown(windows[i], windows[i + 1], strand, costs);
    }
    return target;
  }

  /** The same, to be aligned from its right end. */
  SplicedTarget reversed() {
    return new SplicedTarget(
        ByteArrays.reverse(codes.clone()),
        LongArrays.reverse(at.clone()),
        IntArrays.reverse(leave.clone()),
        IntArrays.reverse(enter.clone()),
        surcharge,
        known.stream()
            .map(skip -> new Skip(codes.length - skip.to, codes.length - skip.from, skip.cost))
            .sorted(BY_END)
            .toList());
  }

  /** That of the intron between two boundaries. */
  int costOf(int from, int to) {
    long length = Math.abs(at[to] - at[from]);
    int ofNew =
        length < Intron.SHORTEST
            ? IntronCosts.NONE
            : surcharge + SpliceScoring.ofLength(length) + enter[from] + leave[to];
    return known.stream()
        .filter(skip -> skip.from == from && skip.to == to)
        .mapToInt(Skip::cost)
        .reduce(ofNew, Math::min);
  }

  /** Takes the first and the last boundary of a window. */
  private void favourKnown(long first, long last, int strand, IntronCosts costs) {
    Junctions introns = costs.known();
    for (int number = introns.firstStartingFrom(first);
        number < introns.size() && introns.start(number) <= last;
        number++) {
      int column = Arrays.binarySearch(at, introns.start(number));
      if (introns.strand(number) * strand >= 0) {
        enter[column] = Math.min(enter[column], costs.ofSite(number));
      }
    }
    for (int rank = introns.rankOfEnd(first);
        rank < introns.size() && introns.end(introns.withEndRank(rank)) <= last;
        rank++) {
      int number = introns.withEndRank(rank);
      int from = Arrays.binarySearch(at, introns.start(number));
      int to = Arrays.binarySearch(at, introns.end(number));
      if (introns.strand(number) * strand >= 0) {
        leave[to] = Math.min(leave[to], costs.ofSite(number));
        if (from >= 0 && costs.ofWhole(number) != IntronCosts.NONE) {
          known.add(new Skip(from, to, costs.ofWhole(number)));
        }
      }
    }
  }
}
