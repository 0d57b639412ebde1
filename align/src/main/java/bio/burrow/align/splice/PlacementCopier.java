package bio.burrow.align.splice;

import bio.burrow.align.junction.SpliceMotif;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries the best placement of a template, with its gaps and introns, at the other loci of its
 * reads. A small exon or a gap is found by luck, or by what other reads have shown, and that must
 * not tell two copies of a gene apart. It costs a comparison of the reads for each such locus.
 */
final class PlacementCopier {
  private static final int MOST_COPIES = 16;
  private static final int TRIED_BASES = 3;

  /** A copy that lags by more changes no MAPQ. */
  private static final int MOST_LAG = 10 * SpliceScoring.MATCH;

  /** Of a read with more segments, only those of its best hits are tried. */
  private static final int MOST_SEGMENTS = 48;

  private static final int LEAST_SEGMENT = 12 * SpliceScoring.MATCH;

  /** How one copy lies on another: a boundary x of the first is {@code origin + sign * x}. */
  private record Mapping(Contig contig, long origin, int sign) {}

  private final Reference reference;
  private final SegmentExtender extender;

  PlacementCopier(Reference reference, SpliceScoring scoring) {
    this.reference = reference;
    extender = new SegmentExtender(reference, scoring);
  }

  /** The placements with those copies. The second read is null unless they are of a pair. */
  List<Placement> withCopies(List<Placement> placements, RnaRead one, @Nullable RnaRead other) {
    if (placements.isEmpty()) {
      return placements;
    }
    Placement best = placements.getFirst();
    List<Mapping> mappings = new ArrayList<>();
    addMappings(one, best.of(0), mappings);
    if (other != null) {
      addMappings(other, best.of(1), mappings);
    }
    for (Mapping mapping : mappings) {
      SplicedHit first = copy(one, best.of(0), mapping);
      SplicedHit second = other == null || first == null ? null : copy(other, best.of(1), mapping);
      if (first != null && (other == null || second != null)) {
        int gain =
            first.rank()
                - best.of(0).rank()
                + (second == null ? 0 : second.rank() - best.of(1).rank());
        offer(new Placement(first, second, best.rank() + gain), gain == 0, placements);
      }
    }
    return mappings.isEmpty() ? placements : Placer.ranked(placements, one);
  }

  /** An exact copy takes the place of what was found at its locus, and any other only if better. */
  private static void offer(Placement copy, boolean isExact, List<Placement> placements) {
    if (isAt(placements.getFirst(), copy)
        || copy.rank() < placements.getFirst().rank() - MOST_LAG) {
      return;
    }
    placements.removeIf(each -> isAt(each, copy) && (isExact || each.rank() < copy.rank()));
    if (placements.stream().noneMatch(each -> isAt(each, copy))) {
      placements.add(copy);
    }
  }

  private static boolean isAt(Placement one, Placement other) {
    return one.of(0).isAt(other.of(0)) && (one.second() == null || one.of(1).isAt(other.of(1)));
  }

  private static void addMappings(RnaRead read, SplicedHit best, List<Mapping> mappings) {
    List<Segment> segments = read.segments;
    if (segments.size() > MOST_SEGMENTS) {
      segments =
          read.hits.stream().limit(MOST_COPIES).flatMap(hit -> hit.segments().stream()).toList();
    }
    for (Segment segment : segments) {
      if (segment.score >= LEAST_SEGMENT && !best.segments().contains(segment)) {
        // Some of it may lie on a wrong diagonal, for want of two gaps that cancel.
        for (int part = 1; part < 2 * TRIED_BASES; part += 2) {
          int offset = segment.from + (segment.to - segment.from) * part / (2 * TRIED_BASES);
          Mapping mapping = mappingAt(read, best, segment, offset);
          if (mapping != null && !mappings.contains(mapping)) {
            mappings.add(mapping);
          }
        }
      }
    }
  }

  private static @Nullable Mapping mappingAt(
      RnaRead read, SplicedHit best, Segment segment, int offset) {
    boolean turned = segment.reverse != best.reverse();
    long here = best.positionOf(turned ? read.length - 1 - offset : offset);
    long there = segment.diagonal + offset;
    return here < 0 || here == there
        ? null
        : new Mapping(segment.contig, turned ? there + 1 + here : there - here, turned ? -1 : 1);
  }

  /** Null if it would leave the contig, or if an intron has other ends there. */
  private @Nullable SplicedHit copy(RnaRead read, SplicedHit hit, Mapping mapping) {
    boolean turned = mapping.sign < 0;
    long start = mapping.origin + (turned ? -hit.end() : hit.start());
    long end = start + hit.end() - hit.start();
    if (start < mapping.contig.start() || end > mapping.contig.end()) {
      return null;
    }
    Cigar path = hit.cigar();
    int gain = 0;
    long position = hit.start();
    for (int i = 0, offset = hit.from();
        i < path.size();
        offset += path.queryLength(i), position += path.targetLength(i++)) {
      int length = path.length(i);
      long there = mapping.origin + (turned ? -position - length : position);
      if (path.isPaired(i)) {
        int from = turned ? read.length - offset - length : offset;
        gain +=
            extender.score(read, hit.reverse() != turned, there - from, from, from + length)
                - extender.score(read, hit.reverse(), position - offset, offset, offset + length);
      } else if (path.kind(i) == Cigar.SKIP
          && motifOf(there, length)
              != (turned ? motifOf(position, length).turned() : motifOf(position, length))) {
        return null;
      }
    }
    return moved(read, hit, mapping, start, gain);
  }

  private static SplicedHit moved(
      RnaRead read, SplicedHit hit, Mapping mapping, long start, int gain) {
    boolean turned = mapping.sign < 0;
    return new SplicedHit(
        hit.reverse() != turned,
        mapping.contig,
        start,
        start + hit.end() - hit.start(),
        turned ? read.length - hit.to() : hit.from(),
        turned ? read.length - hit.from() : hit.to(),
        turned ? hit.cigar().reversed() : hit.cigar(),
        hit.score() + gain,
        hit.rank() + gain,
        mapping.sign * hit.strand(),
        List.of());
  }

  private SpliceMotif motifOf(long start, int length) {
    return SpliceMotif.of(reference.bases(), start, start + length);
  }
}
