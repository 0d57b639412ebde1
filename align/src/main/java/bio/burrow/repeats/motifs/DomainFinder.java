package bio.burrow.repeats.motifs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the proteins of transposons in six frames. As in BLAST (Altschul and others 1990), three
 * residues that score well against a motif start an extension with no gaps, and only a good one
 * gets the full alignment. A residue costs a few such extensions.
 */
public final class DomainFinder {
  /** The host's own proteins seldom reach this. */
  static final int LEAST_SCORE = 72;

  private static final int LEAST_WORD = 14;
  private static final int LEAST_UNGAPPED = 38;
  private static final int DROP = 14;
  private static final int LETTERS = Translation.RESIDUES.length();

  /** For each three residues, the motifs and columns at which they score well. */
  private static final int[][] SEEDS = seeds();

  private DomainFinder() {}

  /**
   * The best domain of each place, by their starts. Only open frames of so many codons are
   * searched.
   */
  public static List<Domain> find(byte[] codes, int leastCodons) {
    List<Domain> found = new ArrayList<>();
    for (Translation.OpenFrame frame : Translation.openFrames(codes, leastCodons)) {
      search(frame, codes.length, found);
    }
    found.sort(Comparator.comparingInt(Domain::score).reversed());
    List<Domain> kept = new ArrayList<>();
    for (Domain domain : found) {
      if (kept.stream().noneMatch(domain::overlaps)) {
        kept.add(domain);
      }
    }
    kept.sort(Comparator.comparingInt(Domain::start));
    return kept;
  }

  private static void search(Translation.OpenFrame frame, int length, List<Domain> found) {
    byte[] residues = frame.residues();
    int[] alignedTo = new int[ProteinMotif.ALL.size()];
    for (int at = 0; at + 3 <= residues.length; at++) {
      for (int seed :
          SEEDS[(residues[at] * LETTERS + residues[at + 1]) * LETTERS + residues[at + 2]]) {
        int number = seed >>> Short.SIZE;
        int column = (char) seed;
        ProteinMotif motif = ProteinMotif.ALL.get(number);
        if (at >= alignedTo[number]
            && ungapped(motif, column, residues, at, 1)
                    + ungapped(motif, column - 1, residues, at - 1, -1)
                >= LEAST_UNGAPPED) {
          alignedTo[number] = Math.min(residues.length, at + 2 * (motif.scores().length - column));
          ProteinMotif.Alignment best =
              motif.align(residues, Math.max(0, at - 2 * column), alignedTo[number]);
          int bases = 3 * (best.end() - best.start());
          int start = frame.start() + 3 * best.start();
          int first = frame.reverse() ? length - start - bases : start;
          if (best.score() >= LEAST_SCORE && isVaried(residues, best)) {
            found.add(
                new Domain(
                    motif.name(),
                    motif.kindAt(best.score()),
                    first,
                    first + bases,
                    frame.reverse(),
                    best.score()));
          }
        }
      }
    }
  }

  /** A run of a few kinds of residue can add up to a score too. */
  private static boolean isVaried(byte[] residues, ProteinMotif.Alignment alignment) {
    return IntStream.range(alignment.start(), alignment.end())
            .map(at -> residues[at])
            .distinct()
            .count()
        >= LETTERS / 2;
  }

  private static int ungapped(
      ProteinMotif motif, int column, byte[] residues, int position, int step) {
    int[][] scores = motif.scores();
    int most =
        step > 0
            ? Math.min(scores.length - column, residues.length - position)
            : Math.min(column, position) + 1;
    int best = 0;
    for (int i = 0, sum = 0; i < most && sum > best - DROP; i++) {
      sum += scores[column + step * i][residues[position + step * i]];
      best = Math.max(best, sum);
    }
    return best;
  }

  private static int[][] seeds() {
    IntArrayList[] lists =
        Stream.generate(IntArrayList::new)
            .limit(LETTERS * LETTERS * LETTERS)
            .toArray(IntArrayList[]::new);
    for (int number = 0; number < ProteinMotif.ALL.size(); number++) {
      int[][] scores = ProteinMotif.ALL.get(number).scores();
      for (int column = 0; column + 3 <= scores.length; column++) {
        int most = Arrays.stream(scores[column + 2]).max().orElseThrow();
        for (int pair = 0; pair < LETTERS * LETTERS; pair++) {
          int score = scores[column][pair / LETTERS] + scores[column + 1][pair % LETTERS];
          for (int third = 0; score + most >= LEAST_WORD && third < LETTERS; third++) {
            if (score + scores[column + 2][third] >= LEAST_WORD) {
              lists[pair * LETTERS + third].add(number << Short.SIZE | column);
            }
          }
        }
      }
    }
    return Arrays.stream(lists).map(IntArrayList::toIntArray).toArray(int[][]::new);
  }
}
