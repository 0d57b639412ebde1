package bio.burrow.index.reference;

/**
 * A part of a contig.
 *
 * @param from its start, counted from 0 in the contig
 * @param to its end, which may lie past the contig's
 */
public record Region(Contig contig, long from, long to) {
  /** Where a region ends that was given no end. */
  public static final long OPEN_END = Long.MAX_VALUE;

  /** The start on the reference's axis. */
  public long start() {
    return contig.start() + Math.min(from, contig.length());
  }

  public long end() {
    return contig.start() + Math.min(to, contig.length());
  }

  /** Whether the contig lacks some of what was asked for. */
  public boolean overhangs() {
    return from >= contig.length() || (to != OPEN_END && to > contig.length());
  }
}
