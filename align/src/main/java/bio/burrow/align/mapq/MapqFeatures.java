package bio.burrow.align.mapq;

/** The value of each {@link MapqFeature} for one hit. */
public final class MapqFeatures {
  private static final int COUNT = MapqFeature.values().length;

  final double[] values = new double[COUNT];

  MapqFeatures() {
    set(MapqFeature.CONSTANT, 1);
  }

  public double get(MapqFeature feature) {
    return values[feature.ordinal()];
  }

  void set(MapqFeature feature, double value) {
    values[feature.ordinal()] = value;
  }
}
