package bio.burrow.align.longread;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.extend.Bands;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.extend.Ranker;
import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.Draft;
import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.align.model.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Aligns a read that is too long for one band. Its anchors grow into maximal exact matches, those
 * are chained, and DP fills only the gaps between them and the two ends (Li 2018). Memory is linear
 * in the read. A chain is cut where a gap aligns badly, so a rearrangement splits the read.
 */
public final class LongReadExtender implements Extension {

  private final Reference reference;
  private final Scoring scoring;
  private final LongReadOptions options;
  private final Ranker ranker;
  private final Work work;
  private final BandAligner aligner;
  private final Ungapped ungapped;
  private final Chainer chainer;

  public LongReadExtender(
      Reference reference, BandAligner aligner, LongReadOptions options, Ranker ranker, Work work) {
    this.options = options;
    this.reference = reference;
    this.scoring = aligner.scoring();
    this.aligner = aligner;
    this.ungapped = new Ungapped(reference, scoring);
    this.chainer = new Chainer(scoring, options.chaining());
    this.ranker = ranker;
    this.work = work;
  }

  @Override
  public void extend(List<? extends Findings.ForExtending> reads) {
    for (Findings.ForExtending read : reads) {
      alignChains(read);
      ranker.rank(read);
    }
    work.lap(Work.Stage.DP);
  }

  private void alignChains(Findings.ForExtending read) {
    List<Chainer.Chain> chains =
        new ArrayList<>(chainer.chain(read.query(), exactMatches(read.query(), read.anchors())));
    chains.sort(Comparator.comparingInt(chain -> -chain.score()));
    for (Chainer.Chain chain : chains) {
      if (chain.score() >= options.minChainScore()
          && read.hits().size() < options.maxCandidates()
          && canMatter(read, outline(chain))) {
        alignChain(read, chain.hits());
      }
    }
  }

  private List<Draft> exactMatches(Query query, LongArrayList anchors) {
    List<Draft> matches = new ArrayList<>();
    anchors.sort(null);
    Draft last = null;
    for (long anchor : anchors.toLongArray()) {
      boolean covered =
          last != null
              && last.reverse() == Anchor.isReverse(anchor)
              && last.startDiagonal() == Anchor.diagonal(anchor)
              && Anchor.offset(anchor) < last.queryEnd();
      if (!covered) {
        last = exactMatch(query, anchor);
        matches.add(last);
      }
    }
    anchors.clear();
    return matches;
  }

  private Draft exactMatch(Query query, long anchor) {
    Strand strand = query.strand(Anchor.isReverse(anchor));
    long position = Anchor.position(anchor);
    long diagonal = Anchor.diagonal(anchor);
    int from = Anchor.offset(anchor);
    int to = from + ungapped.matchLength(strand, from, position, query.length() - from);
    while (from > 0 && isMatch(strand, from - 1, diagonal + from - 1)) {
      from--;
    }
    Draft hit = new Draft();
    hit.reset(Anchor.isReverse(anchor), reference.contigAt(position), diagonal, from, to);
    hit.setScore(hit.span() * scoring.match() - query.clipCost(hit));
    return hit;
  }

  private boolean isMatch(Strand strand, int offset, long position) {
    int code = reference.code(position);
    return code != Bases.OTHER && code == strand.codes()[offset];
  }

  private static Hit outline(Chainer.Chain chain) {
    Hit first = chain.hits().getFirst();
    Draft outline = new Draft();
    outline.reset(
        first.reverse(),
        first.contig(),
        first.startDiagonal(),
        first.queryStart(),
        chain.hits().getLast().queryEnd());
    outline.setScore(chain.score());
    return outline;
  }

  /** Whether a chain may be reported, or is near enough to a better one to lower its MAPQ. */
  private boolean canMatter(Findings read, Hit outline) {
    int rivals = 0;
    for (Hit other : read.hits()) {
      if (read.query().compete(outline, other)
          && (++rivals == options.maxRivals() || other.score() > 2 * outline.score())) {
        return false;
      }
    }
    return true;
  }

  private void alignChain(Findings.ForExtending read, List<Draft> chain) {
    Query query = read.query();
    List<Draft> matches = withoutOverlaps(chain);
    List<BandTask> gaps = new ArrayList<>();
    for (int i = 1; i < matches.size(); i++) {
      gaps.add(gapTask(query, matches.get(i - 1), matches.get(i)));
    }
    aligner.solve(gaps);
    int first = 0;
    for (int i = 0; i < matches.size(); i++) {
      if (i == gaps.size() || isBreak(gaps.get(i))) {
        // An end stops short of the match beyond a break, or the two parts would become rivals.
        int from = first == 0 ? 0 : matches.get(first - 1).queryEnd();
        int to = i == gaps.size() ? query.length() : matches.get(i + 1).queryStart();
        Draft hit = join(query, matches.subList(first, i + 1), gaps.subList(first, i), from, to);
        read.candidates().enter(hit);
        read.trace().found(hit);
        first = i + 1;
      }
    }
  }

  /** Shortens each match until it starts after the one before, on both sequences. */
  private static List<Draft> withoutOverlaps(List<Draft> chain) {
    List<Draft> matches = new ArrayList<>(List.of(chain.getFirst()));
    for (Draft match : chain.subList(1, chain.size())) {
      Hit before = matches.getLast();
      int overlap =
          (int)
              Math.max(
                  0,
                  Math.max(before.queryEnd() - match.queryStart(), before.end() - match.start()));
      match.cover(
          match.queryStart() + overlap, match.queryEnd(), match.start() + overlap, match.end());
      matches.add(match);
    }
    return matches;
  }

