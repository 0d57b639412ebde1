package bio.burrow.repeats;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.classes.Classification;
import bio.burrow.repeats.classes.Doubling;
import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import bio.burrow.repeats.pairs.SegmentalDuplications;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The families in numbers.
 *
 * @param bases those in a copy of any family
 * @param maskedBases those that are hidden from a gene finder
 * @param falsePercent what the same search masks in a decoy, beside what it masks in the genome
 * @param landscape the bases of all copies by their Kimura divergence, in whole percent
 * @param twicePercent of the positions whose 25-mer occurs once or twice, those where it is twice
 * @param duplicatedBases those in a segmental duplication
 * @param largest the families with the most bases
 */
public record FamilySummary(
    int count,
    long bases,
    long maskedBases,
    int threshold,
    double falsePercent,
    long[] landscape,
    List<ClassTotal> classes,
    int intactLtrElements,
    int duplications,
    long duplicatedBases,
    double twicePercent,
    boolean looksDoubled,
    List<Row> largest) {
  private static final int LISTED = 500;
  private static final int DRAWN = 12;
  private static final int MOST_DIVERGENCE = 55;
  private static final int COVERAGE_STEPS = 150;

  /** One family. Only the very largest have a picture. */
  public record Row(
      String name,
      String kind,
      int length,
      long copies,
      long wholeCopies,
      long bases,
      double divergencePercent,
      double kimuraPercent,
      String structure,
      String evidence,
      boolean masked,
      @Nullable Picture picture) {}

  /**
   * Where a family's bases lie.
   *
   * @param landscape by divergence
   * @param coverage the copies over evenly spaced columns of the consensus
   * @param places its bases in the bins of each contig that is drawn
   */
  public record Picture(long[] landscape, long[] coverage, List<long[]> places) {
    private void cover(Piece piece, long length) {
      for (long step = Math.ceilDiv((long) piece.first() * coverage.length, length);
          step * length < (long) piece.last() * coverage.length;
          step++) {
        coverage[(int) step]++;
      }
    }
  }

  static FamilySummary of(
      FamilySearch.Result result, Reference reference, List<RepeatSummary.Density> drawn) {
    ClassedRepeats repeats = result.repeats();
    FamilyAnnotation annotation = repeats.annotation();
    List<Family> families = annotation.families();
    Map<String, Integer> tracks = new HashMap<>();
    drawn.forEach(contig -> tracks.put(contig.name(), tracks.size()));
    List<Picture> pictures =
        families.stream()
            .limit(DRAWN)
            .map(
                family ->
                    new Picture(
                        new long[MOST_DIVERGENCE + 1],
                        new long[Math.min(COVERAGE_STEPS, family.letters().length())],
                        drawn.stream().map(contig -> new long[contig.bins().size()]).toList()))
            .toList();
    long[] landscape = new long[MOST_DIVERGENCE + 1];
    for (Piece piece : annotation.pieces()) {
      int divergence = Math.min(MOST_DIVERGENCE, (int) (100 * piece.changes().kimura()));
      landscape[divergence] += piece.length();
      if (piece.family() < DRAWN) {
        Picture picture = pictures.get(piece.family());
        picture.landscape[divergence] += piece.length();
        picture.cover(piece, families.get(piece.family()).letters().length());
        Contig contig = reference.contigs().get(reference.contigAt(piece.start()));
        Integer track = tracks.get(contig.name());
        if (track != null) {
          int bin = (int) ((piece.start() - contig.start()) / drawn.get(track).binLength());
          picture.places.get(track)[bin] += piece.length();
        }
      }
    }
    List<Row> rows =
        IntStream.range(0, Math.min(LISTED, families.size()))
            .mapToObj(
                at ->
                    row(
                        families.get(at),
                        repeats.classes().get(at),
                        at < DRAWN ? pictures.get(at) : null))
            .toList();
    return new FamilySummary(
        families.size(),
        Arrays.stream(landscape).sum(),
        repeats.mask().count(0, reference.length()),
        annotation.threshold(),
        Math.round(1e4 * annotation.falseShare()) / 100.0,
        landscape,
        ClassTotal.of(repeats),
        result.elements().size(),
        result.duplications().size(),
        SegmentalDuplications.basesIn(result.duplications()),
        Math.round(1000 * repeats.twiceShare()) / 10.0,
        Doubling.isDoubled(repeats.twiceShare()),
        rows);
  }

  private static Row row(Family family, Classification classification, @Nullable Picture picture) {
    return new Row(
        family.name(),
        classification.kind(),
        family.letters().length(),
        family.copies(),
        family.wholeCopies(),
        family.bases(),
        Math.round(1000 * family.changes().divergence()) / 10.0,
        Math.round(1000 * family.changes().kimura()) / 10.0,
        family.structure().describe(),
        classification.evidence(),
        classification.isMasked(),
        picture);
  }
}
