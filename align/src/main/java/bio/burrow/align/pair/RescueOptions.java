package bio.burrow.align.pair;

/**
 * How a read is sought beside its mate.
 *
 * @param minVotes a diagonal with fewer shared k-mers has them by chance
 * @param maxDiagonals so many cover a read with several gaps
 * @param maxCopiesOfAWord bounds the votes that a microsatellite casts
 * @param maxWindows a mate with more good hits in one round lies in a repeat, and a sample will do
 * @param mostHitsOfASureMate a mate with no more hits than this is worth a second, denser look
 */
public record RescueOptions(
    int minVotes, int maxDiagonals, int maxCopiesOfAWord, int maxWindows, int mostHitsOfASureMate) {
  public static final RescueOptions USUAL =
      new RescueOptions(
          /* minVotes= */ 3,
          /* maxDiagonals= */ 6,
          /* maxCopiesOfAWord= */ 12,
          /* maxWindows= */ 32,
          /* mostHitsOfASureMate= */ 2);
}
