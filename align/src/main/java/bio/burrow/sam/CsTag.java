package bio.burrow.sam;

import bio.burrow.align.report.Alignment;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;

/** The forms of minimap2's cs tag, which spells out each difference of an alignment. */
public enum CsTag {
  /** Matches by their number, as in {@code :6-ata:10+gtc:4*at:3}. */
  SHORT,

  /** Matches by their bases, as in {@code =CGATCG-ata=AATAGAGTAG}. */
  LONG;

  /** Takes the whole read, along the reference. */
  String of(Alignment alignment, byte[] read, Reference reference) {
    long start = reference.contigs().get(alignment.contig()).start() + alignment.start();
    byte[] query = new byte[read.length];
    for (int i = 0; i < read.length; i++) {
      query[i] = Bases.code(read[i]);
    }
    StringBuilder text = new StringBuilder();
    Cigar cigar = alignment.cigar();
    for (int i = 0, inQuery = alignment.leftClip(), inTarget = 0; i < cigar.size(); i++) {
      byte[] target = new byte[cigar.kind(i) == Cigar.SKIP ? 2 : cigar.targetLength(i)];
      reference.copyCodes(start + inTarget, start + inTarget + target.length, target, 0);
      if (cigar.kind(i) == Cigar.SKIP) {
        append(text.append('~'), "acgtn", target, 0, 2);
        long end = start + inTarget + cigar.length(i);
        reference.copyCodes(end - 2, end, target, 0);
        append(text.append(cigar.length(i)), "acgtn", target, 0, 2);
      } else if (cigar.isPaired(i)) {
        appendPairs(text, query, inQuery, target, cigar.length(i));
      } else if (cigar.kind(i) == Cigar.INSERTION) {
        append(text.append('+'), "acgtn", query, inQuery, cigar.length(i));
      } else {
        append(text.append('-'), "acgtn", target, 0, cigar.length(i));
      }
      inQuery += cigar.queryLength(i);
      inTarget += cigar.targetLength(i);
    }
    return text.toString();
  }

  private void appendPairs(
      StringBuilder text, byte[] query, int inQuery, byte[] target, int length) {
    for (int at = 0; at < length; at++) {
      int from = at;
      while (at < length && query[inQuery + at] == target[at] && target[at] != Bases.OTHER) {
        at++;
      }
      if (at > from && this == SHORT) {
        text.append(':').append(at - from);
      } else if (at > from) {
        append(text.append('='), "ACGTN", query, inQuery + from, at - from);
      }
      if (at < length) {
        append(text.append('*'), "acgtn", target, at, 1);
        append(text, "acgtn", query, inQuery + at, 1);
      }
    }
  }

  private static void append(
      StringBuilder text, String letters, byte[] codes, int from, int length) {
    for (int at = from; at < from + length; at++) {
      text.append(letters.charAt(codes[at]));
    }
  }
}
