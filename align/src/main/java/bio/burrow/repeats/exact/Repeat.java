package bio.burrow.repeats.exact;

import java.util.List;

/**
 * A maximal repeat, read so that its first copy in the reference is on the forward strand.
 *
 * @param first where that copy starts
 * @param loci in order: all copies of a supermaximal repeat, and some of any other
 */
public record Repeat(int length, long copies, boolean supermaximal, long first, List<Locus> loci) {
  /** Where a copy starts on the reference's axis, whichever its strand. */
  public record Locus(long start, boolean reverse) {}
}
