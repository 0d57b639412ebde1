package bio.burrow.align.mapq;

/** The value of each {@link Sign} for one hit. */
public final class Signs {
  private static final int COUNT = Sign.values().length;

  final double[] values = new double[COUNT];

  Signs() {
    set(Sign.CONSTANT, 1);
  }

  public double get(Sign sign) {
    return values[sign.ordinal()];
  }

  void set(Sign sign, double value) {
    values[sign.ordinal()] = value;
  }
}
