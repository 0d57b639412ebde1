package bio.burrow.repeats;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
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
 * @param maskedBases those in a copy, a tandem array or an exact repeat
 * @param falsePercent what the same search masks in a decoy, beside what it masks in the genome
 * @param landscape the bases of all copies by their divergence, in whole percent
 * @param largest the families with the most bases
 */
public record FamilySummary(
    int count,
    long bases,
    long maskedBases,
    int threshold,
    double falsePercent,
    long[] landscape,
    List<Row> largest) {
  private static final int LISTED = 500;
  private static final int DRAWN = 12;
  private static final int MOST_DIVERGENCE = 45;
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
      String structure,
      @Nullable Picture picture) {}

  /**
   * Where a family's bases lie.
   *
   * @param landscape by divergence
   * @param coverage the copies over evenly spaced columns of the consensus
   * @param places its bases in the bins of each contig that is drawn
   */
  public record Picture(long[] landscape, long[] coverage, List<long[]> places) {}

  static FamilySummary of(
      FamilyAnnotation annotation,
      long maskedBases,
      Reference reference,
      List<RepeatSummary.Density> drawn) {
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
      int divergence = Math.min(MOST_DIVERGENCE, (int) (100 * piece.divergence()));
      landscape[divergence] += piece.length();
      if (piece.family() < DRAWN) {
        Picture picture = pictures.get(piece.family());
        picture.landscape[divergence] += piece.length();
        long length = families.get(piece.family()).letters().length();
        for (long step = Math.ceilDiv((long) piece.first() * picture.coverage.length, length);
            step * length < (long) piece.last() * picture.coverage.length;
            step++) {
          picture.coverage[(int) step]++;
        }
        Contig contig = reference.contigs().get(reference.contigAt(piece.start()));
        Integer track = tracks.get(contig.name());
        if (track != null) {
          picture
                  .places
                  .get(track)[
                  (int) ((piece.start() - contig.start()) / drawn.get(track).binLength())] +=
              piece.length();
        }
      }
    }
    List<Row> rows =
        IntStream.range(0, Math.min(LISTED, families.size()))
            .mapToObj(at -> row(families.get(at), at < DRAWN ? pictures.get(at) : null))
            .toList();
    return new FamilySummary(
        families.size(),
        Arrays.stream(landscape).sum(),
        maskedBases,
        annotation.threshold(),
        Math.round(1e4 * annotation.falseShare()) / 100.0,
        landscape,
        rows);
  }

  private static Row row(Family family, @Nullable Picture picture) {
    return new Row(
        family.name(),
        family.kind(),
        family.letters().length(),
        family.copies(),
        family.wholeCopies(),
        family.bases(),
        Math.round(1000 * family.divergence()) / 10.0,
        family.structure().describe(),
        picture);
  }
}
