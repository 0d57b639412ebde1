package bio.burrow.align.seed;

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
  /** Whether a read that nothing else places may take a part of a seed that is too common. */
  boolean isLastResort() {
    return repeatsOnly;
  }
}
