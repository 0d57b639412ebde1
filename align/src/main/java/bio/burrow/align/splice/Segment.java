package bio.burrow.align.splice;

import bio.burrow.index.reference.Contig;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a read that matches the reference with no gap, and the best chain that ends in it.
 */
final class Segment {
  final boolean reverse;
  final Contig contig;

  /** The position that the first base of the read's strand would have. */
  final long diagonal;

  final int from;
  final int to;
  final int score;

  /** The partial segments that hold its middle base, in a read that has many. */
  int copies = 1;

  /** The mate has shown that the read does not lie here. */
  boolean isRuledOut;

  boolean hasKnownNeighbours;
  boolean isSearchedLeft;
  boolean isSearchedRight;
  boolean isInHit;

  @Nullable Segment previous;
  int chainScore;

  /**
   * Where the chain's first segment starts, where the chain leaves the previous one, and where it
   * enters this one.
   */
  int chainFrom;

  int exit;
  int entry;

  /** That of the transcript, or 0. */
  int strand;

  /** What the step from the previous one costs. */
  int stepCost;

  boolean followsIntron;

  Segment(boolean reverse, Contig contig, long diagonal, int from, int to, int score) {
    this.reverse = reverse;
    this.contig = contig;
    this.diagonal = diagonal;
    this.from = from;
    this.to = to;
    this.score = score;
  }
}
