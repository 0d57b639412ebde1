package bio.burrow.align.report;

import bio.burrow.index.input.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A read and where it belongs.
 *
 * @param parts the primary one first, then the others of a split read; none if unmapped
 * @param secondaries other places, each of which gets a record
 * @param proper whether it and its mate make a proper pair
 */
public record AlignedRead(
    Sequence read, List<Part> parts, List<Alignment> secondaries, boolean proper) {
  public @Nullable Part primary() {
    return parts.isEmpty() ? null : parts.getFirst();
  }
}
