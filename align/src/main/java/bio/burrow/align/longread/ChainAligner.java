package bio.burrow.align.longread;

import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Aligns a chain as one path, and cuts that into the pieces that can each be a record: where a gap
 * costs more than one side earns, where it is too long, and where the path loses too much without
 * one. Memory is linear in the read.
 */
final class ChainAligner {
  /** In matches for each base: a read with about 12% errors scores this. */
  private static final double CLEAN = 0.6;

  /** Unrelated sequence loses about half a match for each base. */
  private static final double MOST_ALLOWANCE = 0.3;

  private final Scoring scoring;
  private final LongReadOptions options;
  private final Anchoring anchoring;
  private final GapFiller filler;
  private final PathBuilder builder;
  private final Duplications duplications;

  ChainAligner(Reference reference, BandAligner aligner, LongReadOptions options) {
    this.scoring = aligner.scoring();
    this.options = options;
    this.anchoring = new Anchoring(reference, options.reach());
    this.filler = new GapFiller(reference, aligner, options.reach());
    this.builder = new PathBuilder(reference, scoring);
    this.duplications = new Duplications(scoring, filler, builder);
  }

  void startRead(Query query) {
    anchoring.startRead(query.length());
  }

  /** The pieces, in order along the chain's strand. */
  List<AlignmentPath> align(Query query, List<Match> chain) {
    AlignmentPath whole = duplications.placed(query, wholePath(query, chain));
    List<AlignmentPath> pieces = new ArrayList<>();
    cut(whole, allowance(whole), pieces);
    if (pieces.size() == 1 && pieces.getFirst() == whole) {
      return pieces;
    }
    // Beyond a cut, a match may have led the path astray.
    List<AlignmentPath> grown = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      AlignmentPath piece = pieces.get(i);
      int from = i > 0 && blocks(pieces.get(i - 1), piece) ? pieces.get(i - 1).queryEnd() : 0;
      int to =
          i + 1 < pieces.size() && blocks(pieces.get(i + 1), piece)
              ? pieces.get(i + 1).queryStart()
              : query.length();
      grown.add(extended(query, piece.edge(true), piece.cigar(), piece.edge(false), from, to));
    }
    return grown;
  }

  /** One path over two that follow each other, or null if it would be cut between them. */
  @Nullable AlignmentPath join(Query query, AlignmentPath one, AlignmentPath other) {
    Cigar cigar = one.cigar();
    cigar.addAll(
        filler
            .fill(query, List.of(Link.straight(one.edge(false), other.edge(true))), false)
            .getFirst());
    cigar.addAll(other.cigar());
    AlignmentPath whole = builder.build(query, one.edge(true), cigar);
    List<AlignmentPath> pieces = new ArrayList<>();
    cut(whole, allowance(whole), pieces);
    return pieces.size() == 1
            && pieces.getFirst().queryStart() < one.queryEnd()
            && pieces.getFirst().queryEnd() > other.queryStart()
        ? pieces.getFirst()
        : null;
  }

  /** An end stops short of a sound piece beyond the cut, or the two would become alternatives. */
  private boolean blocks(AlignmentPath neighbour, AlignmentPath piece) {
    return neighbour.score() >= Math.min(piece.score(), options.minScore());
  }

  private AlignmentPath wholePath(Query query, List<Match> chain) {
    List<Link> links = anchoring.links(chain);
    // Matches cover two thirds of an accurate read.
    long unmatched = links.stream().mapToLong(Link::pairs).sum();
    List<Cigar> ways =
        filler.fill(
            query, links, 3 * unmatched < chain.getLast().queryEnd() - chain.getFirst().offset());
    Cigar core = new Cigar();
    int offset = chain.getFirst().offset();
    for (int i = 0; i < links.size(); i++) {
      core.add(Cigar.MATCH, links.get(i).before().queryEnd() - offset);
      core.addAll(ways.get(i));
      offset = links.get(i).after().offset();
    }
    core.add(Cigar.MATCH, chain.getLast().queryEnd() - offset);
    return extended(query, chain.getFirst(), core, chain.getLast(), 0, query.length());
  }

  /** A path from one match to another, with what aligns beyond them within {@code [from, to)}. */
  private AlignmentPath extended(
      Query query, Match first, Cigar core, Match last, int from, int to) {
    Walk left = new Walk(first, true, first.offset() - from, Integer.MAX_VALUE);
    Walk right = new Walk(last, false, to - last.queryEnd(), Integer.MAX_VALUE);
    filler.walk(query, left, right);
    Cigar cigar = left.cigar();
    cigar.addAll(core);
    cigar.addAll(right.cigar());
    return builder.build(query, left.end(), cigar);
  }

  /**
   * What each pair of bases is forgiven in judging where to cut. The worst stretches of a noisy
   * read score below 0, yet well above unrelated sequence. An accurate read is forgiven nothing.
   */
  private double allowance(AlignmentPath whole) {
    if (whole.score() >= CLEAN * scoring.match() * whole.range().length()) {
      return 0;
    }
    List<AlignmentPath> gains = gains(whole).stream().map(whole::part).toList();
    double score = gains.stream().mapToLong(AlignmentPath::score).sum();
    long pairs = gains.stream().mapToLong(AlignmentPath::pairs).sum();
    return Math.clamp(
        CLEAN * scoring.match() - score / Math.max(1, pairs), 0, MOST_ALLOWANCE * scoring.match());
  }

  private List<MaximalSegments.Segment> gains(AlignmentPath path) {
    return path.gains(
        options.leastChainBases() * scoring.match(),
        Walk.endBonus(scoring, path.reverse, true),
        Walk.endBonus(scoring, path.reverse, false));
  }

  private void cut(AlignmentPath path, double allowance, List<AlignmentPath> pieces) {
    int leastLoss = Math.min(options.breakScore(), scoring.shift(options.longestGap()));
    for (MaximalSegments.Segment steps : gains(path.raisedBy(allowance))) {
      AlignmentPath gain = path.part(steps);
      AlignmentPath raised = gain.raisedBy(allowance);
      int from = 0;
      for (MaximalSegments.Segment loss : raised.losses(leastLoss)) {
        if (loss.to() - loss.from() < gain.steps() && isBreak(raised.part(loss))) {
          cut(gain.part(from, loss.from()), allowance, pieces);
          cut(gain.part(loss), allowance, pieces);
          from = loss.to();
        }
      }
      if (from > 0) {
        cut(gain.part(from, gain.steps()), allowance, pieces);
      } else {
        addSound(gain, allowance, pieces);
      }
    }
  }

  /**
   * What was forgiven may join sound stretches, but no piece ends in it, or scores under half of
   * its best stretch. The stretches that this leaves out show no variant, and get no record.
   */
  private void addSound(AlignmentPath path, double allowance, List<AlignmentPath> pieces) {
    if (allowance == 0) {
      pieces.add(path);
      return;
    }
    List<MaximalSegments.Segment> gains = gains(path);
    int best = gains.stream().mapToInt(gain -> path.score(gain.from(), gain.to())).max().orElse(0);
    int first = 0;
    int last = gains.size() - 1;
    while (first < last && 2 * path.score(gains.get(first).from(), gains.get(last).to()) < best) {
      if (path.score(gains.get(first).from(), gains.get(first + 1).from())
          < path.score(gains.get(last - 1).to(), gains.get(last).to())) {
        first++;
      } else {
        last--;
      }
    }
    if (last >= 0) {
      pieces.add(path.part(gains.get(first).from(), gains.get(last).to()));
    }
  }

  private boolean isBreak(AlignmentPath loss) {
    return -loss.score() - scoring.shift(loss.shift()) > options.breakScore()
        || loss.cigar().longestGap() > options.longestGap();
  }
}
