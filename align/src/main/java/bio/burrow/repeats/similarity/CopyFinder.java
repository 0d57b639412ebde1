package bio.burrow.repeats.similarity;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the copies of consensuses in an indexed tract. A shared k-mer is a seed if the bases beside
 * it score well with no gap, which two packed windows tell. Seeds are extended best first, so that
 * a locus is aligned only to its likeliest families. One serves one thread.
 */
public final class CopyFinder {
  /** The least score of a copy. The decoy may raise it. */
  public static final int FLOOR = 160;

  /** Of the pieces that are left of a copy beside better ones. */
  private static final int LEAST_PIECE = 60;

  private static final int LEAST_FLANKS = 60;

  /** The background may take so much from a seed before that needs better flanks. */
  private static final int USUAL_BIAS = 20;

  private static final int DIAGONALS = 1 << 14;

  // A seed is its probe, its offset there, and its position in the tract.
  public static final int OFFSET_BITS = 20;
  public static final int POSITION_BITS = 27;
  public static final int MOST_FAMILIES = 1 << Long.SIZE - OFFSET_BITS - POSITION_BITS - 1;

  /** Says where enough has been aligned. */
  public interface Limit {
    boolean isReached(Probe probe, int offset, int position);

    default void add(Match match) {}
  }

  private final KmerIndex index;
  private final Tract tract;
  private final DropAligner aligner;
  private final LongArrayList seeds = new LongArrayList();

  /** A seed's score, negated, and its number. */
  private final LongArrayList order = new LongArrayList();

  /** For each hash of a diagonal: the position of its last seed. */
  private final int[] lastSeeds = new int[DIAGONALS];

  public CopyFinder(KmerIndex index) {
    this(index, new DropAligner());
  }

  public CopyFinder(KmerIndex index, DropAligner aligner) {
    this.aligner = aligner;
    this.index = index;
    tract = index.tract();
  }

  /** So many alignments may cover a position of the tract. */
  public static Limit onTract(Tract tract, int most) {
    int[] depths = new int[tract.length() / 8 + 1];
    return new Limit() {
      @Override
      public boolean isReached(Probe probe, int offset, int position) {
        return depths[position / 8] >= most;
      }

      @Override
      public void add(Match match) {
        for (int at = match.start() / 8; at <= (match.end() - 1) / 8; at++) {
          depths[at]++;
        }
      }
    };
  }

  /** So many alignments may cover a column of the one consensus. */
  public static Limit onConsensus(int length, int most) {
    int[] depths = new int[length];
    return new Limit() {
      @Override
      public boolean isReached(Probe probe, int offset, int position) {
        return depths[probe.reverse() ? length - 1 - offset : offset] >= most;
      }

      @Override
      public void add(Match match) {
        for (int at = match.first(); at < match.last(); at++) {
          depths[at]++;
        }
      }
    };
  }

  /** Any number may lie before a position, and none after. */
  public static Limit before(long end) {
    return (probe, offset, position) -> position >= end;
  }

  /** The alignments that reach the floor. They may overlap. */
  public List<Match> find(List<Probe> probes, Limit limit) {
    seeds.clear();
    order.clear();
    Arrays.fill(lastSeeds, 0);
    for (int number = 0; number < probes.size(); number++) {
      addSeeds(probes.get(number).packed(), number);
    }
    LongArrays.radixSort(order.elements(), 0, order.size());
    Map<Integer, Ranges> triedByFamily = new HashMap<>();
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      long seed = seeds.getLong((int) order.getLong(i));
      Probe probe = probes.get((int) (seed >>> OFFSET_BITS + POSITION_BITS));
      int offset = (int) (seed >>> POSITION_BITS & Words.lowBits(OFFSET_BITS));
      int position = (int) (seed & Words.lowBits(POSITION_BITS));
      if (!limit.isReached(probe, offset, position)) {
        Ranges tried = triedByFamily.computeIfAbsent(probe.family(), family -> new Ranges());
        Match match =
            tried.nextFree(position) == position
                ? aligner.align(probe, offset, tract, position)
                : null;
        if (match != null && match.score() >= FLOOR) {
          tried.add(match.start(), match.end());
          limit.add(match);
          matches.add(match);
        }
      }
    }
    return matches;
  }

  /** Gives each position to the best alignment over it, and returns the pieces by their starts. */
  public static List<Match> settle(List<Match> matches, Tract tract) {
    List<Match> pieces = new ArrayList<>();
    Ranges taken = new Ranges();
    for (Match match :
        matches.stream().sorted(Comparator.comparingInt(Match::score).reversed()).toList()) {
      for (int from = taken.nextFree(match.start()), to;
          from < match.end();
          from = taken.nextFree(to)) {
        to = Math.min(match.end(), taken.nextTaken(from));
        Match piece = match.within(from, to, tract);
        if (piece != null && piece.score() >= LEAST_PIECE) {
          pieces.add(piece);
          taken.add(piece.start(), piece.end());
        }
      }
    }
    pieces.sort(Comparator.comparingInt(Match::start));
    return pieces;
  }

  private void addSeeds(Tract probe, int number) {
    KmerIndex.Shape shape = index.shape();
    int middle = shape.span() / 2;
    for (int offset = 0; offset + shape.span() <= probe.length(); offset++) {
      int kmer = shape.kmerOf(probe.window(offset));
      long left = probe.window(offset - Bases.PER_WORD);
      long right = probe.window(offset + shape.span());
      for (int i = index.start(kmer),
              end = probe.quiet().get(offset + middle) ? i : index.start(kmer + 1);
          i < end;
          i++) {
        int position = index.locus(i);
        long before = left ^ tract.window(position - Bases.PER_WORD);
        long after = right ^ tract.window(position + shape.span());
        int score =
            Scores.ofFlank((int) before, (int) (before >>> Integer.SIZE))
                + Scores.ofFlank((int) (after >>> Integer.SIZE), (int) after);
        if (score >= LEAST_FLANKS
            && !tract.quiet().get(position)
            && score
                    + tract.bias(
                        position - Bases.PER_WORD / 2, position + shape.span() + Bases.PER_WORD / 2)
                >= LEAST_FLANKS - USUAL_BIAS
            && isNewOnItsDiagonal(number, offset, position)) {
          order.add((long) -score << Integer.SIZE | seeds.size());
          seeds.add(
              ((long) number << OFFSET_BITS | offset + middle) << POSITION_BITS
                  | position + middle);
        }
      }
    }
  }

  private boolean isNewOnItsDiagonal(int probe, int offset, int position) {
    int slot = HashCommon.mix(position - offset + (probe << OFFSET_BITS)) & DIAGONALS - 1;
    boolean near =
        position > lastSeeds[slot]
            && position - lastSeeds[slot] < Bases.PER_WORD
            && lastSeeds[slot] > 0;
    lastSeeds[slot] = near ? lastSeeds[slot] : position;
    return !near;
  }
}
