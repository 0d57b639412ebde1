package bio.burrow.align.extend;

import bio.burrow.align.model.MutableHit;
import bio.burrow.dp.BandTask;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;

/** Passes pieces of the reference to DP tasks, and their results to hits. */
public final class Bands {
  private Bands() {}

  /**
   * Sets the target of a task whose shape is set. What lies outside a linear contig becomes a wall.
   */
  public static void loadTarget(BandTask task, Reference reference, int contig, long start) {
    Contig bounds = reference.contigs().get(contig);
    int length = task.targetLength();
    task.target = ByteArrays.grow(task.target, length, 0);
    if (reference.isCircular(contig)) {
      reference.copyCodesAround(bounds, start, start + length, task.target, 0);
      return;
    }
    int from = Math.clamp(bounds.start() - start, 0, length);
    int to = Math.clamp(bounds.end() - start, from, length);
    Arrays.fill(task.target, 0, from, BandTask.WALL);
    reference.copyCodes(start + from, start + to, task.target, from);
    Arrays.fill(task.target, to, length, BandTask.WALL);
  }

  /** Gives a hit the result of a task whose target began at a position. */
  static void adopt(MutableHit hit, BandTask task, long targetStart) {
    hit.cover(
        task.queryStart,
        task.queryEnd,
        targetStart + task.targetStart,
        targetStart + task.targetEnd);
    hit.cigar().addAll(task.cigar);
    hit.setScore(task.score);
  }
}
