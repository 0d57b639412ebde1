package bio.burrow.repeats.families;

/**
 * A copy of a family, from its first piece to its last.
 *
 * @param first where it starts along the consensus
 */
public record Copy(long start, long end, boolean reverse, int first, int last) {
  private static final double WHOLE = 0.9;

  static Copy of(Piece piece) {
    return new Copy(piece.start(), piece.end(), piece.reverse(), piece.first(), piece.last());
  }

  Copy with(Copy later) {
    return new Copy(
        start, later.end, reverse, Math.min(first, later.first), Math.max(last, later.last));
  }

  boolean isWhole(int consensusLength) {
    return last - first >= WHOLE * consensusLength;
  }
}
