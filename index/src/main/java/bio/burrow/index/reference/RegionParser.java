package bio.burrow.index.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads regions as samtools spells them: NAME, NAME:FROM, NAME:FROM-TO or NAME:-TO, counted from 1
 * with both ends included. A name may hold colons, and braces around it settle any doubt.
 */
public final class RegionParser {
  private static final String NUMBER = "([0-9][0-9,]*(?:\\.[0-9]+)?[kKmMgG]?)?";
  private static final Pattern RANGE = Pattern.compile(NUMBER + "(?:-" + NUMBER + ")?");
  private static final Pattern BRACED = Pattern.compile("\\{(.*)}(?::(.*))?");

  private final Map<String, Contig> byName = new HashMap<>();

  public RegionParser(Reference reference) {
    reference.contigs().forEach(contig -> byName.put(contig.name(), contig));
  }

  /** Throws an IllegalArgumentException that says what is wrong with a region. */
  public Region parse(String text) {
    Matcher braced = BRACED.matcher(text);
    if (braced.matches()) {
      return region(braced.group(1), Objects.requireNonNullElse(braced.group(2), ""));
    }
    int colon = text.lastIndexOf(':');
    if (colon < 0) {
      return region(text, "");
    }
    String name = text.substring(0, colon);
    String range = text.substring(colon + 1);
    if (!byName.containsKey(text)) {
      return region(name, range);
    }
    if (byName.containsKey(name)) {
      throw new IllegalArgumentException(
          "it is ambiguous; write {" + text + "} or {" + name + "}:" + range);
    }
    return region(text, "");
  }

  private Region region(String name, String range) {
    Contig contig = byName.get(name);
    if (contig == null) {
      String other = name.startsWith("chr") ? name.substring("chr".length()) : "chr" + name;
      String hint = byName.containsKey(other) ? "; did you mean " + other + "?" : "";
      throw new IllegalArgumentException("there is no contig " + name + hint);
    }
    Matcher ends = RANGE.matcher(range);
    if (!ends.matches()) {
      throw new IllegalArgumentException("'" + range + "' is not a range such as 100-200");
    }
    long from = ends.group(1) == null ? 0 : Math.max(0, number(ends.group(1)) - 1);
    long to = ends.group(2) == null ? Region.OPEN_END : number(ends.group(2));
    if (to <= from) {
      throw new IllegalArgumentException("it ends before it starts");
    }
    return new Region(contig, from, to);
  }

  private static long number(String text) {
    int thousands = 1 + "kmg".indexOf(Character.toLowerCase(text.charAt(text.length() - 1)));
    String digits = text.substring(0, text.length() - Integer.signum(thousands)).replace(",", "");
    return (long) Double.parseDouble(digits + "e" + 3 * thousands);
  }
}
