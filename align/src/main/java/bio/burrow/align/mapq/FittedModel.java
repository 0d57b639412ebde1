package bio.burrow.align.mapq;

import java.util.Map;

/**
 * The weights that {@code bench/run suite fit-mapq} prints, and the scale that they are reported
 * on.
 */
public final class FittedModel {
  private static final Map<ErrorSource, Map<MapqFeature, Double>> WEIGHTS =
      Map.of(
          ErrorSource.ALTERNATIVE,
              Map.ofEntries(
                  Map.entry(MapqFeature.ALTERNATIVE_LEAD, 2.00),
                  Map.entry(MapqFeature.ROOT_OF_ALTERNATIVE_LEAD, 5.40),
                  Map.entry(MapqFeature.DOUBLED_LEAD, -1.20)),
          ErrorSource.UNSEEN,
              Map.ofEntries(
                  Map.entry(MapqFeature.CONSTANT, 4.00),
                  Map.entry(MapqFeature.UNSEEN_LEAD, 2.60),
                  Map.entry(MapqFeature.CROWD, 1.30),
                  Map.entry(MapqFeature.SHORTNESS, -12.73)),
          ErrorSource.ABSENT,
              Map.ofEntries(
                  Map.entry(MapqFeature.CONSTANT, 28.96),
                  Map.entry(MapqFeature.NO_REPEAT, 200.00),
                  Map.entry(MapqFeature.SEPARATION, 36.56),
                  Map.entry(MapqFeature.PARALOG_ODDS, -1.72),
                  Map.entry(MapqFeature.CROWD, -2.10),
                  Map.entry(MapqFeature.UNEXPLAINED, -32.06),
                  Map.entry(MapqFeature.NO_PARTNER, -8.18),
                  Map.entry(MapqFeature.UNPLACED_MATE_IN_REPEAT, -16.22),
                  Map.entry(MapqFeature.DISCORDANT_IN_REPEAT, -46.01)),
          ErrorSource.CHANCE,
              Map.ofEntries(
                  Map.entry(MapqFeature.CONSTANT, -22.00),
                  Map.entry(MapqFeature.CHANCE_LEAD, 4.00),
                  Map.entry(MapqFeature.UNEXPLAINED, -34.94)));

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
