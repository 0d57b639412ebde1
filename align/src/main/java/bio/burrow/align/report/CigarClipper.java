package bio.burrow.align.report;

import bio.burrow.dp.Cigar;
import org.jspecify.annotations.Nullable;

/** Soft-clips an alignment to a range of its contig. The cost is linear in its operations. */
public final class CigarClipper {
  private CigarClipper() {}

  /**
   * The part that lies in {@code [from, to)}, with no gap at either end, or null if no base of the
   * read does. Its score, NM and MD are for {@link MdCalculator} to fill in.
   */
  public static @Nullable Alignment clip(Alignment whole, long from, long to) {
    Cigar path = whole.cigar();
    Cigar kept = new Cigar();
    Cigar gaps = new Cigar();
    long start = 0;
    long end = 0;
    int queryStart = 0;
    int queryEnd = 0;
    int offset = 0;
    long position = whole.start();
    for (int i = 0;
        i < path.size();
        offset += path.queryLength(i), position += path.targetLength(i++)) {
      int first = (int) Math.max(0, from - position);
      int last = (int) Math.min(path.length(i), to - position);
      if (!path.isPaired(i)) {
        gaps.add(path.kind(i), path.length(i));
      } else if (first < last) {
        if (kept.size() == 0) {
          start = position + first;
          queryStart = offset + first;
        } else {
          kept.addAll(gaps);
        }
        gaps.clear();
        kept.add(Cigar.MATCH, last - first);
        end = position + last;
        queryEnd = offset + last;
      }
    }
    if (kept.size() == 0) {
      return null;
    }
    Methylation calls = whole.methylation();
    return new Alignment(
        whole.contig(),
        start,
        end,
        whole.reverse(),
        whole.leftClip() + queryStart,
        kept,
        whole.rightClip() + offset - queryEnd,
        0,
        0,
        "",
        calls == null
            ? null
            : new Methylation(calls.genome(), calls.calls().substring(queryStart, queryEnd)),
        whole.transcriptStrand());
  }
}
