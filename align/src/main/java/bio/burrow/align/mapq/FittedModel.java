package bio.burrow.align.mapq;

import java.util.Map;

/** The weights that bench/fit-mapq prints, and the scale that they are reported on. */
public final class FittedModel {
  private static final Map<Doubt, Map<Sign, Double>> WEIGHTS =
      Map.of(
          Doubt.RIVAL,
          Map.ofEntries(
              Map.entry(Sign.RIVAL_LEAD, 2.00),
              Map.entry(Sign.ROOT_OF_RIVAL_LEAD, 5.38),
              Map.entry(Sign.DOUBLED_LEAD, -1.20)),
          Doubt.UNSEEN,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 3.77),
              Map.entry(Sign.UNSEEN_LEAD, 2.54),
              Map.entry(Sign.CROWD, 0.43)),
          Doubt.ABSENT,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 28.87),
              Map.entry(Sign.OWN_LEAD, 0.57),
              Map.entry(Sign.MATE_LEAD, 0.30),
              Map.entry(Sign.UNSEEN_LEAD, 0.30),
              Map.entry(Sign.STRANGENESS, -1.81),
              Map.entry(Sign.MATE_STRANGENESS, -0.88),
              Map.entry(Sign.CROWD, -1.60),
              Map.entry(Sign.SHARED_CROWD, -0.26),
              Map.entry(Sign.CLIPPED, -29.82),
              Map.entry(Sign.SINGLE, -3.46),
              Map.entry(Sign.DESERTED, -11.32),
              Map.entry(Sign.DESERTED_IN_REPEAT, -30.92)),
          Doubt.CHANCE,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, -22.00),
              Map.entry(Sign.CHANCE_LEAD, 4.00),
              Map.entry(Sign.CLIPPED, -0.24)));

  /**
   * Callers filter on bwa's scale, which is not that of Phred. It gives under 10 to a hit that is
   * wrong one time in forty, 30 to one that leads by a sure mismatch, and 60 to any clean unique
   * read.
   */
  public static final MapqModel USUAL = new MapqModel(WEIGHTS, 4, 16, 18.5, 20.5, 28, 34, 40);

  private FittedModel() {}
}
