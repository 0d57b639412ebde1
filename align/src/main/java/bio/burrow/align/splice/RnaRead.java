package bio.burrow.align.splice;

import bio.burrow.align.model.ExhaustedWindows;
import bio.burrow.align.model.ReadRange;
import bio.burrow.align.model.Strand;
import bio.burrow.align.tail.PolyA;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A read, and what has been found of it. It is used again. */
final class RnaRead {
  /** A poly-A tail has so many more A than three times its other bases. */
  private static final int LEAST_TAIL = 8;

  private static final int OTHER_IN_TAIL = 3;

  final List<Segment> segments = new ArrayList<>();

  /** The best first. */
  final List<SplicedHit> hits = new ArrayList<>();

  Sequence sequence = new Sequence("", new byte[0], new byte[0]);
  int length;

  /** Whether a seed had too many copies for its round. */
  boolean isCrowded;

  /** The bases of such seeds, as the read was sequenced. */
  final BitSet repeated = new BitSet();

  /** Its windows of which every copy is located, likewise. */
  final ExhaustedWindows exhausted = new ExhaustedWindows();

  /** Whether all its seeds lie in a common repeat. */
  boolean isCommon;

  private final Strand forward = new Strand();
  private final Strand backward = new Strand();

  // The bases of a poly-T head and of a poly-A tail, which are not sought.
  private int head;
  private int tail;

  void reset(Sequence read) {
    sequence = read;
    length = read.bases().length;
    forward.setLetters(read.bases());
    backward.setReverseComplement(forward, length);
    tail = tailOf(forward.codes());
    head = Math.min(length - tail, tailOf(backward.codes()));
    isCrowded = false;
    repeated.clear();
    exhausted.clear();
    isCommon = false;
    segments.clear();
    hits.clear();
  }

  Strand strand(boolean reverse) {
    return reverse ? backward : forward;
  }

  /** Where the bases that are sought begin along a strand. */
  int from(boolean reverse) {
    return reverse ? tail : head;
  }

  int to(boolean reverse) {
    return length - (reverse ? head : tail);
  }

  int sought() {
    return length - head - tail;
  }

  /** Those beyond a boundary between two bases. */
  int openBases(boolean reverse, int offset, boolean rightwards) {
    return rightwards ? to(reverse) - offset : offset - from(reverse);
  }

  /** Whether a third of a hit lies under seeds with too many copies. */
  boolean isRepeat(SplicedHit hit) {
    int from = hit.reverse() ? length - hit.to() : hit.from();
    int span = hit.to() - hit.from();
    return isCrowded && 3 * repeated.get(from, from + span).cardinality() >= span;
  }

  /** How many differences from a hit's bases any locus has that no seed has located. */
  int leastUnseenDifferences(SplicedHit hit) {
    int from = hit.reverse() ? length - hit.to() : hit.from();
    return exhausted.disjointWithin(from, from + hit.to() - hit.from());
  }

  /** The bases along a strand that lie in a run of A or of T, which may be a tail. */
  BitSet runsAlong(boolean reverse) {
    BitSet bases = new BitSet();
    for (boolean ofReverse : new boolean[] {false, true}) {
      for (ReadRange run : PolyA.runs(sequence.bases(), ofReverse, PolyA.LEAST_TAIL)) {
        ReadRange along = run.along(ofReverse != reverse, length);
        bases.set(along.from(), along.to());
      }
    }
    return bases;
  }

  /** Whether a segment holds an offset on a diagonal. */
  boolean has(boolean reverse, long diagonal, int offset) {
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      if (segment.diagonal == diagonal
          && segment.reverse == reverse
          && segment.from <= offset
          && offset < segment.to) {
        return true;
      }
    }
    return false;
  }

  /** A copy of the whole read, as a pseudogene is, offers no half to join. */
  void countCopies() {
    int[] depths = new int[length + 1];
    for (Segment segment : segments) {
      int count = segment.to - segment.from < sought() ? 1 : 0;
      depths[segment.reverse ? length - segment.to : segment.from] += count;
      depths[segment.reverse ? length - segment.from : segment.to] -= count;
    }
    for (int i = 1; i < length; i++) {
      depths[i] += depths[i - 1];
    }
    for (Segment segment : segments) {
      int middle = (segment.from + segment.to) / 2;
      segment.copies = Math.max(1, depths[segment.reverse ? length - 1 - middle : middle]);
    }
  }

  void addIfNew(Segment segment) {
    if (segment.score > 0
        && !(has(segment.reverse, segment.diagonal, segment.from)
            && has(segment.reverse, segment.diagonal, segment.to - 1))) {
      segments.add(segment);
    }
  }

  /** A read with no qualities has good ones. */
  int quality(boolean reverse, int offset) {
    byte[] qualities = sequence.qualities();
    return qualities.length == 0
        ? Byte.MAX_VALUE
        : qualities[reverse ? length - 1 - offset : offset];
  }

  /** Looks random, and depends only on the read and the locus. */
  long lot(SplicedHit hit) {
    return HashCommon.murmurHash3(
        31L * sequence.name().hashCode()
            + Arrays.hashCode(sequence.bases())
            + (hit.start() << Integer.SIZE));
  }

  private int tailOf(byte[] codes) {
    int best = LEAST_TAIL - 1;
    int bases = 0;
    for (int i = 1, score = 0; i <= length && score > -LEAST_TAIL; i++) {
      score += codes[length - i] == 0 ? 1 : -OTHER_IN_TAIL;
      if (score > best) {
        best = score;
        bases = i;
      }
    }
    return bases;
  }
}
