package bio.burrow.align.extend;

import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.PackedBases;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives one alignment of a long read the operations of another, wherever their two loci have the
 * same sequence. Chains and bands align a noisy read a little differently at each copy of a repeat,
 * and that must not count as a lead: only the bases in which the copies differ can tell them apart.
 * The cost is linear in the operations, and a word comparison for 32 bases that the loci share.
 */
public final class PathTransfer {
  /**
   * An alignment.
   *
   * @param from its first base along the read's strand
   */
  public record Path(boolean reverse, Contig contig, long start, int from, Cigar cigar) {}

  /** An offset that both pair, and the bases of the reference that each has taken before it. */
  private record Point(int offset, long ofModel, long ofTarget) {
    long shift() {
      return ofTarget - ofModel;
    }
  }

  private final PackedBases bases;
  private final Side model;
  private final Side target;

  private PathTransfer(PackedBases bases, Side model, Side target) {
    this.bases = bases;
    this.model = model;
    this.target = target;
  }

  /** The target, aligned as the model is wherever it can be. */
  public static Path of(PackedBases bases, int readLength, Path model, Path target) {
    return new PathTransfer(
            bases,
            new Side(model, model.reverse != target.reverse, readLength),
            new Side(target, false, readLength))
        .transfer();
  }

  private Path transfer() {
    List<Point> points = sharedPoints();
    Cigar cigar = new Cigar();
    long start = 0;
    int from = target.from;
    boolean isWhole = false;
    for (int i = 0; i < points.size() && !isWhole; i++) {
      Point first = points.get(i);
      long toEnd =
          reach(model.length - first.ofModel, target.length - first.ofTarget, target.to > model.to);
      long same = sameBases(first, 1, toEnd);
      for (int j = i + 1; j < points.size() && points.get(j).ofModel <= first.ofModel + same; j++) {
        i = points.get(j).shift() == first.shift() ? j : i;
      }
      long toStart = reach(first.ofModel, first.ofTarget, target.from < model.from);
      target.moveTo(first.offset, first.ofTarget, cigar);
      if (sameBases(first, -1, toStart) == toStart) {
        cigar.clear();
        model.rewind();
        start = first.shift();
        from = model.from;
      } else {
        model.moveTo(first.offset, first.ofModel, new Cigar());
      }
      Point last = points.get(i);
      isWhole = same == toEnd;
      model.moveTo(isWhole ? model.to : last.offset, isWhole ? model.length : last.ofModel, cigar);
      target.moveTo(last.offset, last.ofTarget, new Cigar());
    }
    if (!isWhole) {
      target.moveTo(target.to, target.length, cigar);
    }
    Path own = target.path;
    return new Path(own.reverse, own.contig, own.start + start, from, cigar);
  }

  /** The loci must be the same this far for the target to take an end of the model. */
  private static long reach(long ofModel, long ofTarget, boolean targetGoesFurther) {
    return targetGoesFurther ? Math.max(ofModel, ofTarget) : ofModel;
  }

  /** The ends of the stretches of the read that both pair without a gap. */
  private List<Point> sharedPoints() {
    List<Point> points = new ArrayList<>();
    int first = 0;
    int second = 0;
    int[] offsets = {model.from, target.from};
    long[] taken = {0, 0};
    while (first < model.cigar.size() && second < target.cigar.size()) {
      int modelEnd = offsets[0] + model.cigar.queryLength(first);
      int targetEnd = offsets[1] + target.cigar.queryLength(second);
      int from = Math.max(offsets[0], offsets[1]);
      int to = Math.min(modelEnd, targetEnd);
      if (from < to && model.cigar.isPaired(first) && target.cigar.isPaired(second)) {
        points.add(new Point(from, taken[0] + from - offsets[0], taken[1] + from - offsets[1]));
        points.add(new Point(to, taken[0] + to - offsets[0], taken[1] + to - offsets[1]));
      }
      if (modelEnd <= targetEnd) {
        offsets[0] = modelEnd;
        taken[0] += model.cigar.targetLength(first++);
      } else {
        offsets[1] = targetEnd;
        taken[1] += target.cigar.targetLength(second++);
      }
    }
    return points;
  }

  /** How many bases the loci share from a point on, ahead or back, up to a limit. */
  private long sameBases(Point point, int step, long most) {
    long here = model.positionAt(point.ofModel);
    long there = target.positionAt(point.ofTarget);
    int modelStep = model.isTurned ? -step : step;
    long limit = Math.min(most, Math.min(model.room(here, modelStep), target.room(there, step)));
    for (long done = 0; done < limit; done += Bases.PER_WORD) {
      long differences =
          Bases.differences(
              window(here + modelStep * done, modelStep), window(there + step * done, step));
      if (differences != 0) {
        return Math.min(limit, done + Long.numberOfLeadingZeros(differences) / 2);
      }
    }
    return limit;
  }

  /** The 32 bases from a boundary on, along the strand that runs that way. */
  private long window(long boundary, int step) {
    long start = Math.max(0, boundary - Bases.PER_WORD);
    return step > 0
        ? bases.window(boundary)
        : Bases.reverseComplement(bases.window(start)) << 2 * (start + Bases.PER_WORD - boundary);
  }

  /** A path as the target's strand of the read has it, with a cursor that moves along it. */
  private static final class Side {
    final Path path;
    final boolean isTurned;
    final Cigar cigar;
    final int from;
    final int to;
    final long length;
    private int operation;

    /** The bases of both sequences before that operation, and before the cursor. */
    private long before;

    private long cursor;

    Side(Path path, boolean isTurned, int readLength) {
      this.path = path;
      this.isTurned = isTurned;
      cigar = isTurned ? path.cigar.reversed() : path.cigar;
      from = isTurned ? readLength - path.from - cigar.queryBases() : path.from;
      to = from + cigar.queryBases();
      length = cigar.targetBases();
    }

    long positionAt(long taken) {
      return path.start + (isTurned ? length - taken : taken);
    }

    long room(long boundary, int step) {
      boolean isInside = boundary >= path.contig.start() && boundary <= path.contig.end();
      return !isInside
          ? 0
          : step > 0 ? path.contig.end() - boundary : boundary - path.contig.start();
    }

    void rewind() {
      operation = 0;
      before = 0;
      cursor = 0;
    }

    /** Adds the operations that it passes. */
    void moveTo(int offset, long taken, Cigar passed) {
      for (long goal = offset - from + taken; cursor < goal; ) {
        long end = before + cigar.queryLength(operation) + cigar.targetLength(operation);
        long steps = Math.min(goal, end) - cursor;
        passed.add(cigar.kind(operation), (int) (cigar.isPaired(operation) ? steps / 2 : steps));
        cursor += steps;
        if (cursor == end) {
          before = end;
          operation++;
        }
      }
    }
  }
}
