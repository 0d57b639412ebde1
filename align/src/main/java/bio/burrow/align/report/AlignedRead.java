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
 * @param explanation how it came there, for a person; empty unless that was asked for
 */
public record AlignedRead(
    Sequence read,
    List<Part> parts,
    List<Alignment> secondaries,
    boolean proper,
    String explanation) {
  AlignedRead(Sequence read, List<Part> parts, List<Alignment> secondaries, boolean proper) {
    this(read, parts, secondaries, proper, "");
  }

  public AlignedRead explained(String text) {
    return new AlignedRead(read, parts, secondaries, proper, text);
  }

  public @Nullable Part primary() {
    return parts.isEmpty() ? null : parts.getFirst();
  }

  /** That of its primary alignment, or 0. */
  public int score() {
    return parts.isEmpty() ? 0 : parts.getFirst().alignment().score();
  }
}
