package bio.burrow.align;

/** Whether a read gets more seeds, and why. */
enum StopDecision {
  NO_HIT(true, "it has no hit"),
  THOROUGH(true, "all alternatives were asked for"),
  MAY_HIDE(true, "an unseen locus could come near the best"),
  CLIPPED_END(true, "a clipped end may belong elsewhere"),
  PROVEN(false, "no unseen locus can come near the best"),
  TOO_MANY_COPIES(
      false, "no unseen locus is better, and those that come next are too many to list"),
  UNLIKELY(false, "an unseen locus is too unlikely to change the MAPQ"),
  NO_TRUE_LOCUS(false, "both mates have MAPQ 0, and a true locus would hardly have been missed"),
  LONG_READ(false, "a long read has one round");

  final boolean goesOn;
  final String reason;

  StopDecision(boolean goesOn, String reason) {
    this.goesOn = goesOn;
    this.reason = reason;
  }
}
