package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.index.reference.Contig;

/** How the mates of a pair face each other. */
public enum Orientation {
  /** Towards each other, as in ordinary Illumina libraries. */
  FR,
  /** Away from each other, as in mate-pair libraries. */
  RF,
  /** Both on one strand. */
  FF;

  /**
   * On a circle, mates face each other one way round and away the other way. A fragment may be this
   * long.
   */
  private static final int LONGEST_FRAGMENT = 1000;

  /** The orientation of two hits on one contig. */
  public static Orientation of(Hit one, Hit other) {
    if (one.reverse() == other.reverse()) {
      return FF;
    }
    long facing = FR.insertSize(one, other);
    Contig circle = one.circle();
    return facing > 0
            && (circle == null || facing <= Math.max(LONGEST_FRAGMENT, circle.length() / 2))
        ? FR
        : RF;
  }

  /** The distance between the outer ends of two hits that have this orientation. */
  public long insertSize(Hit one, Hit other) {
    Hit forward = one.reverse() ? other : one;
    Hit backward = one.reverse() ? one : other;
    long size =
        switch (this) {
          case FR -> backward.end() - forward.start();
          case RF -> forward.end() - backward.start();
          case FF -> Math.max(one.end(), other.end()) - Math.min(one.start(), other.start());
        };
    Contig circle = one.circle();
    if (circle == null) {
      return size;
    }
    return this == FF
        ? Math.min(
            size,
            Math.min(one.end(), other.end())
                + circle.length()
                - Math.max(one.start(), other.start()))
        : Math.floorMod(size - 1, circle.length()) + 1;
  }
}
