package bio.burrow.align.junction;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import java.util.Arrays;
import java.util.EnumSet;

/**
 * The first and the last two bases of an intron along the reference, in the order of STAR's codes.
 */
public enum SpliceMotif {
  OTHER(0),
  GT_AG(1),
  CT_AC(-1),
  GC_AG(1),
  CT_GC(-1),
  AT_AC(1),
  GT_AT(-1);

  private static final SpliceMotif[] BY_BASES = new SpliceMotif[256];

  static {
    Arrays.fill(BY_BASES, OTHER);
    for (SpliceMotif motif : EnumSet.complementOf(EnumSet.of(OTHER))) {
      BY_BASES[
              motif
                  .name()
                  .replace("_", "")
                  .chars()
                  .reduce(0, (code, letter) -> code << 2 | Bases.code((byte) letter))] =
          motif;
    }
  }

  private final int strand;

  SpliceMotif(int strand) {
    this.strand = strand;
  }

  public static SpliceMotif of(PackedBases bases, long start, long end) {
    return BY_BASES[(int) (bases.window(start) >>> 60 << 4 | bases.window(end - 2) >>> 60)];
  }

  public static SpliceMotif of(PackedBases bases, long intron) {
    return of(bases, Intron.start(intron), Intron.end(intron));
  }

  /** That of the transcript: 1, -1, or 0 if it does not tell. */
  public int strand() {
    return strand;
  }

  /** The same on the other strand. */
  public SpliceMotif turned() {
    return values()[ordinal() + strand];
  }

  /** Whether it is GT-AG on either strand, as 99 introns in 100 are. */
  public boolean isCommon() {
    return this == GT_AG || this == CT_AC;
  }
}
