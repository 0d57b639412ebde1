package bio.burrow.align.longread;

import bio.burrow.align.extend.Bands;
import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;
import java.util.List;

/**
 * The best way on from a match, in tiles. Each starts where the last scored best (after Turakhia,
 * Bejerano and Dally 2018), so memory is constant. The first is short, since most ways soon end.
 */
final class Walk {
  private static final int FIRST_TILE = 128;
  private static final int LONGEST_TILE = 500;

  private final Match from;
  private final boolean left;
  private final int mostQueryBases;
  private final long mostTargetBases;
  private final Cigar outwards = new Cigar();
  private int queryBases;
  private int targetBases;
  private int tile = FIRST_TILE;
  private boolean goesOn;

  Walk(Match from, boolean left, int mostQueryBases, long mostTargetBases) {
    this.from = from;
    this.left = left;
    this.mostQueryBases = mostQueryBases;
    this.mostTargetBases = mostTargetBases;
    goesOn = mostQueryBases > 0;
  }

  /** Takes walks to their ends side by side, so that their tiles share a vector. */
  static void run(
      List<Walk> walks, Query query, Reference reference, BandAligner aligner, int reach) {
    for (List<Walk> open = stillOpen(walks); !open.isEmpty(); open = stillOpen(open)) {
      List<BandTask> tiles =
          open.stream()
              .map(walk -> walk.nextTile(query, reference, aligner.scoring(), reach))
              .toList();
      aligner.solve(tiles);
      for (int i = 0; i < tiles.size(); i++) {
        open.get(i).add(tiles.get(i));
      }
    }
  }

  /** What it earns to reach an end of the read. It never pays for ending in a gap. */
  static int endBonus(Scoring scoring, boolean reverse, boolean left) {
    return Math.min(scoring.clip() + scoring.extraClip(reverse, left), scoring.insertion().cost(1));
  }

  private static List<Walk> stillOpen(List<Walk> walks) {
    return walks.stream().filter(walk -> walk.goesOn).toList();
  }

  /** A match of no bases where it has come to. */
  Match end() {
    return left
        ? new Match(
            from.reverse(),
            from.contig(),
            from.offset() - queryBases,
            from.position() - targetBases,
            0)
        : new Match(
            from.reverse(),
            from.contig(),
            from.queryEnd() + queryBases,
            from.end() + targetBases,
            0);
  }

  /** Along the reference. */
  Cigar cigar() {
    Cigar cigar = new Cigar();
    cigar.addAll(outwards);
    if (left) {
      cigar.reverse();
    }
    return cigar;
  }

  private BandTask nextTile(Query query, Reference reference, Scoring scoring, int reach) {
    Match end = end();
    int rows = Math.min(tile, mostQueryBases - queryBases);
    int offset = left ? end.offset() - rows : end.offset();
    BandTask task = new BandTask();
    task.query = Arrays.copyOfRange(query.strand(from.reverse()).codes(), offset, offset + rows);
    task.rows = rows;
    task.width = 2 * reach + 1;
    task.scoreToBeat = Integer.MIN_VALUE;
    task.ends = BandTask.Ends.FIXED_START;
    task.homeDiagonal = reach;
    boolean reachesEnd = left ? offset == 0 : offset + rows == query.length();
    task.extraEndClip = (reachesEnd ? endBonus(scoring, from.reverse(), left) : 0) - scoring.clip();
    int length = task.targetLength();
    Bands.loadTarget(
        task,
        reference,
        from.contig(),
        left ? end.position() + reach - length : end.position() - reach);
    if (left) {
      ByteArrays.reverse(task.query);
      ByteArrays.reverse(task.target, 0, length);
    }
    Arrays.fill(
        task.target,
        (int) Math.min(length, reach + mostTargetBases - targetBases),
        length,
        BandTask.WALL);
    return task;
  }

  private void add(BandTask task) {
    goesOn = queryBases + task.rows < mostQueryBases && 4 * task.queryEnd >= task.rows;
    outwards.addAll(task.cigar);
    queryBases += task.queryEnd;
    targetBases += task.targetEnd - task.targetStart;
    tile = Math.min(LONGEST_TILE, 2 * tile);
  }
}
