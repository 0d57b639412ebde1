package bio.burrow.align.longread;

import java.util.Comparator;

/** An exact match. Its offset counts along the strand of the read that matches. */
record Match(boolean reverse, int contig, int offset, long position, int length) {
  static final Comparator<Match> BY_LOCUS =
      (one, other) ->
          one.reverse != other.reverse
              ? Boolean.compare(one.reverse, other.reverse)
              : one.position != other.position
                  ? Long.compare(one.position, other.position)
                  : Integer.compare(one.offset, other.offset);

  int queryEnd() {
    return offset + length;
  }

  long end() {
    return position + length;
  }

  long diagonal() {
    return position - offset;
  }

  /** Without some bases at each end. */
  Match trimmed(int left, int right) {
    return left == 0 && right == 0
        ? this
        : new Match(reverse, contig, offset + left, position + left, length - left - right);
  }
}
