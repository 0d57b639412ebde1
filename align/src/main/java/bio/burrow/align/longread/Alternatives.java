package bio.burrow.align.longread;

import bio.burrow.align.extend.PathTransfer;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes the alternatives of each part of a read comparable with it, by a {@link PathTransfer}. */
final class Alternatives {
  /** A path with fewer bases for each of a part's is a repeat within it, and no piece of a copy. */
  private static final int LEAST_SHARE = 8;

  private final Reference reference;
  private final PathBuilder builder;

  Alternatives(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.builder = new PathBuilder(reference, scoring);
  }

  /** One that proves better than its part takes its place. */
  Partition.Result alignedAlike(Query query, Partition.Result paths) {
    List<AlignmentPath> parts = new ArrayList<>();
    List<AlignmentPath> untouched = new ArrayList<>(paths.alternatives());
    List<AlignmentPath> alternatives = new ArrayList<>();
    for (AlignmentPath part : paths.parts()) {
      List<AlignmentPath> rivals =
          paths.alternatives().stream().filter(other -> mayBeCopy(other, part)).toList();
      untouched.removeAll(rivals);
      List<AlignmentPath> copies = like(query, part, rivals);
      AlignmentPath best = Collections.min(copies, AlignmentPath.BY_SCORE);
      if (best.score() > part.score() && mayBeCopy(part, best) && isAsLong(part, best)) {
        copies.remove(best);
        copies = like(query, best, copies);
      }
      parts.add(copies.removeFirst());
      alternatives.addAll(copies);
    }
    alternatives.addAll(untouched);
    return new Partition.Result(parts, alternatives);
  }

  private static boolean mayBeCopy(AlignmentPath path, AlignmentPath part) {
    return path.range().competesWith(part.range())
        && (long) LEAST_SHARE * path.range().length() >= part.range().length();
  }

  private static boolean isAsLong(AlignmentPath part, AlignmentPath path) {
    return 2L * part.range().length() > path.range().length();
  }

  /** The model, and then the others. */
  private List<AlignmentPath> like(Query query, AlignmentPath model, List<AlignmentPath> others) {
    List<AlignmentPath> copies = new ArrayList<>(List.of(model));
    if (others.isEmpty()) {
      return copies;
    }
    PathTransfer.Path ofModel = pathOf(model);
    for (AlignmentPath other : others) {
      PathTransfer.Path copy =
          PathTransfer.of(reference.bases(), query.length(), ofModel, pathOf(other));
      copies.add(
          builder.build(
              query,
              new Match(other.reverse, other.contig, copy.from(), copy.start(), 0),
              copy.cigar()));
    }
    return copies;
  }

  private PathTransfer.Path pathOf(AlignmentPath path) {
    return new PathTransfer.Path(
        path.reverse,
        reference.contigs().get(path.contig),
        path.start(),
        path.queryStart(),
        path.cigar());
  }
}
