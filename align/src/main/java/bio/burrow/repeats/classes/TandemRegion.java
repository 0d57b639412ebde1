package bio.burrow.repeats.classes;

import bio.burrow.repeats.motifs.RnaGenes;
import bio.burrow.repeats.motifs.Translation;
import bio.burrow.repeats.similarity.Kmers;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import bio.burrow.repeats.tandem.TandemArray;
import bio.burrow.repeats.tandem.TandemFinder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A tandem array or a stretch of low complexity, as a row beside the copies of families.
 *
 * @param name such as {@code (AC)n} or {@code A-rich}
 * @param divergence the share of its bases that break its pattern
 */
public record TandemRegion(
    long start,
    long end,
    String name,
    Classification classification,
    long score,
    double divergence) {
  private static final int LONGEST_NAMED = 20;
  private static final int SHORTEST_SATELLITE = 500;
  private static final int MONOMER_KMER = 10;
  private static final int SHORTEST_CODING_UNIT = 30;

  /** An array of short units may be a gene's if it is no longer than this. */
  private static final int LONGEST_CODING = 6000;

  /** A longer unit can hold a gene whose frames are too short to see. */
  private static final int LONGEST_SATELLITE_UNIT = 2000;

  /** Nothing for an array that may be a gene's, or is merely present twice. */
  public static Optional<TandemRegion> of(TandemArray array, Tracts tracts) {
    String name =
        array.period() <= LONGEST_NAMED ? "(" + array.motif() + ")n" : "tandem-" + array.period();
    return classOf(array, tracts)
        .map(
            kind ->
                new TandemRegion(
                    array.start(), array.end(), name, kind, array.score(), 1 - array.purity()));
  }

  /** The part in a range. */
  public TandemRegion within(long from, long to) {
    return new TandemRegion(
        from, to, name, classification, score * (to - from) / (end - start), divergence);
  }

  private static Optional<Classification> classOf(TandemArray array, Tracts tracts) {
    boolean isLong = array.period() > TandemFinder.MAX_PERIOD;
    if (array.period() >= SHORTEST_CODING_UNIT) {
      byte[] codes =
          tracts.codes(
              array.start(),
              Math.min(
                  array.end(), array.start() + (isLong ? 3 * array.period() / 2 : LONGEST_CODING)));
      Optional<Classification> rna =
          OwnEvidence.ofRna(
              Arrays.copyOf(
                  codes, Math.min(codes.length, array.period() + RnaGenes.TRANSFER_LENGTH)),
              false);
      if (rna.isPresent() || mayBeGenes(array, codes)) {
        return rna;
      }
    }
    boolean isSatellite = !array.isSimple() && array.length() >= SHORTEST_SATELLITE;
    return array.isSimple() || array.copies() >= (isLong ? 5 : 3)
        ? Optional.of(
            Classification.of(
                isSatellite ? Classification.SATELLITE : Classification.SIMPLE, "tandem array"))
        : Optional.empty();
  }

  /** Whether a unit is itself repeated, as the higher unit of a centromere is. */
  private static boolean isOfMonomers(Tract unit) {
    return LongStream.range(0, unit.length())
            .map(at -> Kmers.hash(unit.window((int) at), MONOMER_KMER))
            .distinct()
            .count()
        < 0.85 * unit.length();
  }

  private static boolean mayBeGenes(TandemArray array, byte[] codes) {
    boolean isLong = array.period() > TandemFinder.MAX_PERIOD;
    if (array.period() > LONGEST_SATELLITE_UNIT) {
      return !isOfMonomers(Tract.of(Arrays.copyOf(codes, array.period())));
    }
    return ((isLong || array.length() <= LONGEST_CODING)
        && Translation.codingFrame(codes).isPresent());
  }
}
