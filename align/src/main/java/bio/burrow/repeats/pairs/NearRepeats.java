package bio.burrow.repeats.pairs;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.similarity.DropAligner;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Probe;
import bio.burrow.repeats.similarity.Scores;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds direct repeats that lie within 25 kb of each other. Each k-mer is looked up among those
 * before it, and one whose flanks are alike too is extended, unless an alignment already has it.
 * The cost is linear, and needs no sorted suffixes.
 */
final class NearRepeats {
  static final int FURTHEST = 25_000;
  static final int NEAREST = 400;
  private static final int KMER = 12;
  private static final int TABLE_BITS = 18;
  private static final int SHORTEST = 80;
  private static final int LONGEST_GAP = 250;

  /** Of the 64 bases around a seed. */
  private static final int LEAST_ALIKE = 50;

  /** A seed this near the diagonal of an alignment over it adds nothing. */
  private static final int SAME_DIAGONAL = 60;

  private static final double NEAR_UNITS = 0.15;
  private static final int MOST_PERIODS = 12;

  private final Tract tract;
  private final Probe probe;
  private final DropAligner aligner = DropAligner.wide();
  private final List<Match> open = new ArrayList<>();

  private NearRepeats(Tract tract) {
    this.tract = tract;
    probe = Probe.forward(tract);
  }

  /** Those of a tract with no N, which starts at the origin. */
  static List<RepeatPair> find(Tract tract, long origin, Reference reference) {
    return RepeatPair.joined(new NearRepeats(tract).scan(origin), LONGEST_GAP, reference);
  }

  private List<RepeatPair> scan(long origin) {
    List<RepeatPair> pairs = new ArrayList<>();
    int[] last = new int[1 << Math.min(TABLE_BITS, Words.bitsFor(4L * tract.length()))];
    for (int at = NEAREST; at + KMER <= tract.length(); at++) {
      last[slot(at - NEAREST, last)] = at - NEAREST;
      int earlier = last[slot(at, last)];
      if (at - earlier <= FURTHEST && isSeed(earlier, at) && isNew(earlier, at)) {
        Match match = aligner.align(probe, at, tract, earlier);
        if (match != null && match.from() - match.start() >= NEAREST / 2) {
          open.add(match);
          if (match.length() >= SHORTEST / 2) {
            pairs.add(RepeatPair.of(match.trimmed(tract), origin, origin));
          }
        }
      }
    }
    return pairs;
  }

  private int slot(int position, int[] table) {
    return HashCommon.mix((int) (tract.window(position) >>> Long.SIZE - 2 * KMER))
        & table.length - 1;
  }

  private boolean isSeed(int earlier, int at) {
    long after = Bases.differences(tract.window(earlier), tract.window(at));
    if (after >>> Long.SIZE - 2 * KMER != 0 || tract.quiet().get(at)) {
      return false;
    }
    long before =
        Bases.differences(
            tract.window(earlier - Bases.PER_WORD), tract.window(at - Bases.PER_WORD));
    int alike = 2 * Bases.PER_WORD - Long.bitCount(after) - Long.bitCount(before);
    return alike >= LEAST_ALIKE
        && alike + tract.bias(at - Bases.PER_WORD, at + Bases.PER_WORD) / (2 * Scores.MATCH)
            >= LEAST_ALIKE;
  }

  private boolean isNew(int earlier, int at) {
    open.removeIf(match -> match.to() + KMER < at);
    for (Match match : open) {
      int first = match.from() - match.start();
      int last = match.to() - match.end();
      // The monomers of a satellite may be far apart where its higher units are near.
      boolean isInArray =
          match.length() >= first
              && earlier >= match.start()
              && (match.divergence() <= NEAR_UNITS || open.size() >= MOST_PERIODS);
      if (isInArray
          || (at - earlier > Math.min(first, last) - SAME_DIAGONAL
              && at - earlier < Math.max(first, last) + SAME_DIAGONAL)) {
        return false;
      }
    }
    return true;
  }
}
