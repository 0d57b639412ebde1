package bio.burrow.align.splice;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a template lies: the hits of its one or two reads.
 *
 * @param second null for a read that is placed on its own
 */
record Placement(SplicedHit first, @Nullable SplicedHit second, int rank) {
  SplicedHit of(int mate) {
    return mate == 0 ? first : Objects.requireNonNull(second);
  }
}
