package bio.burrow.align;

/** Whether a read gets more seeds, and why. */
enum Verdict {
  NO_HIT(true, "it has no hit"),
  THOROUGH(true, "all rivals were asked for"),
  MAY_HIDE(true, "an unseen place could come near the best"),
  LOOSE_END(true, "a clipped end may belong elsewhere"),
  PROVEN(false, "no unseen place can come near the best"),
  COUNTLESS(false, "no unseen place is better, and those that come next are too many to list"),
  UNLIKELY(false, "an unseen place is too unlikely to change the MAPQ"),
  HOMELESS(false, "both mates have MAPQ 0, and a true place would hardly have been missed"),
  LONG_READ(false, "a long read has one round");

  final boolean goesOn;
  final String reason;

  Verdict(boolean goesOn, String reason) {
    this.goesOn = goesOn;
    this.reason = reason;
  }
}
