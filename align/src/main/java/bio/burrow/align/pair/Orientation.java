package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.index.reference.Circle;

/** How the mates of a pair face each other. */
public enum Orientation {
  /** Towards each other, as in ordinary Illumina libraries. */
  FR,
  /** Away from each other, as in mate-pair libraries. */
  RF,
  /** Both on one strand. */
  FF;

  /** The orientation of two hits on one contig. */
  public static Orientation of(Hit one, Hit other) {
    if (one.reverse() == other.reverse()) {
      return FF;
    }
    long facing = FR.insertSize(one, other);
    Circle circle = one.circle();
    return facing > 0 && (circle == null || circle.isFragment(facing)) ? FR : RF;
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
    Circle circle = one.circle();
    if (circle == null) {
      return size;
    }
    return this == FF
        ? circle.span(one.start(), one.end(), other.start(), other.end())
        : circle.withinOneTurn(size);
  }
}
