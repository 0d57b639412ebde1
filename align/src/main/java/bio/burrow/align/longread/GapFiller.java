package bio.burrow.align.longread;

import bio.burrow.align.extend.Bands;
import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.GlobalAligner;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Aligns what lies between two exact matches of a long read. Most links are one narrow band, and a
 * read's bands share the vector lanes. A very long one is walked from its sides, so a gap of any
 * length costs little to cross.
 */
final class GapFiller {
  /** A wider band would make the others of its vector as dear. */
  private static final int WIDEST_SHARED_BAND = 256;

  /** Bands come in few widths, so that a vector holds bands of like length. */
  private static final int NARROW = 16;

  private static final int NARROW_REACH = 5;

  private static final int WIDTH_STEP = 28;

  /** Beside a long gap, more bases than this are walked. */
  private static final int LONGEST_FLANK = 500;

  /** The most DP for a link outside an array. */
  private static final int MOST_CELLS = 1 << 21;

  /**
   * A link that aligns badly may hold two gaps that cancel, so it is tried again with more room.
   */
  private static final int SECOND_REACH = 100;

  private final Reference reference;
  private final BandAligner aligner;
  private final Scoring scoring;
  private final int reach;

  GapFiller(Reference reference, BandAligner aligner, int reach) {
    this.reference = reference;
    this.aligner = aligner;
    this.scoring = aligner.scoring();
    this.reach = reach;
  }

  /** The way over each link. Those of an accurate read are first tried in a narrow band. */
  List<Cigar> fill(Query query, List<Link> links, boolean isAccurate) {
    Cigar[] ways = new Cigar[links.size()];
    IntArrayList banded = new IntArrayList();
    for (int i = 0; i < ways.length; i++) {
      Link link = links.get(i);
      if (link.queryBases() == 0
          || link.targetBases() == 0
          || link.queryBases() + link.targetBases() == 2) {
        ways[i] = direct(link);
      } else if (link.queryBases() <= BandTask.maxRows(scoring)
          && link.high() - link.low() <= WIDEST_SHARED_BAND) {
        banded.add(i);
      } else {
        boolean isSmall = link.cells(reach) <= MOST_CELLS && link.pairs() <= LONGEST_FLANK;
        ways[i] = link.isInArray() || isSmall ? global(query, link, reach) : walked(query, link);
      }
    }
    if (isAccurate) {
      solve(query, links, banded, NARROW_REACH, ways);
      banded.removeIf((int i) -> ways[i] != null);
    }
    solve(query, links, banded, reach, ways);
    return Arrays.asList(ways);
  }

  /**
   * With less than the full reach, it sets only the ways that no path outside the band can beat.
   */
  private void solve(Query query, List<Link> links, IntArrayList numbers, int spare, Cigar[] ways) {
    List<BandTask> tasks =
        numbers.intStream().mapToObj(i -> band(query, links.get(i), spare)).toList();
    aligner.solve(tasks);
    for (int i = 0; i < tasks.size(); i++) {
      BandTask task = tasks.get(i);
      Link link = links.get(numbers.getInt(i));
      if (spare == reach) {
        boolean isPoor =
            !task.isTraced()
                || (link.pairs() > 2 * reach && task.score + scoring.shift(link.shift()) < 0);
        ways[numbers.getInt(i)] = isPoor ? global(query, link, SECOND_REACH) : task.cigar;
      } else if (task.score
          >= link.pairs() * scoring.match()
              - scoring.shift(spare + 1)
              - scoring.shift(-spare - 1)) {
        ways[numbers.getInt(i)] = task.cigar;
      }
    }
  }

  /** One pair of bases, or else no pair at all. */
  private static Cigar direct(Link link) {
    Cigar cigar = new Cigar();
    int pairs = link.queryBases() == 1 && link.targetBases() == 1 ? 1 : 0;
    cigar.add(Cigar.MATCH, pairs);
    cigar.add(Cigar.INSERTION, link.queryBases() - pairs);
    cigar.add(Cigar.DELETION, link.targetBases() - pairs);
    return cigar;
  }

  private Cigar global(Query query, Link link, int spare) {
    Match before = link.before();
    byte[] target = new byte[link.targetBases()];
    reference.copyCodesAround(
        reference.contigs().get(before.contig()), before.end(), link.after().position(), target, 0);
    return GlobalAligner.align(
        scoring, basesOf(query, link), target, link.low() - spare, link.high() + spare);
  }

  private static byte[] basesOf(Query query, Link link) {
    return Arrays.copyOfRange(
        query.strand(link.before().reverse()).codes(),
        link.before().queryEnd(),
        link.after().offset());
  }

  private Cigar walked(Query query, Link link) {
    Walk ahead = new Walk(link.before(), false, link.queryBases(), link.targetBases());
    walk(query, ahead);
    Link rest = Link.straight(ahead.end(), link.after());
    Walk back = new Walk(link.after(), true, rest.queryBases(), rest.targetBases());
    walk(query, back);
    Link middle = Link.straight(ahead.end(), back.end());
    Cigar way = ahead.cigar();
    way.addAll(
        middle.cells(SECOND_REACH) <= 2 * MOST_CELLS
            ? global(query, middle, SECOND_REACH)
            : direct(middle));
    way.addAll(back.cigar());
    return way;
  }

  private BandTask band(Query query, Link link, int mostSpare) {
    int spare = Math.min(mostSpare, NARROW_REACH + link.pairs() / 6);
    int needed = link.high() - link.low() + 1;
    int width =
        needed + 2 * spare <= NARROW
            ? NARROW
            : Math.max(2, Math.ceilDiv(needed + 2 * spare, WIDTH_STEP)) * WIDTH_STEP;
    Match before = link.before();
    BandTask task = new BandTask();
    task.query = basesOf(query, link);
    task.rows = link.queryBases();
    task.width = width;
    task.scoreToBeat = Integer.MIN_VALUE;
    task.ends = BandTask.Ends.FIXED;
    task.homeDiagonal = (width - needed) / 2 - link.low();
    task.endDiagonal = task.homeDiagonal + link.shift();
    Bands.loadTarget(task, reference, before.contig(), before.end() - task.homeDiagonal);
    return task;
  }

  void walk(Query query, Walk... walks) {
    Walk.run(List.of(walks), query, reference, aligner, reach);
  }
}
