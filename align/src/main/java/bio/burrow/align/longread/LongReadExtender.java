package bio.burrow.align.longread;

import bio.burrow.align.extend.Extension;
import bio.burrow.align.extend.Ranker;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.PartEvidence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Aligns a read that is too long for one band. Its anchors grow into maximal exact matches, those
 * are chained, and DP fills the gaps between them and the two ends (Li 2018). What the paths leave
 * unexplained is then sought again, so that every part of a read is accounted for.
 */
public final class LongReadExtender implements Extension {
  /** A shorter stretch could not be reported. */
  private static final int SHORTEST_STRETCH = 25;

  /** Beside an end of a path, so many bases of one sequence are sought in many of the other. */
  private static final int NEAR = 500;

  /** Sparse seeds may have missed a better locus of a path with fewer matched bases. */
  private static final int SURE_BASES = 400;

  private final Scoring scoring;
  private final LongReadOptions options;
  private final Ranker ranker;
  private final Profile work;
  private final ExactMatches exactMatches;
  private final LocalSeeder localSeeder;
  private final MatchChainer chainer;
  private final ChainAligner chainAligner;
  private final Joiner joiner;
  private final Partition partition;
  private final Alternatives alternatives;
  private final Complexity complexity;

  public LongReadExtender(
      Reference reference,
      BandAligner aligner,
      LongReadOptions options,
      Ranker ranker,
      Profile work) {
    this.options = options;
    this.scoring = aligner.scoring();
    this.exactMatches = new ExactMatches(reference, scoring);
    this.localSeeder = new LocalSeeder(reference);
    this.chainer = new MatchChainer(scoring, options.longestGap(), options.longestSkip());
    this.chainAligner = new ChainAligner(reference, aligner, options);
    this.joiner = new Joiner(chainAligner, scoring, options);
    this.partition = new Partition(options, scoring);
    this.alternatives = new Alternatives(reference, scoring);
    this.complexity = new Complexity(reference, scoring);
    this.ranker = ranker;
    this.work = work;
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    reads.forEach(read -> extend(read, stretches -> {}));
  }

  /**
   * The second argument gives the read more anchors in the stretches that its first ones leave
   * open.
   */
  public void extend(ReadHits.ForExtending read, Consumer<List<ReadRange>> seedsAgain) {
    Query query = read.query();
    chainAligner.startRead(query);
    Map<List<Match>, List<Piece>> aligned = new HashMap<>();
    List<Match> matches = exactMatches.of(query, read.anchors());
    ChainSelection selection = align(query, matches, aligned);
    seedNearby(read, selection.pieces());
    work.lap(Profile.Stage.CHAIN);
    seedsAgain.accept(unsettled(query, selection.pieces()));
    if (!read.anchors().isEmpty()) {
      chainAligner.startRead(query);
      matches.addAll(exactMatches.of(query, read.anchors()));
      selection = align(query, matches, aligned);
    }
    Partition.Result paths =
        alternatives.alignedAlike(query, partition.of(joiner.join(query, selection.pieces())));
    for (AlignmentPath path : paths.parts()) {
      enter(read, path, evidenceOf(path, paths.parts(), selection));
    }
    for (AlignmentPath path : paths.alternatives()) {
      enter(read, path, evidenceOf(path, List.of(), selection));
    }
    ranker.rank(read);
    work.lap(Profile.Stage.RANK);
  }

  private ChainSelection align(
      Query query, List<Match> matches, Map<List<Match>, List<Piece>> aligned) {
    matches.sort(Match.BY_LOCUS);
    List<Match> distinct = new ArrayList<>(matches.size());
    for (Match match : matches) {
      if (distinct.isEmpty() || Match.BY_LOCUS.compare(distinct.getLast(), match) != 0) {
        distinct.add(match);
      }
    }
    List<Chain> chains = chainer.chain(distinct, options.leastChainBases());
    work.lap(Profile.Stage.CHAIN);
    ChainSelection selection =
        new ChainSelection(query.length(), options.leastChainBases(), scoring);
    for (Chain chain : chains) {
      if (selection.wants(chain)) {
        aligned
            .computeIfAbsent(
                chain.matches(),
                key ->
                    chainAligner.align(query, key).stream()
                        .map(path -> Piece.of(path, chain, scoring))
                        .toList())
            .forEach(selection::add);
      }
    }
    work.lap(Profile.Stage.DP);
    return selection;
  }

