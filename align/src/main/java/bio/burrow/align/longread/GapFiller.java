package bio.burrow.align.longread;

import bio.burrow.align.extend.Bands;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * Aligns what lies between two exact matches of a long read, and beyond the outermost. A short way
 * is one band. A long one is walked from its sides in tiles, each of which starts where the last
 * scored best (after Turakhia, Bejerano and Dally 2018), so memory is constant and a gap of any
 * length costs nothing to cross.
 */
final class GapFiller {
  /** A band may hold a gap of this length. */
  private static final int WIDEST_SHIFT = 500;

  private static final int TILE = 500;

  /**
   * The way between two matches.
   *
   * @param surplus its score without the cost of its change of diagonal
   */
  record Bridge(Cigar cigar, int score, int surplus) {}

  /** Where no way is found. */
  static final Bridge BROKEN =
      new Bridge(new Cigar(), Integer.MIN_VALUE / 2, Integer.MIN_VALUE / 2);

  private final Reference reference;
  private final BandAligner aligner;
  private final Scoring scoring;
  private final LongReadOptions options;

  GapFiller(Reference reference, BandAligner aligner, LongReadOptions options) {
    this.reference = reference;
    this.aligner = aligner;
    this.scoring = aligner.scoring();
    this.options = options;
  }

  /** One bridge for each two neighbours, which must not overlap. */
  List<Bridge> between(Query query, List<MutableHit> matches) {
    List<BandTask> tasks = new ArrayList<>();
    for (int i = 1; i < matches.size(); i++) {
      Hit before = matches.get(i - 1);
      Hit after = matches.get(i);
      if (fitsOneBand(before, after)) {
        tasks.add(
            band(
                query,
                before,
                before.queryEnd(),
                before.end(),
                after.queryStart() - before.queryEnd(),
                (int) (after.start() - before.end())));
      }
    }
    aligner.solve(tasks);
    Iterator<BandTask> solved = tasks.iterator();
    List<Bridge> bridges = new ArrayList<>(matches.size());
    for (int i = 1; i < matches.size(); i++) {
      bridges.add(
          fitsOneBand(matches.get(i - 1), matches.get(i))
              ? bridgeOf(solved.next())
              : walked(query, matches.get(i - 1), matches.get(i)));
    }
    return bridges;
  }

  private boolean fitsOneBand(Hit before, Hit after) {
    return fitsOneBand(after.queryStart() - before.queryEnd(), after.start() - before.end());
  }

  private boolean fitsOneBand(int queryBases, long targetBases) {
    return queryBases <= BandTask.maxRows(scoring)
        && Math.abs(targetBases - queryBases) <= WIDEST_SHIFT;
  }

  private Bridge bridgeOf(BandTask task) {
    return task.isTraced()
        ? new Bridge(
            task.cigar,
            task.score,
            task.score + scoring.shift(task.endDiagonal - task.homeDiagonal))
        : BROKEN;
  }

  private Bridge walked(Query query, Hit before, Hit after) {
    int queryBases = after.queryStart() - before.queryEnd();
    int targetBases = (int) (after.start() - before.end());
    Stretch ahead = walk(query, before, false, queryBases, targetBases);
    Stretch back =
        walk(query, after, true, queryBases - ahead.queryBases, targetBases - ahead.targetBases);
    Bridge middle =
        across(
            query,
            before,
            before.queryEnd() + ahead.queryBases,
            before.end() + ahead.targetBases,
            queryBases - ahead.queryBases - back.queryBases,
            targetBases - ahead.targetBases - back.targetBases);
    if (middle == BROKEN) {
      return BROKEN;
    }
    ahead.cigar.addAll(middle.cigar);
    back.cigar.reverse();
    ahead.cigar.addAll(back.cigar);
    return new Bridge(ahead.cigar, ahead.score + middle.score + back.score, middle.surplus);
  }

  /**
   * What the walks have left: a poor stretch that fits a band, or a long gap with a few bases
   * beside it.
   */
  private Bridge across(
      Query query, Hit side, int offset, long position, int queryBases, int targetBases) {
    boolean fits = fitsOneBand(queryBases, targetBases);
    int common = Math.min(queryBases, targetBases);
    if (!fits && common > options.leastBridge()) {
      return BROKEN;
    }
    BandTask task =
        band(
            query, side, offset, position, fits ? queryBases : common, fits ? targetBases : common);
    aligner.solve(List.of(task));
    Bridge band = bridgeOf(task);
    if (fits || band == BROKEN) {
      return band;
    }
    band.cigar.add(
        queryBases > common ? Cigar.INSERTION : Cigar.DELETION, Math.abs(targetBases - queryBases));
    return new Bridge(
        band.cigar, band.score - scoring.shift(targetBases - queryBases), band.surplus);
  }

  private BandTask band(
      Query query, Hit side, int offset, long position, int queryBases, int targetBases) {
    int shift = targetBases - queryBases;
    int reach = Math.min(options.reach(), Math.min(queryBases, targetBases));
    BandTask task = task(query, side, offset, queryBases, 2 * reach + 1 + Math.abs(shift));
    task.ends = BandTask.Ends.FIXED;
    task.homeDiagonal = reach + Math.max(0, -shift);
    task.endDiagonal = task.homeDiagonal + shift;
    Bands.loadTarget(task, reference, side.contig(), position - task.homeDiagonal);
    return task;
  }

  /**
   * The best way on from a match, over at most so many bases. One to the left is given backwards.
   */
  Stretch walk(Query query, Hit match, boolean left, int queryBases, long targetBases) {
    Stretch way = new Stretch();
    boolean reachesEnd =
        queryBases == (left ? match.queryStart() : query.length() - match.queryEnd());
    for (boolean goesOn = queryBases > 0; goesOn; ) {
      int rows = Math.min(TILE, queryBases - way.queryBases);
      boolean last = way.queryBases + rows == queryBases;
      BandTask task = tile(query, match, left, way, rows, targetBases - way.targetBases);
      task.extraEndClip =
          last && reachesEnd
              ? Math.min(
                  scoring.extraClip(match.reverse(), left),
                  scoring.insertion().cost(1) - scoring.clip())
              : -scoring.clip();
      aligner.solve(List.of(task));
      way.add(task);
      goesOn = !last && 4 * task.queryEnd >= rows;
    }
    return way;
  }

  private BandTask tile(
      Query query, Hit match, boolean left, Stretch done, int rows, long targetBases) {
    int reach = options.reach();
    BandTask task =
        task(
            query,
            match,
            left ? match.queryStart() - done.queryBases - rows : match.queryEnd() + done.queryBases,
            rows,
            2 * reach + 1);
    task.ends = BandTask.Ends.FIXED_START;
    task.homeDiagonal = reach;
    int length = task.targetLength();
    Bands.loadTarget(
        task,
        reference,
        match.contig(),
        left
            ? match.start() - done.targetBases + reach - length
            : match.end() + done.targetBases - reach);
    if (left) {
      ByteArrays.reverse(task.query);
      ByteArrays.reverse(task.target, 0, length);
    }
    Arrays.fill(task.target, (int) Math.min(length, reach + targetBases), length, BandTask.WALL);
    return task;
  }

  private static BandTask task(Query query, Hit side, int offset, int rows, int width) {
    BandTask task = new BandTask();
    task.query = Arrays.copyOfRange(query.strand(side.reverse()).codes(), offset, offset + rows);
    task.rows = rows;
    task.width = width;
    task.scoreToBeat = Integer.MIN_VALUE;
    return task;
  }
}
