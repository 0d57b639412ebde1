package bio.burrow.index.reference;

import bio.burrow.index.bits.SortedPositions;

/**
 * The maximal stretches of A, C, G and T in a text. All that lies between them, be it a contig's
 * end or a run of N, separates them: no match crosses it.
 */
public final class Stretches {
  private final SortedPositions bounds;

  /** Takes over an ascending array of the start and the end of each stretch. */
  public Stretches(long[] bounds) {
    this.bounds = new SortedPositions(bounds);
  }

  public int count() {
    return bounds.size() / 2;
  }

  public long start(int stretch) {
    return bounds.select(2 * stretch);
  }

  public long end(int stretch) {
    return bounds.select(2 * stretch + 1);
  }

  /** The first stretch that ends after a position, or the count if there is none. */
  public int atOrAfter(long position) {
    return bounds.rank(position + 1) / 2;
  }

  /** How many bases follow in a row from a position on; 0 outside a stretch. */
  public long basesFrom(long position) {
    int passed = bounds.rank(position + 1);
    return passed % 2 == 0 ? 0 : bounds.select(passed) - position;
  }

  /** The bases in all stretches. */
  public long totalBases() {
    long total = 0;
    for (int stretch = 0; stretch < count(); stretch++) {
      total += end(stretch) - start(stretch);
    }
    return total;
  }

  /** These stretches, then their mirror images in a text of the given length. */
  public Stretches withMirror(long length) {
    long[] both = new long[2 * bounds.size()];
    for (int i = 0; i < bounds.size(); i++) {
      both[i] = bounds.select(i);
      both[both.length - 1 - i] = length - bounds.select(i);
    }
    return new Stretches(both);
  }
}
