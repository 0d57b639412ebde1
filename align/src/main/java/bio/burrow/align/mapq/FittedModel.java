package bio.burrow.align.mapq;

import java.util.Map;

/** The weights that bench/fit-mapq prints, and the scale that they are reported on. */
public final class FittedModel {
  private static final Map<Doubt, Map<Sign, Double>> WEIGHTS =
      Map.of(
          Doubt.RIVAL,
          Map.ofEntries(
              Map.entry(Sign.RIVAL_LEAD, 2.00),
              Map.entry(Sign.ROOT_OF_RIVAL_LEAD, 5.32),
              Map.entry(Sign.DOUBLED_LEAD, -1.20)),
          Doubt.UNSEEN,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 3.68),
              Map.entry(Sign.UNSEEN_LEAD, 2.51),
              Map.entry(Sign.CROWD, 0.40)),
          Doubt.ABSENT,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 29.92),
              Map.entry(Sign.OWN_LEAD, 0.56),
              Map.entry(Sign.MATE_LEAD, 0.33),
              Map.entry(Sign.UNSEEN_LEAD, 0.28),
              Map.entry(Sign.STRANGENESS, -1.84),
              Map.entry(Sign.MATE_STRANGENESS, -0.86),
              Map.entry(Sign.CROWD, -1.82),
              Map.entry(Sign.SHARED_CROWD, -0.18),
              Map.entry(Sign.CLIPPED, -29.55),
              Map.entry(Sign.SINGLE, -3.40),
              Map.entry(Sign.DESERTED, -14.00),
              Map.entry(Sign.DESERTED_IN_REPEAT, -28.50)),
          Doubt.CHANCE,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, -22.00),
              Map.entry(Sign.CHANCE_LEAD, 4.00),
              Map.entry(Sign.CLIPPED, -0.14)));

  /**
   * Callers filter on bwa's scale, which is not that of Phred. It gives under 10 to a hit that is
   * wrong one time in forty, 30 to one that leads by a sure mismatch, and 60 to any clean unique
   * read.
   */
  public static final MapqModel USUAL = new MapqModel(WEIGHTS, 4, 16, 18.5, 20.5, 28, 34, 40);

  private FittedModel() {}
}
