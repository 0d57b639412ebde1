package bio.burrow.align.longread;

import bio.burrow.align.model.Query;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;

/**
 * Moves the insertion of a tandem duplication to where the path scores best. Each base of the
 * reference may be paired with either copy, and the chain chose by its few matches. The other copy
 * is aligned from the gap outwards, on both sides, so the cost is linear in the insertion.
 */
final class Duplications {
  private static final int SHORTEST = 20;

  /** The steps {@code [from, to)} of a path give way to these operations. */
  private record Move(int from, int to, Cigar cigar, int gain) {}

  private final Scoring scoring;
  private final GapFiller filler;
  private final PathBuilder builder;

  Duplications(Scoring scoring, GapFiller filler, PathBuilder builder) {
    this.scoring = scoring;
    this.filler = filler;
    this.builder = builder;
  }

  AlignmentPath placed(Query query, AlignmentPath path) {
    Cigar cigar = new Cigar();
    int done = 0;
    for (int step = 0; step < path.steps(); step = Math.max(step + 1, done)) {
      int length = -path.shift(step);
      if (length >= SHORTEST) {
        Walk ahead = new Walk(path.before(step), false, length, Integer.MAX_VALUE);
        Walk back = new Walk(path.before(step + 1), true, length, Integer.MAX_VALUE);
        filler.walk(query, ahead, back);
        Move right = toTheRight(path, step, builder.build(query, path.before(step), ahead.cigar()));
        Move left = toTheLeft(path, step, done, builder.build(query, back.end(), back.cigar()));
        Move best = left.gain >= right.gain ? left : right;
        if (best.gain > 0) {
          cigar.addAll(path.part(done, best.from).cigar());
          cigar.addAll(best.cigar);
          done = best.to;
        }
      }
    }
    if (done == 0) {
      return path;
    }
    cigar.addAll(path.part(done, path.steps()).cigar());
    return builder.build(query, path.before(0), cigar);
  }

  private Move toTheRight(AlignmentPath path, int gap, AlignmentPath copy) {
    Move best = new Move(gap, gap, new Cigar(), 0);
    for (int to = gap + 2; to < path.steps() && path.before(to).position() < copy.end(); to++) {
      Match next = path.before(to);
      int offset = copy.offsetWithinMatches(next.position());
      int gain =
          copy.scoreBefore(next.position())
              - scoring.shift(offset - next.offset())
              - path.score(gap, to);
      if (offset >= 0 && offset < next.offset() && path.score(to, to + 1) > 0 && gain > best.gain) {
        Cigar cigar = copy.cutTo(copy.queryStart(), offset).cigar();
        cigar.add(Cigar.INSERTION, next.offset() - offset);
        best = new Move(gap, to, cigar, gain);
      }
    }
    return best;
  }

  private Move toTheLeft(AlignmentPath path, int gap, int first, AlignmentPath copy) {
    Move best = new Move(gap, gap, new Cigar(), 0);
    for (int from = gap - 1; from > first && path.before(from).position() > copy.start(); from--) {
      Match last = path.before(from);
      int offset = copy.offsetWithinMatches(last.position());
      int gain =
          copy.score()
              - copy.scoreBefore(last.position())
              - scoring.shift(last.offset() - offset)
              - path.score(from, gap + 1);
      if (offset > last.offset() && path.score(from - 1, from) > 0 && gain > best.gain) {
        Cigar cigar = new Cigar();
        cigar.add(Cigar.INSERTION, offset - last.offset());
        cigar.addAll(copy.cutTo(offset, copy.queryEnd()).cigar());
        best = new Move(from, gap + 1, cigar, gain);
      }
    }
    return best;
  }
}
