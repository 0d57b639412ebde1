package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Narrows the band in which an alignment could beat a hit, by counting shared 5-mers on each
 * diagonal (the q-gram lemma of Jokinen and Ukkonen 1991).
 *
 * <p>An alignment is a row of gapless segments, and each but the first pays for opening a gap. A
 * mismatch takes back four matches, so a segment scores at most four matches and one for each
 * shared 5-mer. A diagonal with two or fewer thus adds nothing, and in random sequence nearly all
 * have so few. The hit's own diagonals are scored exactly. What the sum has over the hit's score
 * must pay for the length of the gaps. The cost is linear in the read and the band, where DP takes
 * their product.
 */
final class BandFilter {
  private static final int Q = 5;
  private static final int MOST_SCORED_DIAGONALS = 48;

  /** DP in a band of this reach costs less than scoring the other diagonals exactly. */
  private static final int CHEAP_REACH = 10;

  /** A read of low complexity shares too many 5-mers for the count to tell anything. */
  private static final int MOST_VOTES_A_BASE = 8;

  private final Reference reference;
  private final Scoring scoring;
  private final int open;
  private final boolean applies;

  /** For each 5-mer, one more than its last offset in the read; and the same for the one before. */
  private final short[] lastOffset = new short[1 << 2 * Q];

  private final short[] earlierOffset = new short[Query.LONGEST_SHORT_READ];
  private final int[] scored = new int[MOST_SCORED_DIAGONALS];
  private final int[] running = new int[MOST_SCORED_DIAGONALS];
  private byte[] target = {};

  /** For each diagonal, and then for all that lie outside the band. */
  private int[] votes = {};

  /** For each 5-mer of the target that is yet to vote, its offset and its entry for the read. */
  private int[] shared = {};

  BandFilter(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.scoring = scoring;
    open =
        Math.min(
            Math.min(scoring.deletion().open(), scoring.deletion().longOpen()),
            Math.min(scoring.insertion().open(), scoring.insertion().longOpen()));
    applies = Math.min(scoring.mismatch(), open) >= (Q - 1) * scoring.match();
  }

  /**
   * How far from the hit's first and last diagonals a better alignment can lead, if it leads no
   * further than {@code reach}.
   */
  int narrow(Query query, Hit hit, int reach) {
    Strand strand = query.strand(hit.reverse());
    long low = Math.min(hit.startDiagonal(), hit.endDiagonal()) - reach;
    int width = (int) Math.abs(hit.startDiagonal() - hit.endDiagonal()) + 2 * reach + 1;
    int length = query.length() + width - 1;
    int owned = listOwnDiagonals(hit, low, reach, width - reach);
    if (!applies
        || owned == 0
        || strand.hasOthers()
        || low < reference.contigs().get(hit.contig()).start()
        || reference.stretches().basesFrom(low) < length) {
      return reach;
    }
    target = ByteArrays.grow(target, length, 0);
    reference.copyCodes(low, low + length, target, 0);
    if (!vote(strand.codes(), query.length(), width)) {
      return reach;
    }
    for (int i = 0; i < owned; i++) {
      votes[scored[i]] = 0;
    }
    int gain = 0;
    for (int diagonal = 0; diagonal < width; diagonal++) {
      gain += gainOn(diagonal);
    }
    // An alignment may also keep off the hit's diagonals altogether.
    if (open + gain > hit.score()) {
      return reach;
    }
    int lead = bestOn(strand.codes(), query.length(), owned) - hit.score();
    int distance = reach;
    for (;
        distance > 0
            && lead + gain <= Math.min(scoring.shift(distance), scoring.shift(-distance)) - open;
        distance--) {
      gain -= gainOn(reach - distance) + gainOn(width - 1 - reach + distance);
    }
    return distance <= CHEAP_REACH
        ? distance
        : narrowExactly(query, hit, owned, distance, reach - distance, width - reach + distance);
  }

