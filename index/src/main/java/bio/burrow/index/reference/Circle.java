package bio.burrow.index.reference;

/** The arithmetic of positions on a circular contig, whose origin lies at {@code start}. */
public record Circle(long start, long length) {
  /** Even on a small circle, a fragment may be this long. */
  private static final int LONGEST_FRAGMENT = 1000;

  public long end() {
    return start + length;
  }

  /** The position inside the contig that another comes to. */
  public long wrap(long position) {
    return start + Math.floorMod(position - start, length);
  }

  /** A length that is measured across the origin or backwards, as one from 1 to a whole turn. */
  public long withinOneTurn(long size) {
    return Math.floorMod(size - 1, length) + 1;
  }

  /** The bases in the whole turns that bring one position nearest to another. */
  public long turnsBetween(long from, long to) {
    return length * Math.round((double) (to - from) / length);
  }

  /** The shorter way round. */
  public long distance(long one, long other) {
    long along = Math.abs(one - other);
    return Math.min(along, Math.abs(length - along));
  }

  public long distanceToOrigin(long from, long to) {
    return Math.min(from - start, end() - to);
  }

  /** The length of the shorter arc that covers two ranges. */
  public long span(long from, long to, long otherFrom, long otherTo) {
    return Math.min(
        Math.max(to, otherTo) - Math.min(from, otherFrom),
        Math.min(to, otherTo) + length - Math.max(from, otherFrom));
  }

  /** Mates face each other one way round and away the other way, so the shorter way counts. */
  public boolean isFragment(long size) {
    return size <= Math.max(LONGEST_FRAGMENT, length / 2);
  }
}
