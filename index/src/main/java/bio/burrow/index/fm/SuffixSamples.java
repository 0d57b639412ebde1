package bio.burrow.index.fm;

import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.bits.SortedPositions;

/**
 * The part of the suffix array that is stored: every position that is a multiple of the interval,
 * and the start of every stretch. Walking left from any base meets one within an interval.
 *
 * @param quotients position / interval for each sampled row, in row order
 * @param separatorRows the rows whose left letter is a separator
 * @param stretchStarts the position of each of those rows
 */
public record SuffixSamples(
    int interval, PackedInts quotients, SortedPositions separatorRows, long[] stretchStarts) {
  /** The position of the sampled row that has {@code rank} others before it. */
  public long position(long rank) {
    return quotients.get(rank) * interval;
  }
}