  private boolean isBreak(BandTask gap) {
    return gap.score < -scoring.shift(gap.endDiagonal - gap.homeDiagonal) - options.breakScore()
        || gap.cigar.longestGap() > options.chaining().maxGap();
  }

  private BandTask gapTask(Query query, Hit before, Hit after) {
    int shift = (int) (after.startDiagonal() - before.endDiagonal());
    BandTask task =
        task(
            query.strand(before.reverse()), before.queryEnd(), after.queryStart(), Math.abs(shift));
    task.ends = BandTask.Ends.FIXED;
    task.homeDiagonal = options.reach() + Math.max(0, -shift);
    task.endDiagonal = task.homeDiagonal + shift;
    Bands.loadTarget(task, reference, before.contig(), before.end() - task.homeDiagonal);
    return task;
  }

  /** The left end is aligned backwards, so that it too starts at a fixed point. */
  private BandTask endTask(Query query, Hit match, boolean left, int limit) {
    int from = left ? Math.max(limit, match.queryStart() - options.longestEnd()) : match.queryEnd();
    int to = left ? match.queryStart() : Math.min(limit, match.queryEnd() + options.longestEnd());
    BandTask task = task(query.strand(match.reverse()), from, to, 0);
    task.ends = BandTask.Ends.FIXED_START;
    task.extraEndClip =
        Math.min(
            scoring.extraClip(match.reverse(), left), scoring.insertion().cost(1) - scoring.clip());
    task.homeDiagonal = options.reach();
    long start =
        left
            ? match.start() + options.reach() - task.targetLength()
            : match.end() - options.reach();
    Bands.loadTarget(task, reference, match.contig(), start);
    if (left) {
      ByteArrays.reverse(task.query);
      ByteArrays.reverse(task.target, 0, task.targetLength());
    }
    return task;
  }

  private BandTask task(Strand strand, int from, int to, int extraDiagonals) {
    BandTask task = new BandTask();
    task.query = Arrays.copyOfRange(strand.codes(), from, to);
    task.rows = to - from;
    task.width = 2 * options.reach() + 1 + extraDiagonals;
    task.scoreToBeat = Integer.MIN_VALUE;
    return task;
  }

  private Draft join(Query query, List<Draft> matches, List<BandTask> gaps, int from, int to) {
    Hit first = matches.getFirst();
    Hit last = matches.getLast();
    BandTask left = endTask(query, first, true, from);
    BandTask right = endTask(query, last, false, to);
    aligner.solve(List.of(left, right));
    Cigar path = new Cigar();
    path.addAll(left.cigar);
    path.reverse();
    for (int i = 0; i < matches.size(); i++) {
      path.add(Cigar.MATCH, matches.get(i).span());
      path.addAll(i < gaps.size() ? gaps.get(i).cigar : right.cigar);
    }
    Draft hit = new Draft();
    hit.reset(first.reverse(), first.contig(), 0, 0, 0);
    hit.cover(
        first.queryStart() - left.queryEnd,
        last.queryEnd() + right.queryEnd,
        first.start() - (left.targetEnd - left.targetStart),
        last.end() + right.targetEnd - right.targetStart);
    int score = copyLeftAligned(query.strand(hit.reverse()).codes(), path, hit);
    hit.setScore(score - query.clipCost(hit));
    return hit;
  }

  /** Gives a hit its path, with each gap moved as far left as it goes, and returns its score. */
  private int copyLeftAligned(byte[] codes, Cigar path, Draft hit) {
    byte[] target = new byte[(int) (hit.end() - hit.start())];
    reference.copyCodes(hit.start(), hit.end(), target, 0);
    int inQuery = hit.queryStart();
    int inTarget = 0;
    int score = 0;
    for (int i = 0; i < path.size(); i++) {
      int length = path.length(i);
      if (path.kind(i) == Cigar.MATCH) {
        for (int step = 0; step < length; step++) {
          score += scoring.pair(codes[inQuery + step], target[inTarget + step]);
        }
        hit.cigar().add(Cigar.MATCH, length);
      } else {
        boolean inserted = path.kind(i) == Cigar.INSERTION;
        addGap(
            hit.cigar(),
            path.kind(i),
            length,
            inserted ? codes : target,
            inserted ? inQuery : inTarget);
        score -= scoring.shift(inserted ? -length : length);
      }
      inQuery += path.queryLength(i);
      inTarget += path.targetLength(i);
    }
    return score;
  }

  /** A gap can pass a base that equals its own last one. One paired base stays before it. */
  private static void addGap(Cigar cigar, int kind, int length, byte[] gapped, int gapStart) {
    int last = cigar.size() - 1;
    int room = last >= 0 && cigar.kind(last) == Cigar.MATCH ? cigar.length(last) - 1 : 0;
    int shift = 0;
    while (shift < room && gapped[gapStart - 1 - shift] == gapped[gapStart + length - 1 - shift]) {
      shift++;
    }
    if (shift > 0) {
      cigar.shortenLast(shift);
    }
    cigar.add(kind, length);
    cigar.add(Cigar.MATCH, shift);
  }
}
