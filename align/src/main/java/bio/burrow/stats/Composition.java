package bio.burrow.stats;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.LetterRuns;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import java.util.stream.IntStream;

/**
 * A genome's contigs and letters.
 *
 * @param bases the letters that are A, C, G or T
 * @param gc those that are G or C
 * @param unknown those that are N
 */
public record Composition(int contigs, Contiguity lengths, long bases, long gc, long unknown) {
  private static final long LOW_BITS = 0x5555555555555555L;

  public static Composition of(Reference genome) {
    long gc = 0;
    Stretches stretches = genome.stretches();
    for (int stretch = 0; stretch < stretches.count(); stretch++) {
      long end = stretches.end(stretch);
      for (long at = stretches.start(stretch); at < end; at += Bases.PER_WORD) {
        long window = genome.bases().window(at) & Bases.firstBases(end - at);
        gc += Long.bitCount((window ^ window >>> 1) & LOW_BITS); // The two bits differ in C and G.
      }
    }
    LetterRuns runs = genome.letterRuns();
    long unknown =
        IntStream.range(0, runs.count())
            .filter(run -> runs.letter(run) == 'N')
            .mapToLong(run -> runs.end(run) - runs.start(run))
            .sum();
    return new Composition(
        genome.contigs().size(),
        Contiguity.of(genome.contigs().stream().mapToLong(Contig::length).toArray()),
        stretches.totalBases(),
        gc,
        unknown);
  }

  /** The IUPAC letters other than bases and N. */
  public long ambiguous() {
    return lengths.total() - bases - unknown;
  }
}
