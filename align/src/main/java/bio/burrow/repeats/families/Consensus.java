package bio.burrow.repeats.families;

import bio.burrow.repeats.pairs.LtrElement;
import org.jspecify.annotations.Nullable;

/**
 * A family as it is first found.
 *
 * @param bases those of its copies in its sample
 * @param isYoung whether several long copies are nearly the same as it
 * @param element the LTR element that it was made from, if any
 */
record Consensus(byte[] codes, long bases, boolean isYoung, @Nullable LtrElement element) {
  /** An old element has decayed and been jumped into, so it takes the place of no other family. */
  boolean isOldElement() {
    return element != null && !isYoung;
  }

  static Consensus of(byte[] codes) {
    return new Consensus(codes, 0, false, null);
  }
}
