package bio.burrow.run.qc;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.reads.adapters.KnownAdapters;
import java.util.Map;
import java.util.TreeMap;

/** Counts the reads whose length or ends call for another flag, for the {@link Diagnosis}. */
final class ReadShapes {
  private static final int VERY_SHORT = 36;
  private static final int VERY_SHORT_MATE = 25;
  private static final int LONG = 1000;

  /** The parts of a read that meet at an origin end this near to it. */
  private static final int SLACK = 5;

  int reads;
  int withAdapter;
  int tooShort;
  int lengthy;
  int noisy;
  final Map<String, Integer> acrossOrigin = new TreeMap<>();

  /** Looks at the letters and the length of a read. */
  void count(AlignedRead read, boolean hasMate) {
    byte[] bases = read.read().bases();
    Part part = read.primary();
    reads++;
    withAdapter +=
        part == null
                && KnownAdapters.start(bases, KnownAdapters.SURE_BASES)
                    < Math.min(VERY_SHORT, bases.length)
            ? 1
            : 0;
    // Mates support each other.
    tooShort +=
        part == null && bases.length > 15 && bases.length < (hasMate ? VERY_SHORT_MATE : VERY_SHORT)
            ? 1
            : 0;
    lengthy += bases.length > LONG ? 1 : 0;
    noisy +=
        bases.length > LONG && (part == null || 100L * part.alignment().edits() > bases.length)
            ? 1
            : 0;
  }

  /** Looks for a read that goes on at the start of the contig whose end it reaches. */
  void seekOrigin(AlignedRead read, Reference reference) {
    if (read.parts().size() == 2) {
      Alignment one = read.parts().getFirst().alignment();
      Alignment other = read.parts().getLast().alignment();
      Contig contig = reference.contigs().get(one.contig());
      if (one.contig() == other.contig()
          && !reference.isCircular(one.contig())
          && one.reverse() == other.reverse()
          && (meet(one, other, contig) || meet(other, one, contig))) {
        acrossOrigin.merge(contig.name(), 1, Integer::sum);
      }
    }
  }

  private static boolean meet(Alignment tail, Alignment head, Contig contig) {
    long gap = contig.length() - tail.end() + head.start();
    return gap <= SLACK && tail.leftClip() < head.leftClip() && head.rightClip() < tail.rightClip();
  }

  void add(ReadShapes other) {
    reads += other.reads;
    withAdapter += other.withAdapter;
    tooShort += other.tooShort;
    lengthy += other.lengthy;
    noisy += other.noisy;
    other.acrossOrigin.forEach((name, count) -> acrossOrigin.merge(name, count, Integer::sum));
  }
}
