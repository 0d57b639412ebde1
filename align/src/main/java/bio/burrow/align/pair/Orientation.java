package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;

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
    return FR.insertSize(one, other) > 0 ? FR : RF;
  }

  /** The distance between the outer ends of two hits that have this orientation. */
  public long insertSize(Hit one, Hit other) {
    Hit forward = one.reverse() ? other : one;
    Hit backward = one.reverse() ? one : other;
    return switch (this) {
      case FR -> backward.end() - forward.start();
      case RF -> forward.end() - backward.start();
      case FF -> Math.max(one.end(), other.end()) - Math.min(one.start(), other.start());
    };
  }
}
