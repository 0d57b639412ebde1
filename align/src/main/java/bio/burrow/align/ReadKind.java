package bio.burrow.align;

import bio.burrow.dp.Scoring;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kinds of reads that have a preset. The scores are in the user's points, with a match of 1.
 */
public enum ReadKind {
  /** Illumina's and their like. */
  USUAL(30, 100, List.of("sr")),
  /** Of 20 to 50 bases, aligned end to end. */
  SHORT(10, 100, List.of("short")),
  /** Long, with up to about 15% errors, most of them gaps. */
  NOISY(40, 200, List.of("ont2d", "map-ont", "pacbio", "map-pb")),
  /** Long, with about 1% errors or fewer. */
  ACCURATE(100, 200, List.of("map-hifi")),
  /** Contigs or chromosomes of the reference's species. */
  ASSEMBLED(200, 200, List.of("intractg", "asm5"));

  final int minScore;
  final int breakScore;
  private final List<String> names;

  ReadKind(int minScore, int breakScore, List<String> names) {
    this.minScore = minScore;
    this.breakScore = breakScore;
    this.names = names;
  }

  /** What -x calls it: bwa's names and minimap2's. */
  public List<String> names() {
    return names;
  }

  public static Optional<ReadKind> named(String name) {
    return Stream.of(values()).filter(kind -> kind.names.contains(name)).findFirst();
  }

  public boolean isLong() {
    return this != USUAL && this != SHORT;
  }

  /** Converted reads are noisier, since three letters confuse a sequencer. */
  public int mismatch(boolean converted) {
    return this == NOISY ? 2 : this == ASSEMBLED ? 9 : converted ? 3 : 4;
  }

  /** What it costs to open a gap, each of whose bases then costs 1. */
  public int gapOpen() {
    return this == NOISY ? 2 : this == ASSEMBLED ? 16 : 6;
  }

  /**
   * The scores with a second, cheaper piece for long gaps. The arguments are in the user's points.
   */
  public Scoring scoring(int match, int mismatch, Scoring.Clips clips) {
    if (!isLong()) {
      return Scoring.withCheapLongGaps(match, mismatch, clips);
    }
    // A base of a long gap costs a quarter of a match.
    int unit = 4 / Math.min(4, Integer.lowestOneBit(match));
    int points = unit * match;
    Scoring.Gap gap =
        new Scoring.Gap(gapOpen() * points, points, (gapOpen() + 12) * points, points / 4);
    return new Scoring(points, unit * mismatch, gap, gap, clips.times(unit), unit);
  }

  /** Its scores where the user gives none. */
  public Scoring scoring() {
    return scoring(1, mismatch(false), Scoring.ofBwa(1).clips());
  }
}
