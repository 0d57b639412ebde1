package bio.burrow.align.longread;

import bio.burrow.align.model.Query;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Turns a CIGAR into a scored path, with each gap moved as far left as it goes. */
final class PathBuilder {
  private final Reference reference;
  private final Scoring scoring;
  private final IntArrayList offsets = new IntArrayList();
  private final LongArrayList positions = new LongArrayList();
  private final IntArrayList sums = new IntArrayList();

  PathBuilder(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.scoring = scoring;
  }

  /** The CIGAR starts where the match does. */
  AlignmentPath build(Query query, Match start, Cigar cigar) {
    int targetBases = cigar.targetBases();
    byte[] target = new byte[targetBases];
    reference.copyCodesAround(
        reference.contigs().get(start.contig()),
        start.position(),
        start.position() + targetBases,
        target,
        0);
    byte[] codes = query.strand(start.reverse()).codes();
    Cigar path = leftAligned(cigar, codes, start.offset(), target);
    offsets.clear();
    positions.clear();
    sums.clear();
    offsets.add(start.offset());
    positions.add(start.position());
    sums.add(0);
    for (int i = 0, inTarget = 0; i < path.size(); inTarget += path.targetLength(i++)) {
      if (path.kind(i) == Cigar.MATCH) {
        addPairs(codes, target, inTarget, path.length(i));
      } else {
        add(
            path.queryLength(i),
            path.targetLength(i),
            -scoring.shift(path.targetLength(i) - path.queryLength(i)));
      }
    }
    return new AlignmentPath(
        start.reverse(),
        start.contig(),
        query.length(),
        offsets.toIntArray(),
        positions.toLongArray(),
        sums.toIntArray());
  }

  private void addPairs(byte[] codes, byte[] target, int inTarget, int length) {
    int inQuery = offsets.topInt();
    for (int at = 0; at < length; at++) {
      int from = at;
      while (at < length
          && codes[inQuery + at] == target[inTarget + at]
          && target[inTarget + at] != Bases.OTHER) {
        at++;
      }
      if (at > from) {
        add(at - from, at - from, (at - from) * scoring.match());
      }
      if (at < length) {
        add(1, 1, scoring.pair(codes[inQuery + at], target[inTarget + at]));
      }
    }
  }

  private void add(int queryBases, int targetBases, int score) {
    offsets.add(offsets.topInt() + queryBases);
    positions.add(positions.topLong() + targetBases);
    sums.add(sums.topInt() + score);
  }

  private static Cigar leftAligned(Cigar cigar, byte[] codes, int offset, byte[] target) {
    Cigar moved = new Cigar();
    for (int i = 0, inQuery = offset, inTarget = 0; i < cigar.size(); i++) {
      switch (cigar.kind(i)) {
        case Cigar.INSERTION -> addGap(moved, Cigar.INSERTION, cigar.length(i), codes, inQuery);
        case Cigar.DELETION -> addGap(moved, Cigar.DELETION, cigar.length(i), target, inTarget);
        default -> moved.add(Cigar.MATCH, cigar.length(i));
      }
      inQuery += cigar.queryLength(i);
      inTarget += cigar.targetLength(i);
    }
    return moved;
  }

  /**
   * A gap can pass a base that equals its own last one. It joins a gap of its kind that it reaches.
   */
  private static void addGap(Cigar cigar, int kind, int length, byte[] gapped, int gapStart) {
    int last = cigar.size() - 1;
    int kept = last > 0 && cigar.kind(last - 1) == kind ? 0 : 1;
    int room = last >= 0 && cigar.kind(last) == Cigar.MATCH ? cigar.length(last) - kept : 0;
    int shift = 0;
    while (shift < room && gapped[gapStart - 1 - shift] == gapped[gapStart + length - 1 - shift]) {
      shift++;
    }
    if (shift > 0) {
      cigar.shortenLast(shift);
    }
    cigar.add(kind, length);
    cigar.add(Cigar.MATCH, shift);
  }
}
