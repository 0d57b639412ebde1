package bio.burrow.align.mapq;

import java.util.Map;

/** The weights that bench/fit-mapq prints, and the scale that they are reported on. */
public final class FittedModel {
  private static final Map<Doubt, Map<Sign, Double>> WEIGHTS =
      Map.of(
          Doubt.RIVAL,
          Map.ofEntries(
              Map.entry(Sign.RIVAL_LEAD, 2.00),
              Map.entry(Sign.ROOT_OF_RIVAL_LEAD, 5.41),
              Map.entry(Sign.DOUBLED_LEAD, -1.20)),
          Doubt.UNSEEN,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 4.00),
              Map.entry(Sign.UNSEEN_LEAD, 2.79),
              Map.entry(Sign.CROWD, 1.26),
              Map.entry(Sign.SHORTNESS, -12.97)),
          Doubt.ABSENT,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, 28.77),
              Map.entry(Sign.OWN_LEAD, 0.56),
              Map.entry(Sign.MATE_LEAD, 0.33),
              Map.entry(Sign.UNSEEN_LEAD, 0.31),
              Map.entry(Sign.STRANGENESS, -1.83),
              Map.entry(Sign.MATE_STRANGENESS, -0.86),
              Map.entry(Sign.CROWD, -1.86),
              Map.entry(Sign.SHARED_CROWD, -0.14),
              Map.entry(Sign.CLIPPED, -28.68),
              Map.entry(Sign.SINGLE, -3.20),
              Map.entry(Sign.DESERTED, -14.00),
              Map.entry(Sign.DESERTED_IN_REPEAT, -27.55)),
          Doubt.CHANCE,
          Map.ofEntries(
              Map.entry(Sign.CONSTANT, -22.00),
              Map.entry(Sign.CHANCE_LEAD, 4.00),
              Map.entry(Sign.CLIPPED, -0.36)));

  /**
   * Callers filter on bwa's scale, which is not that of Phred. Callers of structural variants take
   * any MAPQ over 0, so that begins at odds of 1 in 10. A hit that leads by a sure mismatch gets
   * about 30, and any clean unique read 60.
   */
  public static final MapqModel USUAL = new MapqModel(WEIGHTS, 10, 17, 19, 21, 28, 34, 40);

  /** Converted reads pay less for a mismatch, so the same lead is surer than the weights say. */
  public static final MapqModel CONVERTED = new MapqModel(WEIGHTS, 4, 9, 13, 19, 26, 33, 40);

  private FittedModel() {}
}
