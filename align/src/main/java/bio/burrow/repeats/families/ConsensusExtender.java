package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Grows a consensus from all copies at once, a base at a time (Price, Jones and Pevzner 2005). Each
 * copy votes for its next base and keeps one row of a banded alignment with the consensus, until it
 * falls behind. The consensus ends where most copies end together, or where too few are left. A
 * base costs a band for each copy.
 */
final class ConsensusExtender {
  static final int FEWEST_COPIES = 3;

  /**
   * An element ends where, of the copies that reach a column, under a quarter go on for this much
   * further.
   */
  static final int CLIFF = 40;

  static final int CLIFF_SHARE = 4;

  // Stricter than the scores of a search, since a consensus of few copies fits even unrelated ones
  // a little.
  private static final int MATCH = 10;
  private static final int MISMATCH = 15;
  private static final int GAP = 25;
  private static final int DROP = 225;

  /** A consensus may grow so far through a tandem array. */
  private static final int LONGEST_ARRAY = 1500;

  private static final int BAND = 21;
  private static final int CENTRE = BAND / 2;
  private static final int NEVER = Integer.MIN_VALUE / 2;

  private final byte[] bases;
  private final List<Site> survivors;

  /** One copy's alignment. Cell c of its row has used {@code origin + c} of its bases. */
  private static final class Follower {
    final Site site;
    final Tract tract;
    final byte[] codes = new byte[BAND + 1];
    int[] row = new int[BAND + 2];
    int[] spare = new int[BAND + 2];
    int origin = -CENTRE;
    int top = CENTRE;
    int best;
    int end;
    int masked;
    int quiet;

    Follower(Site site, Tract tract) {
      this.site = site;
      this.tract = tract;
      Arrays.fill(spare, NEVER);
      Arrays.setAll(row, cell -> cell < CENTRE || cell >= BAND ? NEVER : GAP * (CENTRE - cell));
      for (int cell = 0; cell <= BAND; cell++) {
        codes[cell] = (byte) site.code(tract, origin + cell - 1);
      }
    }

    int vote() {
      return codes[top + 1];
    }

    /** Takes the consensus's next base, and returns whether the copy still follows. */
    boolean take(int base, int length) {
      int shift = 1 + Integer.signum(top - CENTRE);
      origin += shift;
      System.arraycopy(codes, shift, codes, 0, BAND + 1 - shift);
      for (int cell = BAND + 1 - shift; cell <= BAND; cell++) {
        codes[cell] = (byte) site.code(tract, origin + cell - 1);
      }
      int[] above = row;
      row = spare;
      spare = above;
      int position = site.ahead(origin + top - 1).position();
      int bias = Math.min(0, tract.bias(position));
      top = 0;
      for (int cell = 0, score = NEVER; cell < BAND; cell++) {
        int paired =
            cell + shift == 0
                ? NEVER
                : above[cell + shift - 1] + bias + (codes[cell] == base ? MATCH : -MISMATCH);
        score = Math.max(paired, Math.max(above[cell + shift], score) - GAP);
        row[cell] = score;
        top = score > row[top] ? cell : top;
      }
      if (row[top] > best) {
        best = row[top];
        end = length;
      }
      if (vote() == Bases.OTHER) {
        return false;
      }
      masked = tract.isMasked(position) ? masked + 1 : 0;
      quiet = tract.quiet().get(Math.max(0, position)) ? quiet + 1 : 0;
      return row[top] > best - DROP && masked < Tract.MOST_MASKED && quiet < LONGEST_ARRAY;
    }
  }

  /**
   * Grows at most so many bases.
   *
   * @param grace copies that end sooner than this make no cliff, since they may be no copies at all
   */
  ConsensusExtender(Tract tract, List<Site> sites, int most, int grace) {
    List<Follower> all = sites.stream().map(site -> new Follower(site, tract)).toList();
    List<Follower> following = new ArrayList<>(all);
    ByteArrayList grown = new ByteArrayList();
    while (following.size() >= FEWEST_COPIES && grown.size() < most) {
      byte base = poll(following);
      grown.add(base);
      following.removeIf(copy -> !copy.take(base, grown.size()));
    }
    int length = endOf(all.stream().mapToInt(copy -> copy.end).sorted().toArray(), grace);
    bases = Arrays.copyOf(grown.elements(), length);
    survivors =
        all.stream().filter(copy -> copy.end >= length - CLIFF).map(copy -> copy.site).toList();
  }

  byte[] bases() {
    return bases;
  }

  /** The sites of the copies that reach its end. */
  List<Site> survivors() {
    return survivors;
  }

  private static byte poll(List<Follower> copies) {
    int[] votes = new int[Bases.OTHER + 1];
    // The vote of a copy that is doing well weighs more.
    copies.forEach(copy -> votes[copy.vote()] += DROP - (copy.best - copy.row[copy.top]));
    byte winner = 0;
    for (byte base = 1; base < Bases.OTHER; base++) {
      winner = votes[base] > votes[winner] ? base : winner;
    }
    return winner;
  }

  private static int endOf(int[] ends, int grace) {
    for (int first = 0, past = 0; first < ends.length; first++) {
      while (past < ends.length && ends[past] <= ends[first] + CLIFF) {
        past++;
      }
      int goOn = ends.length - past;
      if (goOn < FEWEST_COPIES
          || (ends[first] >= grace && CLIFF_SHARE * goOn < ends.length - first)) {
        return ends[Math.max(0, Math.min((first + past) / 2, ends.length - FEWEST_COPIES))];
      }
    }
    return 0;
  }
}
