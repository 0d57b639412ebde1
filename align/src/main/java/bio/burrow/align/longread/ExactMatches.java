package bio.burrow.align.longread;

import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.MutableHit;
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
  private final Reference reference;
  private final Scoring scoring;
  private final Ungapped ungapped;
  private final int longest;

  /** A longer match comes in pieces. */
  ExactMatches(Reference reference, Scoring scoring, int longest) {
    this.reference = reference;
    this.scoring = scoring;
    this.ungapped = new Ungapped(reference, scoring);
    this.longest = longest;
  }

  /** Uses up the anchors. */
  List<MutableHit> of(Query query, LongArrayList anchors) {
    long[] diagonals = new long[anchors.size() / 2];
    long[] offsets = new long[diagonals.length];
    for (int i = 0; i < diagonals.length; i++) {
      long anchor = anchors.getLong(2 * i);
      offsets[i] = anchors.getLong(2 * i + 1);
      diagonals[i] = Anchor.position(anchor) - offsets[i] << 1 | (Anchor.isReverse(anchor) ? 1 : 0);
    }
    anchors.clear();
    LongArrays.quickSort(diagonals, offsets);
    List<MutableHit> matches = new ArrayList<>();
    for (int i = 0, covered = 0; i < diagonals.length; i++) {
      if (i == 0 || diagonals[i] != diagonals[i - 1] || offsets[i] >= covered) {
        covered =
            grow(query, (diagonals[i] & 1) != 0, diagonals[i] >> 1, (int) offsets[i], matches);
      }
    }
    return matches;
  }

  /** Returns where the match ends in the read. */
  private int grow(
      Query query, boolean reverse, long diagonal, int offset, List<MutableHit> matches) {
    Strand strand = query.strand(reverse);
    int to =
        offset + ungapped.matchLength(strand, offset, diagonal + offset, query.length() - offset);
    int from = offset;
    while (from > 0 && isMatch(strand, from - 1, diagonal + from - 1)) {
      from--;
    }
    int pieces = Math.ceilDiv(to - from, longest);
    for (long piece = 0; piece < pieces; piece++) {
      MutableHit hit = new MutableHit();
      hit.reset(
          reverse,
          reference.contigAt(diagonal + offset),
          diagonal,
          from + (int) (piece * (to - from) / pieces),
          from + (int) ((piece + 1) * (to - from) / pieces));
      hit.setScore(hit.span() * scoring.match() - query.clipCost(hit));
      matches.add(hit);
    }
    return to;
  }

  private boolean isMatch(Strand strand, int offset, long position) {
    int code = reference.code(position);
    return code != Bases.OTHER && code == strand.codes()[offset];
  }
}