  /**
   * Seeks what a path pairs badly in its place, and what no path explains around the ends beside
   * it.
   */
  private void seedNearby(ReadHits.ForExtending read, List<Piece> pieces) {
    Query query = read.query();
    BitSet explained = new BitSet();
    pieces.forEach(piece -> piece.explain(explained));
    for (Piece piece : pieces) {
      for (AlignmentPath poor : piece.poorParts()) {
        ReadRange range = poor.range();
        ReadRange padded =
            new ReadRange(
                Math.max(0, range.from() - SHORTEST_STRETCH),
                Math.min(query.length(), range.to() + SHORTEST_STRETCH));
        localSeeder.seed(
            query,
            padded,
            poor.contig,
            poor.start() - SHORTEST_STRETCH,
            poor.end() + SHORTEST_STRETCH,
            read.anchors());
      }
      if (piece.path().score() >= options.minScore()) {
        seedBeside(read, piece.path(), explained, true);
        seedBeside(read, piece.path(), explained, false);
      }
    }
  }

  /** The side is that of the read as it was sequenced. */
  private void seedBeside(
      ReadHits.ForExtending read, AlignmentPath path, BitSet explained, boolean before) {
    Query query = read.query();
    int edge = before ? path.range().from() : path.range().to();
    int next = explained.nextSetBit(edge);
    int open =
        before
            ? edge - 1 - explained.previousSetBit(edge - 1)
            : (next < 0 ? query.length() : next) - edge;
    long position = before != path.reverse ? path.start() : path.end();
    IntFunction<ReadRange> beside =
        most ->
            before
                ? new ReadRange(edge - Math.min(open, most), edge)
                : new ReadRange(edge, edge + Math.min(open, most));
    int far = options.longestGap();
    if (open * scoring.match() >= options.minScore()) {
      localSeeder.seed(
          query, beside.apply(NEAR), path.contig, position - far, position + far, read.anchors());
    }
    if (open >= SHORTEST_STRETCH) {
      localSeeder.seed(
          query, beside.apply(far), path.contig, position - NEAR, position + NEAR, read.anchors());
    }
  }

  private static List<ReadRange> unsettled(Query query, List<Piece> pieces) {
    BitSet settled = new BitSet();
    for (Piece piece : pieces) {
      if (piece.matchedBases() >= SURE_BASES) {
        piece.explain(settled);
      }
    }
    List<ReadRange> stretches = new ArrayList<>();
    for (int from = settled.nextClearBit(0), to;
        from < query.length();
        from = settled.nextClearBit(to)) {
      int next = settled.nextSetBit(from);
      to = next < 0 ? query.length() : next;
      if (to - from >= SHORTEST_STRETCH) {
        stretches.add(new ReadRange(from, to));
      }
    }
    return stretches;
  }

  private PartEvidence evidenceOf(
      AlignmentPath path, List<AlignmentPath> parts, ChainSelection selection) {
    boolean isBeside =
        parts.stream()
            .anyMatch(
                other ->
                    other.score() > path.score() && other.distanceTo(path) <= options.longestGap());
    return new PartEvidence(
        complexity.lowComplexityScore(path),
        selection.unalignedLead(path.range()),
        selection.unexplainedShare(),
        isBeside);
  }

  private static void enter(ReadHits.ForExtending read, AlignmentPath path, PartEvidence evidence) {
    MutableHit hit = new MutableHit();
    hit.reset(path.reverse, path.contig, 0, 0, 0);
    hit.cover(path.queryStart(), path.queryEnd(), path.start(), path.end());
    hit.cigar().addAll(path.cigar());
    hit.setScore(path.score() - read.query().clipCost(hit));
    hit.setEvidence(evidence);
    read.candidates().enter(hit);
    read.trace().found(hit);
  }
}
