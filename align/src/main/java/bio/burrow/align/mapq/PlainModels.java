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
              Doubt.RIVAL, Map.of(Sign.RIVAL_LEAD, 6.0),
              Doubt.UNSEEN, Map.of(Sign.UNSEEN_LEAD, 2.0, Sign.EXCUSED, 2.0, Sign.CONSTANT, 2.0),
              Doubt.ABSENT, Map.of(Sign.CONSTANT, 100.0),
              Doubt.CHANCE, Map.of(Sign.CHANCE_LEAD, 6.0, Sign.EXCUSED, 6.0, Sign.CONSTANT, 10.0)));

  /**
   * Errors make two copies' scores differ by chance, so a lead counts for less. They are no sign of
   * another copy.
   */
  public static final MapqModel LONG =
      onPhredScale(
          Map.of(
              Doubt.RIVAL, Map.of(Sign.RIVAL_LEAD, 2.0),
              Doubt.UNSEEN, Map.of(Sign.UNSEEN_LEAD, 2.0),
              Doubt.ABSENT, Map.of(Sign.CONSTANT, 100.0),
              Doubt.CHANCE, Map.of(Sign.CHANCE_LEAD, 2.0, Sign.CONSTANT, -25.0)));

  private PlainModels() {}

  private static MapqModel onPhredScale(Map<Doubt, Map<Sign, Double>> weights) {
    return new MapqModel(weights, 0, 10, 20, 30, 40, 50, 60);
  }
}