  /**
   * A simple repeat within the hit votes for many diagonals, though none of them can gain on it. So
   * they are scored together with the hit's own.
   */
  private int narrowExactly(Query query, Hit hit, int owned, int reach, int from, int to) {
    int count = owned;
    for (int diagonal = from; diagonal < to; diagonal++) {
      if (gainOn(diagonal) > 0) {
        if (count == scored.length) {
          return reach;
        }
        scored[count++] = diagonal;
      }
    }
    int lead = bestOn(query.strand(hit.reverse()).codes(), query.length(), count) - hit.score();
    return Math.min(reach, scoring.longestGapUnder(lead + open));
  }

  private int gainOn(int diagonal) {
    return Math.max(0, (votes[diagonal] + Q - 1) * scoring.match() - open);
  }

  /**
   * Returns how many there are, or 0 if they are too many or any lies outside {@code [from, to)}.
   */
  private int listOwnDiagonals(Hit hit, long low, int from, int to) {
    int count = 0;
    int diagonal = (int) (hit.startDiagonal() - low);
    scored[count++] = diagonal;
    for (int i = 0; i < hit.cigar().size(); i++) {
      if (!hit.cigar().isPaired(i)) {
        diagonal += hit.cigar().targetLength(i) - hit.cigar().queryLength(i);
        if (count == scored.length || diagonal < from || diagonal >= to) {
          return 0;
        }
        scored[count++] = diagonal;
      }
    }
    return count;
  }

  /** Returns whether it has counted them all. */
  private boolean vote(byte[] codes, int rows, int width) {
    Arrays.fill(lastOffset, (short) 0);
    for (int at = 0, kmer = 0; at < rows; at++) {
      kmer = (kmer << 2 | codes[at]) & lastOffset.length - 1;
      if (at >= Q - 1) {
        earlierOffset[at] = lastOffset[kmer];
        lastOffset[kmer] = (short) (at + 1);
      }
    }
    votes = IntArrays.grow(votes, width + 1, 0);
    Arrays.fill(votes, 0, width, 0);
    int left = MOST_VOTES_A_BASE * (rows + width);
    for (int count = listShared(rows + width - 1); count > 0 && left >= 0; ) {
      left -= count;
      count = castVotes(count, width);
    }
    return left >= 0;
  }

  /** Lists the 5-mers that the read has too. Like the next, it has no branch to be predicted. */
  private int listShared(int length) {
    int[] list = IntArrays.grow(shared, length, 0);
    shared = list;
    int count = 0;
    for (int at = 0, kmer = 0; at < length; at++) {
      kmer = (kmer << 2 | target[at]) & lastOffset.length - 1;
      int last = lastOffset[kmer];
      list[count] = at << Short.SIZE | last;
      count += -last >>> 31;
    }
    return count;
  }

  /** Casts one vote for each listed 5-mer, and keeps those that the read has once more. */
  private int castVotes(int count, int width) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int at = shared[i] >>> Short.SIZE;
      int offset = (short) shared[i] - 1;
      votes[Math.min(width, at - offset & Integer.MAX_VALUE)]++;
      int earlier = earlierOffset[offset];
      shared[kept] = at << Short.SIZE | earlier;
      kept += -earlier >>> 31;
    }
    return kept;
  }

  /**
   * The most that segments on the listed diagonals score together, if each but the first pays only
   * for opening a gap.
   */
  private int bestOn(byte[] codes, int rows, int count) {
    Arrays.fill(running, 0, count, 0);
    int match = scoring.match();
    int mismatch = -scoring.mismatch();
    int best = 0;
    for (int row = 0; row < rows; row++) {
      int fresh = Math.max(0, best - open);
      for (int i = 0; i < count; i++) {
        running[i] =
            Math.max(running[i], fresh)
                + (codes[row] == target[row + scored[i]] ? match : mismatch);
        best = Math.max(best, running[i]);
      }
    }
    return best;
  }
}
