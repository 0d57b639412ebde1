package bio.burrow.align.longread;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.extend.Ranker;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Aligns a read that is too long for one band. Its anchors grow into maximal exact matches, those
 * are chained, and DP fills only the gaps between them and the two ends (Li 2018). Memory is linear
 * in the read. A chain is cut where a gap aligns badly or costs more than one side earns, so a
 * rearrangement splits the read.
 */
public final class LongReadExtender implements Extension {

  /** The matches of one part of a chain, both included. */
  private record Run(int first, int last) {}

  private final Reference reference;
  private final Scoring scoring;
  private final LongReadOptions options;
  private final Ranker ranker;
  private final Profile work;
  private final ExactMatches exactMatches;
  private final GapFiller bridges;
  private final Chainer chainer;

  /** For each hit of the read at hand, the bases of its exact matches. */
  private final IntArrayList matched = new IntArrayList();

  public LongReadExtender(
      Reference reference,
      BandAligner aligner,
      LongReadOptions options,
      Ranker ranker,
      Profile work) {
    this.options = options;
    this.reference = reference;
    this.scoring = aligner.scoring();
    this.exactMatches = new ExactMatches(reference, scoring, options.chaining().longestHit());
    this.bridges = new GapFiller(reference, aligner, options);
    this.chainer = new Chainer(scoring, options.chaining());
    this.ranker = ranker;
    this.work = work;
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    for (ReadHits.ForExtending read : reads) {
      alignChains(read);
      ranker.rank(read);
    }
    work.lap(Profile.Stage.DP);
  }

  private void alignChains(ReadHits.ForExtending read) {
    List<Chainer.Chain> chains =
        new ArrayList<>(chainer.chain(read.query(), exactMatches.of(read.query(), read.anchors())));
    chains.sort(Comparator.comparingInt(chain -> -chain.score()));
    matched.clear();
    long most = options.maxCandidates() * (1 + read.query().length() / 1_000_000L);
    for (Chainer.Chain chain : chains) {
      if (chain.score() >= options.minChainScore()
          && read.hits().size() < most
          && canMatter(read, chain)) {
        alignChain(read, withoutOverlaps(chain.hits()));
      }
    }
  }

  private static int basesOf(List<MutableHit> matches) {
    return matches.stream().mapToInt(Hit::span).sum();
  }

  private static Hit outline(Chainer.Chain chain) {
    Hit first = chain.hits().getFirst();
    MutableHit outline = new MutableHit();
    outline.reset(
        first.reverse(),
        first.contig(),
        first.startDiagonal(),
        first.queryStart(),
        chain.hits().getLast().queryEnd());

    return outline;
  }

  /** Whether a chain may be reported, or is near enough to a better one to lower its MAPQ. */
  private boolean canMatter(ReadHits read, Chainer.Chain chain) {
    Hit outline = outline(chain);
    int bases = basesOf(chain.hits());
    for (int i = 0, alternatives = 0; i < matched.size(); i++) {
      if (read.query().compete(outline, read.hits().get(i))
          && (++alternatives == options.maxAlternatives() || matched.getInt(i) / 2 > bases)) {
        return false;
      }
    }
    return true;
  }

  private void alignChain(ReadHits.ForExtending read, List<MutableHit> matches) {
    Query query = read.query();
    List<GapFiller.Bridge> ways = bridges.between(query, matches);
    BitSet breaks = breaksAmong(matches, ways);
    List<Run> parts = new ArrayList<>();
    for (int first = 0, last; first < matches.size(); first = last + 1) {
      last = breaks.nextSetBit(first);
      if ((long) basesOf(matches.subList(first, last + 1)) * scoring.match()
          >= options.minChainScore()) {
        parts.add(new Run(first, last));
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      int first = parts.get(i).first;
      int last = parts.get(i).last;
      // An end stops short of the part beyond a break, or the two would become alternatives.
      int from = i == 0 ? 0 : matches.get(parts.get(i - 1).last).queryEnd();
      int to =
          i + 1 == parts.size() ? query.length() : matches.get(parts.get(i + 1).first).queryStart();
      MutableHit hit =
          join(query, matches.subList(first, last + 1), ways.subList(first, last), from, to);
      read.candidates().enter(hit);
      matched.add(basesOf(matches.subList(first, last + 1)));
      read.trace().found(hit);
    }
  }

  /** The matches that end a part. */
  private BitSet breaksAmong(List<MutableHit> matches, List<GapFiller.Bridge> ways) {
    BitSet breaks = new BitSet();
    breaks.set(ways.size());
    long earned = 0;
    for (int i = 0; i < ways.size(); i++) {
      GapFiller.Bridge way = ways.get(i);
      earned += (long) matches.get(i).span() * scoring.match() + way.score();
      if (earned < -scoring.clip()
          || way.surplus() < -options.breakScore()
          || way.cigar().longestGap() > options.chaining().maxGap()) {
        breaks.set(i);
        earned = 0;
      }
    }
    earned = 0;
    for (int i = ways.size() - 1; i >= 0; i--) {
      earned += (long) matches.get(i + 1).span() * scoring.match() + ways.get(i).score();
      if (breaks.get(i) || earned < -scoring.clip()) {
        breaks.set(i);
        earned = 0;
      }
    }
    return breaks;
  }

  /** Shortens each match until it starts after the one before, on both sequences. */
  private static List<MutableHit> withoutOverlaps(List<MutableHit> chain) {
    List<MutableHit> matches = new ArrayList<>(List.of(chain.getFirst()));
    for (MutableHit match : chain.subList(1, chain.size())) {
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

  private MutableHit join(
      Query query, List<MutableHit> matches, List<GapFiller.Bridge> ways, int from, int to) {
    Hit first = matches.getFirst();
    Hit last = matches.getLast();
    Stretch left = bridges.walk(query, first, true, first.queryStart() - from, Integer.MAX_VALUE);
    Stretch right = bridges.walk(query, last, false, to - last.queryEnd(), Integer.MAX_VALUE);
    Cigar path = new Cigar();
    path.addAll(left.cigar);
    path.reverse();
    for (int i = 0; i < matches.size(); i++) {
      path.add(Cigar.MATCH, matches.get(i).span());
      path.addAll(i < ways.size() ? ways.get(i).cigar() : right.cigar);
    }
    MutableHit hit = new MutableHit();
    hit.reset(first.reverse(), first.contig(), 0, 0, 0);
    hit.cover(
        first.queryStart() - left.queryBases,
        last.queryEnd() + right.queryBases,
        first.start() - left.targetBases,
        last.end() + right.targetBases);
    int score = copyLeftAligned(query.strand(hit.reverse()).codes(), path, hit);
    hit.setScore(score - query.clipCost(hit));
    return hit;
  }

  /** Gives a hit its path, with each gap moved as far left as it goes, and returns its score. */
  private int copyLeftAligned(byte[] codes, Cigar path, MutableHit hit) {
    byte[] target = new byte[(int) (hit.end() - hit.start())];
    reference.copyCodesAround(
        reference.contigs().get(hit.contig()), hit.start(), hit.end(), target, 0);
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
