package bio.burrow.sam;

import htsjdk.samtools.SAMReadGroupRecord;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the read-group line that users give as an option. */
public final class ReadGroup {
  private static final Pattern FIELD = Pattern.compile("[A-Za-z][A-Za-z0-9]:[^\\p{Cntrl}]+");

  private ReadGroup() {}

  /**
   * Parses a line whose fields are parted by tabs, or by a backslash and a t.
   *
   * @throws IllegalArgumentException with the reason, if SAM would not allow the line
   */
  public static SAMReadGroupRecord parse(String line) {
    String[] fields = line.replace("\\t", "\t").strip().split("\t+");
    if (!fields[0].equals("@RG")) {
      throw new IllegalArgumentException(
          "it must start with @RG and a tab, as in '@RG\\tID:lane1\\tSM:sample'");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 1; i < fields.length; i++) {
      if (!FIELD.matcher(fields[i]).matches()) {
        throw new IllegalArgumentException(
            "field " + i + " is not a two-letter tag, a colon and a value");
      }
      String tag = fields[i].substring(0, 2);
      if (values.put(tag, fields[i].substring(3)) != null) {
        throw new IllegalArgumentException("it has " + tag + " twice");
      }
    }
    String id = values.remove(SAMReadGroupRecord.READ_GROUP_ID_TAG);
    if (id == null) {
      throw new IllegalArgumentException("it has no ID field");
    }
    if (!id.chars().allMatch(letter -> letter <= '~')) {
      throw new IllegalArgumentException("SAM allows only ASCII in the ID");
    }
    SAMReadGroupRecord group = new SAMReadGroupRecord(id);
    values.forEach(group::setAttribute);
    return group;
  }
}
