package bio.burrow.align.longread;

import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;

/**
 * Grows the anchors of a long read into maximal exact matches, each found once. The cost is a sort,
 * and a word comparison for 32 bases of a match.
 */
final class ExactMatches {
  /** A longer match comes in pieces, so that neighbours in a chain start near each other. */
  static final int LONGEST = 2000;

  private final Reference reference;
  private final Ungapped ungapped;

  ExactMatches(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.ungapped = new Ungapped(reference, scoring);
  }

  /** Uses up the anchors. */
  List<Match> of(Query query, LongArrayList anchors) {
    long[] diagonals = new long[anchors.size() / 2];
    long[] offsets = new long[diagonals.length];
    for (int i = 0; i < diagonals.length; i++) {
      long anchor = anchors.getLong(2 * i);
      offsets[i] = anchors.getLong(2 * i + 1);
      diagonals[i] = Anchor.position(anchor) - offsets[i] << 1 | (Anchor.isReverse(anchor) ? 1 : 0);
    }
    anchors.clear();
    LongArrays.quickSort(diagonals, offsets);
    List<Match> matches = new ArrayList<>();
    for (int i = 0, covered = 0; i < diagonals.length; i++) {
      if (i == 0 || diagonals[i] != diagonals[i - 1] || offsets[i] >= covered) {
        covered =
            grow(query, (diagonals[i] & 1) != 0, diagonals[i] >> 1, (int) offsets[i], matches);
      }
    }
    return matches;
  }

  /** Returns where the match ends in the read. */
  private int grow(Query query, boolean reverse, long diagonal, int offset, List<Match> matches) {
    Strand strand = query.strand(reverse);
    int to =
        offset + ungapped.matchLength(strand, offset, diagonal + offset, query.length() - offset);
    int from = offset;
    while (from > 0 && isMatch(strand, from - 1, diagonal + from - 1)) {
      from--;
    }
    int contig = reference.contigAt(diagonal + offset);
    int pieces = Math.ceilDiv(to - from, LONGEST);
    for (long piece = 0; piece < pieces; piece++) {
      int start = from + (int) (piece * (to - from) / pieces);
      int end = from + (int) ((piece + 1) * (to - from) / pieces);
      matches.add(new Match(reverse, contig, start, diagonal + start, end - start));
    }
    return to;
  }

  private boolean isMatch(Strand strand, int offset, long position) {
    int code = reference.code(position);
    return code != Bases.OTHER && code == strand.codes()[offset];
  }
}
