package bio.burrow.align.longread;

import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Decides which chains of a read are aligned, the best first: one that explains new bases, and one
 * that is near enough to a better one to take its place or to lower its MAPQ. It remembers the near
 * ones that it had no time for.
 */
final class ChainSelection {
  /** So many better chains for the same bases leave another little to change. */
  private static final int USUAL_ALTERNATIVES = 4;

  /** Among similar references, more are aligned while their chains are within this many matches. */
  private static final int CLOSE = 30;

  private static final int MOST_ALTERNATIVES = 16;

  /**
   * A chain with fewer bases and many alternatives is a dispersed repeat, and is not worth that.
   */
  private static final int LONG_CHAIN_BASES = 200;

  /** For each megabase. It bounds the time for a read that lies in a satellite. */
  private static final int MOST_PIECES = 1000;

  private record Unaligned(ReadRange range, int deficit) {}

  private final int readLength;
  private final int leastBases;
  private final int close;
  private final BitSet explained = new BitSet();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Unaligned> unaligned = new ArrayList<>();

  ChainSelection(int readLength, int leastBases, Scoring scoring) {
    this.readLength = readLength;
    this.leastBases = leastBases;
    this.close = CLOSE * scoring.match();
  }

  List<Piece> pieces() {
    return pieces;
  }

  void add(Piece piece) {
    pieces.add(piece);
    piece.explain(explained);
  }

  boolean wants(Chain chain) {
    if (pieces.size() >= MOST_PIECES * (1 + readLength / 1_000_000L)) {
      return false;
    }
    ReadRange range = chain.range(readLength);
    boolean isNew = newBases(chain) >= leastBases;
    int alternatives = 0;
    int deficit = 0;
    for (Piece piece : pieces) {
      if (piece.path().range().competesWith(range)) {
        if (!isNew && piece.matchedBases() / 2 > chain.bases()) {
          return false;
        }
        alternatives++;
        deficit = Math.max(deficit, piece.chain().score() - chain.score());
      }
    }
    boolean isClose = deficit < close;
    boolean isWanted =
        alternatives
            < (isNew || (isClose && chain.bases() >= LONG_CHAIN_BASES)
                ? MOST_ALTERNATIVES
                : USUAL_ALTERNATIVES);
    if (!isWanted && isClose) {
      unaligned.add(new Unaligned(range, deficit));
    }
    return isWanted;
  }

  /** The matched bases that nothing explains yet. */
  private int newBases(Chain chain) {
    int bases = 0;
    for (Match match : chain.matches()) {
      int from = match.reverse() ? readLength - match.queryEnd() : match.offset();
      bases += match.length() - explained.get(from, from + match.length()).cardinality();
    }
    return bases;
  }

  double unexplainedShare() {
    return 1 - (double) explained.cardinality() / readLength;
  }

  /** About how far the best chain for some bases leads those that were not aligned. */
  int unalignedLead(ReadRange range) {
    int lead = Integer.MAX_VALUE;
    for (Unaligned other : unaligned) {
      lead = other.range.competesWith(range) ? Math.min(lead, other.deficit) : lead;
    }
    return lead;
  }
}
