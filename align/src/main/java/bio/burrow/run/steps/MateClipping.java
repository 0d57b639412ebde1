package bio.burrow.run.steps;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.CigarClipper;
import bio.burrow.align.report.MdCalculator;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Soft-clips a primary alignment where it runs past its mate's 5' end, since what follows there is
 * adapter.
 */
public record MateClipping(Reference reference, MdCalculator md) implements AlignmentStep {
  /** Mates that overlap by less and are no proper pair say nothing of each other. */
  private static final int LEAST_OVERLAP = 19;

  @Override
  public List<AlignedRead> apply(List<AlignedRead> reads) {
    if (reads.size() == 1) {
      return reads;
    }
    AlignedRead first = upToMate(reads.getFirst(), reads.getLast());
    return List.of(first, upToMate(reads.getLast(), first));
  }

  private AlignedRead upToMate(AlignedRead aligned, AlignedRead mate) {
    Part part = aligned.primary();
    Part matePart = mate.primary();
    if (part == null || matePart == null) {
      return aligned;
    }
    Alignment own = part.alignment();
    Alignment other = matePart.alignment();
    long turns = own.turnsFor(other, reference);
    long from = own.reverse() ? other.start() + turns : own.start();
    long to = own.reverse() ? own.end() : other.end() + turns;
    if (own.contig() != other.contig()
        || own.reverse() == other.reverse()
        || to - from < (aligned.proper() ? 1 : LEAST_OVERLAP)
        || to - from >= own.end() - own.start()) {
      return aligned;
    }
    List<Part> parts = new ArrayList<>(aligned.parts());
    parts.set(
        0,
        part.with(
            md.describe(Objects.requireNonNull(CigarClipper.clip(own, from, to)), aligned.read()),
            part.alternatives()));
    return aligned.with(parts, aligned.secondaries());
  }
}
