package bio.burrow.repeats.families;

import bio.burrow.index.reference.Reference;
import java.util.BitSet;
import java.util.List;

/**
 * Gives the pieces of an interrupted copy one number. They go on from each other along the
 * consensus, with little between them but other copies.
 */
final class CopyIds {
  private static final int MOST_BETWEEN = 40;
  private static final int MOST_OVERLAP = 40;
  private static final int MOST_UNEXPLAINED = 300;

  private CopyIds() {}

  /** For each of the pieces, which come in order, the number of its copy, from 1. */
  static int[] of(List<Piece> pieces, Reference reference) {
    int[] ids = new int[pieces.size()];
    BitSet continued = new BitSet();
    for (int at = 0, copies = 0; at < ids.length; at++) {
      int earlier =
          predecessorOf(
              at,
              pieces,
              continued,
              reference.contigs().get(reference.contigAt(pieces.get(at).start())).start());
      ids[at] = earlier < 0 ? ++copies : ids[earlier];
      if (earlier >= 0) {
        continued.set(earlier);
      }
    }
    return ids;
  }

  private static int predecessorOf(int at, List<Piece> pieces, BitSet continued, long contigStart) {
    Piece piece = pieces.get(at);
    long unexplained = 0;
    for (int earlier = at - 1;
        earlier >= Math.max(0, at - MOST_BETWEEN) && pieces.get(earlier).start() >= contigStart;
        earlier--) {
      Piece other = pieces.get(earlier);
      unexplained += pieces.get(earlier + 1).start() - other.end();
      int skipped = piece.reverse() ? other.first() - piece.last() : piece.first() - other.last();
      if (other.family() == piece.family()
          && other.reverse() == piece.reverse()
          && !continued.get(earlier)
          && skipped >= -mostOverlap(piece, other)
          && Math.abs(unexplained - Math.max(0, skipped))
              <= MOST_UNEXPLAINED + Math.clamp(skipped, 0, unexplained)) {
        return earlier;
      }
    }
    return -1;
  }

  /** A copy with more units in an inner array than the consensus goes over those columns twice. */
  private static int mostOverlap(Piece one, Piece other) {
    return Math.max(MOST_OVERLAP, Math.min(one.length(), other.length()) / 3);
  }
}
