package bio.burrow.align.report;

import bio.burrow.io.input.Sequence;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A read and where it belongs.
 *
 * @param parts the primary one first, then the others of a split read; none if unmapped
 * @param secondaries other loci, each of which gets a record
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

  /** The same read with other parts. */
  public AlignedRead with(List<Part> newParts, List<Alignment> newSecondaries) {
    return new AlignedRead(read, newParts, newSecondaries, proper, explanation);
  }

  /**
   * The same alignments for the whole read, which was searched from an offset on, or not to its
   * end.
   */
  public AlignedRead ofWhole(Sequence whole, int head) {
    int tail = whole.bases().length - read.bases().length - head;
    if (head + tail == 0) {
      return this;
    }
    UnaryOperator<Alignment> widen = own -> own.withEnds(head, tail);
    List<Part> widened =
        parts.stream()
            .map(
                part ->
                    part.with(
                        widen.apply(part.alignment()),
                        part.alternatives().stream().map(widen).toList()))
            .toList();
    return new AlignedRead(
        whole, widened, secondaries.stream().map(widen).toList(), proper, explanation);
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
