package bio.burrow.align.report;

import bio.burrow.index.input.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A read and where it belongs.
 *
 * @param alignments the primary one first, then the other parts of a split read; none if unmapped
 * @param proper whether it and its mate make a proper pair
 */
public record AlignedRead(Sequence read, List<Alignment> alignments, boolean proper) {
  public @Nullable Alignment primary() {
    return alignments.isEmpty() ? null : alignments.getFirst();
  }
}
