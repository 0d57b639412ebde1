package bio.burrow.pipeline;

import bio.burrow.align.ReadKind;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.reads.adapters.KnownAdapters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Notices reads that would gain from a flag which they did not get, and names each such flag once.
 */
final class Advice {
  /** So many reads show what kind a run has. */
  static final int SAMPLE = 4096;

  private static final int FEWEST_READS = 20;
  private static final int FEWEST_ACROSS = 5;
  private static final int VERY_SHORT = 36;
  private static final int VERY_SHORT_MATE = 25;
  private static final int LONG = 1000;

  /** The parts of a read that meet at an origin end this near to it. */
  private static final int SLACK = 5;

  private int reads;
  private int withAdapter;
  private int tooShort;
  private int lengthy;
  private int noisy;
  private final Map<String, Integer> acrossOrigin = new TreeMap<>();
  private boolean toldKind;

  /** Looks at the letters and the length of a read. */
  void sample(AlignedRead read, boolean hasMate) {
    byte[] bases = read.read().bases();
    Part part = read.primary();
    reads++;
    withAdapter +=
        part == null
                && KnownAdapters.start(bases, KnownAdapters.SURE_BASES)
                    < Math.min(VERY_SHORT, bases.length)
            ? 1
            : 0;
    // Mates vouch for each other.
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
  void see(AlignedRead read, Reference reference) {
    if (read.parts().size() == 2) {
      Alignment one = read.parts().getFirst().alignment();
      Alignment other = read.parts().getLast().alignment();
      Contig contig = reference.contigs().get(one.contig());
      if (one.contig() == other.contig()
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

  void add(Advice other) {
    reads += other.reads;
    withAdapter += other.withAdapter;
    tooShort += other.tooShort;
    lengthy += other.lengthy;
    noisy += other.noisy;
    other.acrossOrigin.forEach((name, count) -> acrossOrigin.merge(name, count, Integer::sum));
  }

  /** Warns as soon as the sample is whole, or else once the run has ended. */
  void give(Engine engine, boolean ended, Observer observer) {
    if (!toldKind && (ended || reads >= SAMPLE) && reads >= FEWEST_READS) {
      toldKind = true;
      ofKind(engine).ifPresent(observer::warn);
    }
    List<String> circles =
        !ended
            ? List.of()
            : acrossOrigin.entrySet().stream()
                .filter(reads -> reads.getValue() >= FEWEST_ACROSS)
                .map(Map.Entry::getKey)
                .limit(10)
                .toList();
    if (!circles.isEmpty()) {
      observer.warn(
          "reads go on from the end of a contig to its start, and lose depth there; if it is a circle, give --circular "
              + String.join(",", circles));
    }
  }

  private Optional<String> ofKind(Engine engine) {
    if (engine.preset().kind() != ReadKind.USUAL) {
      return Optional.empty();
    }
    if (2 * lengthy > reads) {
      return Optional.of(
          "most reads are long, and may be cut into too many records; give "
              + (2 * noisy > lengthy ? "-x ont2d" : "-x map-hifi, or -x intractg for contigs"));
    }
    if (2 * withAdapter > reads) {
      return Optional.of(
          "most reads are unmapped, with few bases before their adapter; for small RNA give -x short --clip-adapters");
    }
    return Optional.of("many reads are too short for seeds, and stay unmapped; give -x short")
        .filter(text -> 10 * tooShort > reads);
  }
}
