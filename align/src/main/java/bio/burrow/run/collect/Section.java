package bio.burrow.run.collect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a collector adds to the summary and the report, by their names in JSON.
 *
 * @param totals the figures that are one number
 * @param details curves and tables, which only the report has
 * @param findings what looks wrong, in words
 */
public record Section(
    Map<String, Number> totals, Map<String, Object> details, List<String> findings) {
  private static final int NAMED = 8;

  public Section() {
    this(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
  }

  public static double rounded(double value) {
    return Math.round(1e4 * value) / 1e4;
  }

  /** The first few, for a finding. */
  public static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
        + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
  }
}
