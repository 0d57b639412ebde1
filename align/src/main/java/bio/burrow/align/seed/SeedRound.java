package bio.burrow.align.seed;

import java.util.List;

/**
 * How hard one round looks. A read goes on to the next only while a better place could be unseen.
 *
 * @param seedsPerWindow seeds for each minimum seed length of the read; 0 for a single seed
 * @param rareRows a seed stops growing once it has this few rows
 * @param maxLength or once it is this long
 * @param rowBudget how many rows of a read are located, the rarest seeds first
 * @param repeatsOnly whether it is only for reads whose seeds have proved common
 */
public record SeedRound(
    double seedsPerWindow, int rareRows, int maxLength, int rowBudget, boolean repeatsOnly) {
  /** The rounds of a short read. */
  public static final List<SeedRound> SHORT_READS =
      List.of(
          new SeedRound(0, 1, 28, 4, false),
          new SeedRound(1, 4, 48, 40, false),
          new SeedRound(3, 16, 64, 200, false),
          new SeedRound(1, 200, 150, 800, true));

  /** The one round of a long read. Its budget is for each 100 bases. */
  public static final SeedRound LONG_READS = new SeedRound(0.6, 4, 100, 40, false);

  /** Whether a read that nothing else places may take a part of a seed that is too common. */
  boolean isLastResort() {
    return repeatsOnly;
  }
}
