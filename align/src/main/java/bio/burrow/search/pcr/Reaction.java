package bio.burrow.search.pcr;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.LetterRuns;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.search.IndexedHits;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * One reaction: every two sites of its primers that face each other, and are near enough, give a
 * product. The index finds the sites, and a sweep pairs them in time linear in the sites and the
 * products.
 */
public final class Reaction {
  /** Takes the products in the genome's order. One across an origin ends past its contig. */
  public interface Sink {
    void accept(Contig contig, Site left, Site right) throws IOException;
  }

  private final Reference reference;
  private final List<Site> rightwards = new ArrayList<>();
  private final List<Site> leftwards = new ArrayList<>();

  public Reaction(Reference reference) {
    this.reference = reference;
  }

  /** A tube with one pair. */
  public static Reaction of(GenomeIndex index, PrimerPair pair, Tolerance tolerance)
      throws IOException {
    Reaction tube = new Reaction(index.reference());
    tube.bind(index, pair, true, tolerance);
    // The same primer twice would give each product four times.
    if (!pair.forward().letters().equals(pair.reverse().letters())) {
      tube.bind(index, pair, false, tolerance);
    }
    return tube;
  }

  /** Adds the primers of another. */
  public void pour(Reaction other) {
    rightwards.addAll(other.rightwards);
    leftwards.addAll(other.leftwards);
  }

  private void bind(GenomeIndex index, PrimerPair pair, boolean isForward, Tolerance tolerance)
      throws IOException {
    SearchPattern primer = isForward ? pair.forward() : pair.reverse();
    new IndexedHits(index, primer, tolerance)
        .forEachEnd(
            (hit, span) ->
                (hit.reverse() ? leftwards : rightwards)
                    .add(
                        new Site(
                            pair,
                            isForward,
                            hit.end() - primer.length(),
                            hit.end(),
                            hit.distance())));
    SearchPattern turned = primer.reverseComplement();
    for (long start : unindexedStarts(primer.length(), tolerance.errors())) {
      Contig contig = reference.contigs().get(reference.contigAt(start));
      for (boolean reverse : new boolean[] {false, true}) {
        int mismatches = mismatchesAt(reverse ? turned : primer, contig, start, tolerance.errors());
        if (mismatches <= tolerance.errors()) {
          (reverse ? leftwards : rightwards)
              .add(new Site(pair, isForward, start, start + primer.length(), mismatches));
        }
      }
    }
  }

  /** The index has no match across an origin, or across a letter that is no base. */
  private LongArrayList unindexedStarts(int length, int errors) {
    LongArrayList starts = new LongArrayList();
    LetterRuns runs = reference.letterRuns();
    long next = 0;
    for (int run = 0; errors > 0 && run < runs.count(); run++) {
      Contig contig = reference.contigs().get(reference.contigAt(runs.start(run)));
      long start = Math.max(Math.max(next, contig.start()), runs.start(run) - length + 1);
      for (; start < Math.min(runs.end(run), contig.end() - length + 1); start++) {
        // No primer binds with more of its bases on a run than it may have mismatches.
        boolean deep =
            Math.min(start + length, runs.end(run)) - Math.max(start, runs.start(run)) > errors;
        start = deep ? Math.max(start, runs.end(run) - errors - 1) : start;
        if (!deep) {
          starts.add(start);
        }
      }
      next = start;
    }
    for (int number = 0; reference.hasCircles() && number < reference.contigs().size(); number++) {
      Contig contig = reference.contigs().get(number);
      if (reference.isCircular(number)) {
        LongStream.range(Math.max(contig.start(), contig.end() - length + 1), contig.end())
            .forEach(starts::add);
      }
    }
    return starts;
  }

  /** A letter that is no base is a mismatch. The count stops once it is over the most. */
  private int mismatchesAt(SearchPattern primer, Contig contig, long start, int most) {
    int mismatches = 0;
    for (int i = 0; i < primer.length() && mismatches <= most; i++) {
      int code = reference.code(contig.asCircle().wrap(start + i));
      if (code == Bases.OTHER || !primer.accepts(i, code)) {
        mismatches += primer.isExact(i) ? most + 1 : 1;
      }
    }
    return mismatches;
  }

  /**
   * The two primers of a product do not overlap, and a product goes round a circle at most once.
   */
  public void amplify(long maxSize, Sink sink) throws IOException {
    rightwards.sort(Comparator.comparingLong(Site::start));
    leftwards.sort(Comparator.comparingLong(Site::start));
    SortedPositions starts =
        new SortedPositions(leftwards.stream().mapToLong(Site::start).toArray());
    for (Site left : rightwards) {
      int number = reference.contigAt(left.start());
      Contig contig = reference.contigs().get(number);
      long limit = left.start() + Math.min(maxSize, contig.length());
      for (long turn :
          reference.isCircular(number) ? new long[] {0, contig.length()} : new long[] {0}) {
        for (int i = starts.rank(Math.max(contig.start(), left.end() - turn));
            i < leftwards.size() && leftwards.get(i).start() < Math.min(contig.end(), limit - turn);
            i++) {
          Site right = leftwards.get(i);
          if (right.end() + turn <= limit) {
            sink.accept(
                contig,
                left,
                new Site(
                    right.pair(),
                    right.isForward(),
                    right.start() + turn,
                    right.end() + turn,
                    right.mismatches()));
          }
        }
      }
    }
  }
}
