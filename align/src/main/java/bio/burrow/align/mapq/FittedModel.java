package bio.burrow.align.mapq;

import java.util.Map;

/** The weights that {@code bench/run suite fit-mapq} prints, and the scale that they are reported on. */
public final class FittedModel {
  private static final Map<Doubt, Map<Sign, Double>> WEIGHTS =
      Map.of(
          Doubt.RIVAL,
              Map.ofEntries(
                  Map.entry(Sign.RIVAL_LEAD, 2.00),
                  Map.entry(Sign.ROOT_OF_RIVAL_LEAD, 5.40),
                  Map.entry(Sign.DOUBLED_LEAD, -1.20)),
          Doubt.UNSEEN,
              Map.ofEntries(
                  Map.entry(Sign.CONSTANT, 4.00),
                  Map.entry(Sign.UNSEEN_LEAD, 2.60),
                  Map.entry(Sign.CROWD, 1.30),
                  Map.entry(Sign.SHORTNESS, -12.73)),
          Doubt.ABSENT,
              Map.ofEntries(
                  Map.entry(Sign.CONSTANT, 28.96),
                  Map.entry(Sign.NO_REPEAT, 200.00),
                  Map.entry(Sign.SEPARATION, 36.56),
                  Map.entry(Sign.PARALOG_ODDS, -1.72),
                  Map.entry(Sign.CROWD, -2.10),
                  Map.entry(Sign.UNEXPLAINED, -32.06),
                  Map.entry(Sign.NO_PARTNER, -8.18),
                  Map.entry(Sign.UNPLACED_MATE_IN_REPEAT, -16.22),
                  Map.entry(Sign.DISCORDANT_IN_REPEAT, -46.01)),
          Doubt.CHANCE,
              Map.ofEntries(
                  Map.entry(Sign.CONSTANT, -22.00),
                  Map.entry(Sign.CHANCE_LEAD, 4.00),
                  Map.entry(Sign.UNEXPLAINED, -34.94)));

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
