package bio.burrow.align.mapq;

import java.util.Map;

/**
 * Models for the reads that {@link FittedModel} was not fitted to. Their weights are reasoned, and
 * their MAPQ is the Phred odds itself.
 */
public final class PlainModels {
  /** A base that matches is worth 6 Phred points, and a sure mismatch 30. */
  public static final MapqModel VERY_SHORT =
      onPhredScale(
          Map.of(
              ErrorSource.ALTERNATIVE, Map.of(MapqFeature.ALTERNATIVE_LEAD, 6.0),
              ErrorSource.UNSEEN,
                  Map.of(
                      MapqFeature.UNSEEN_LEAD,
                      2.0,
                      MapqFeature.QUALITY_CREDIT,
                      2.0,
                      MapqFeature.CONSTANT,
                      2.0),
              ErrorSource.ABSENT, Map.of(MapqFeature.CONSTANT, 100.0),
              ErrorSource.CHANCE,
                  Map.of(
                      MapqFeature.CHANCE_LEAD,
                      6.0,
                      MapqFeature.QUALITY_CREDIT,
                      6.0,
                      MapqFeature.CONSTANT,
                      10.0)));

  /**
   * Errors make two copies' scores differ by chance, so a lead counts for less. They are no sign of
   * another copy.
   */
  public static final MapqModel LONG =
      onPhredScale(
          Map.of(
              ErrorSource.ALTERNATIVE,
              Map.of(MapqFeature.ALTERNATIVE_LEAD, 2.0),
              ErrorSource.UNSEEN,
              Map.of(MapqFeature.UNSEEN_LEAD, 2.0),
              ErrorSource.ABSENT,
              Map.of(MapqFeature.CONSTANT, 100.0, MapqFeature.LONE_REPEAT, -200.0),
              ErrorSource.CHANCE,
              Map.of(MapqFeature.CHANCE_LEAD, 2.0, MapqFeature.CONSTANT, -25.0)));

  private PlainModels() {}

  private static MapqModel onPhredScale(Map<ErrorSource, Map<MapqFeature, Double>> weights) {
    return new MapqModel(weights, 0, 10, 20, 30, 40, 50, 60);
  }
}
