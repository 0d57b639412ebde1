package bio.burrow.repeats.families;

import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.KmerIndex;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Probe;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes a family from the loci of one k-mer. It grows a first consensus, and then in turn finds its
 * copies, takes their majority, and grows on from the copies that reach each end. That joins what
 * fragments show of one element. One serves one thread, and it changes nothing in the tract.
 */
final class FamilyBuilder {
  static final int SHORTEST = 80;
  static final int LONGEST = 30_000;

  private static final int MOST_ROUNDS = 10;

  /** So many copies over each column serve to grow a consensus. */
  private static final int DEPTH = 14;

  private static final int FAIR_SAMPLE = 300;

  /** A copy reaches an end if it comes this near. */
  private static final int NEAR_END = 12;

  /** A round that moves the ends by less than this and a fortieth is the last. */
  private static final int SETTLED = 20;

  /** Two bits, in the scores of a search. */
  private static final int POINTS_OF_A_BASE = 11;

  /** Copies that lie nearer than this are an array, and count as one. */
  private static final int APART = 100;

  /**
   * A consensus, with the ranges of all its copies. They make a family only if it is dispersed. A
   * chimera has several parts.
   */
  record Candidate(byte[] consensus, List<Match> copies, List<byte[]> parts) {
    /**
     * What its copies earn beyond the cost of spelling it out. A consensus that was only fitted to
     * them has none.
     */
    long gain() {
      return copies.stream().mapToLong(Match::score).sum()
          - (long) POINTS_OF_A_BASE * consensus.length;
    }
  }

  private final Tract tract;
  private final CopyFinder finder;

  FamilyBuilder(KmerIndex index) {
    tract = index.tract();
    finder = new CopyFinder(index);
  }

  /** The sites are at the first base of a k-mer of this length. */
  Candidate build(List<Site> sites, int kmerLength) {
    // Only the copies that went on to the right go left. Else a terminal repeat would lead round
    // and round its element.
    ConsensusExtender right =
        new ConsensusExtender(tract, sites, LONGEST / 2, kmerLength + ConsensusExtender.CLIFF / 2);
    ConsensusExtender left =
        new ConsensusExtender(
            tract,
            right.survivors().stream().map(Site::turned).toList(),
            LONGEST / 2,
            ConsensusExtender.CLIFF / 2);
    byte[] consensus = joined(left.bases(), new byte[0], right.bases());
    for (int round = 0, before = 0;
        round < MOST_ROUNDS
            && consensus.length >= SHORTEST / 2
            && Math.abs(consensus.length - before) >= SETTLED + before / 40;
        round++) {
      before = consensus.length;
      consensus = improved(consensus);
    }
    if (consensus.length < SHORTEST) {
      return new Candidate(consensus, List.of(), List.of());
    }
    // The best copies may share their flanks, so only a fair sample of all shows the true ends.
    List<Match> copies = copiesOf(consensus, Integer.MAX_VALUE);
    List<Match> own = Subfamilies.own(consensus.length, copies);
    int step = Math.max(1, own.size() / FAIR_SAMPLE);
    List<Match> sample =
        IntStream.range(0, own.size() / step).mapToObj(i -> own.get(i * step)).toList();
    byte[] polished = new Pileup(consensus, sample, tract).polished();
    return new Candidate(polished, copies, partsOf(consensus, polished, copies));
  }

  /** Repeated ends show one element, whatever parts of it lie alone too. */
  private static List<byte[]> partsOf(byte[] consensus, byte[] polished, List<Match> copies) {
    int[] bounds = Chimeras.bounds(consensus.length, copies);
    // The copies are of the consensus before it was polished, so its columns must still be those.
    boolean isWhole =
        bounds.length == 2
            || 10 * polished.length < 9 * consensus.length
            || Structure.terminalRepeatOf(polished) + Structure.invertedRepeatOf(polished) > 0;
    return isWhole
        ? List.of(polished)
        : IntStream.range(1, bounds.length)
            .mapToObj(i -> Arrays.copyOfRange(consensus, bounds[i - 1], bounds[i]))
            .toList();
  }

  /** Those with a seed in what is not masked, by their starts. */
  List<Match> copiesOf(byte[] consensus, int depth) {
    return CopyFinder.settle(
        finder.find(Probe.of(List.of(consensus)), CopyFinder.onConsensus(consensus.length, depth)),
        tract);
  }

  /** Whether it is long enough, and enough of its copies are new and lie apart. */
  boolean isFamily(Candidate candidate) {
    int dispersed = 0;
    int adjacent = 0;
    Match last = null;
    for (Match copy : candidate.copies) {
      int open = copy.length() - tract.quiet().get(copy.start(), copy.end()).cardinality();
      if (open >= SHORTEST && copy.score() >= 2 * CopyFinder.FLOOR) {
        if (last == null || copy.start() - last.end() >= APART) {
          dispersed++;
        } else if (!Chimeras.continues(last, copy)) {
          adjacent++;
        }
        last = copy;
      }
    }
    return candidate.consensus.length >= SHORTEST
        && dispersed >= Math.max(ConsensusExtender.FEWEST_COPIES, adjacent);
  }

  private byte[] improved(byte[] consensus) {
    List<Match> copies = Subfamilies.own(consensus.length, copiesOf(consensus, DEPTH));
    Pileup pileup = new Pileup(consensus, copies, tract);
    int room = Math.max(0, LONGEST - consensus.length) / 2;
    return joined(
        pileup.from() <= NEAR_END ? beyond(copies, true, pileup.from(), room) : new byte[0],
        pileup.refined(),
        pileup.to() >= consensus.length - NEAR_END
            ? beyond(copies, false, pileup.to(), room)
            : new byte[0]);
  }

  /** What the copies share before or after a column, read outwards. */
  private byte[] beyond(List<Match> copies, boolean before, int column, int room) {
    List<Site> sites = new ArrayList<>();
    for (Match copy : copies) {
      int missing = before ? copy.first() - column : column - copy.last();
      if (missing <= NEAR_END && copy.length() >= SHORTEST / 2) {
        sites.add(
            (before == copy.probe().reverse()
                    ? new Site(copy.end(), 1)
                    : new Site(copy.start() - 1, -1))
                .ahead(missing));
      }
    }
    return new ConsensusExtender(tract, sites, room, 0).bases();
  }

  private static byte[] joined(byte[] leftwards, byte[] middle, byte[] rightwards) {
    return ByteBuffer.allocate(leftwards.length + middle.length + rightwards.length)
        .put(Tract.reverseComplement(leftwards))
        .put(middle)
        .put(rightwards)
        .array();
  }
}
