package bio.burrow.align.report;

import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Turns adapters into soft clips: those that were cut off before the search, and those that a mate
 * gives away after it.
 */
public final class Clipper {
  /** Mates that overlap by less and are no proper pair say nothing of each other. */
  private static final int LEAST_OVERLAP = 19;

  private final Reference reference;
  private final PlainSpeller speller;

  public Clipper(Reference reference, Scoring scoring, ReportOptions options) {
    this.reference = reference;
    this.speller = new PlainSpeller(reference, scoring, options.explicitMatches());
  }

  /** The same alignments for the whole read, of which only the start was searched. */
  public static AlignedRead withTail(AlignedRead aligned, Sequence whole) {
    int tail = whole.bases().length - aligned.read().bases().length;
    if (tail == 0) {
      return aligned;
    }
    UnaryOperator<Alignment> widen = own -> own.withTail(tail);
    List<Part> parts =
        aligned.parts().stream()
            .map(
                part ->
                    part.with(
                        widen.apply(part.alignment()), part.rivals().stream().map(widen).toList()))
            .toList();
    return new AlignedRead(
        whole,
        parts,
        aligned.secondaries().stream().map(widen).toList(),
        aligned.proper(),
        aligned.explanation());
  }

  /** A read whose primary alignment ends at its mate's 5' end, if it ran past that. */
  public AlignedRead upToMate(AlignedRead aligned, AlignedRead mate) {
    Part part = aligned.primary();
    Part other = mate.primary();
    if (part == null
        || other == null
        || !runsPast(part.alignment(), other.alignment(), aligned.proper() ? 1 : LEAST_OVERLAP)) {
      return aligned;
    }
    Alignment own = part.alignment();
    long turns = own.turnsFor(other.alignment(), reference);
    long from = own.reverse() ? other.alignment().start() + turns : own.start();
    long to = own.reverse() ? own.end() : other.alignment().end() + turns;
    List<Part> parts = new ArrayList<>(aligned.parts());
    parts.set(
        0,
        part.with(
            Objects.requireNonNull(speller.spell(own, aligned.read(), from, to)), part.rivals()));
    return new AlignedRead(
        aligned.read(), parts, aligned.secondaries(), aligned.proper(), aligned.explanation());
  }

  private boolean runsPast(Alignment own, Alignment mate, int leastOverlap) {
    long turns = own.turnsFor(mate, reference);
    long inward =
        own.reverse() ? own.end() - mate.start() - turns : mate.end() + turns - own.start();
    return own.contig() == mate.contig()
        && own.reverse() != mate.reverse()
        && inward >= leastOverlap
        && inward < own.end() - own.start();
  }
}
