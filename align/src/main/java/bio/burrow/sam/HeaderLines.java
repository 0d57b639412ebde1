package bio.burrow.sam;

import bio.burrow.index.work.FileException;
import bio.burrow.reads.ReadSource;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Header lines from elsewhere: from the user, or from a BAM file of reads. */
public final class HeaderLines {
  private static final Pattern FIELD = Pattern.compile("[A-Za-z][A-Za-z0-9]:[^\\p{Cntrl}]+");
  private static final Map<String, String> KEY_OF_KIND =
      Map.of("@HD", "VN", "@SQ", "SN", "@RG", "ID", "@PG", "ID");

  private HeaderLines() {}

  /** A line as users type it, where a backslash and a t stand for a tab. */
  public static String unescape(String typed) {
    return typed.replace("\\t", "\t").strip();
  }

  /**
   * Reads a read group's line.
   *
   * @throws IllegalArgumentException with the reason, if SAM would not allow it
   */
  public static SAMReadGroupRecord readGroup(String line) {
    if (!line.split("\t", 2)[0].equals("@RG")) {
      throw new IllegalArgumentException(
          "it must start with @RG and a tab, as in '@RG\\tID:lane1\\tSM:sample'");
    }
    Map<String, String> values = fieldsOf(line, "ID");
    String id = Objects.requireNonNull(values.remove("ID"));
    if (!id.chars().allMatch(letter -> letter <= '~')) {
      throw new IllegalArgumentException("SAM allows only ASCII in the ID");
    }
    SAMReadGroupRecord group = new SAMReadGroupRecord(id);
    values.forEach(group::setAttribute);
    return group;
  }

  /**
   * Adds a line to a header. An @SQ line adds its fields to the contig's own, and an @HD line is
   * passed over, since it speaks of the order of the records.
   *
   * @throws IllegalArgumentException with the reason, if the line is invalid or does not fit
   */
  public static void add(SAMFileHeader header, String line) {
    String kind = line.split("\t", 2)[0];
    if (kind.equals("@CO")) {
      header.addComment(line.replaceAll("[\\p{Cntrl}&&[^\t]]", "?").replaceFirst("^@CO\t?", ""));
      return;
    }
    String key = KEY_OF_KIND.get(kind);
    if (key == null) {
      throw new IllegalArgumentException("it must start with @HD, @SQ, @RG, @PG or @CO, and a tab");
    }
    Map<String, String> values = fieldsOf(line, key);
    String id = Objects.requireNonNull(values.remove(key));
    if (kind.equals("@SQ")) {
      describeContig(header.getSequence(id), values);
    } else if (kind.equals("@RG")) {
      requireNew(header.getReadGroup(id), id);
      header.addReadGroup(readGroup(line));
    } else if (kind.equals("@PG")) {
      requireNew(header.getProgramRecord(id), id);
      SAMProgramRecord program = new SAMProgramRecord(id);
      values.forEach(program::setAttribute);
      header.addProgramRecord(program);
    }
  }

  /** Adds a line, and names where it came from if it is refused. */
  public static void add(SAMFileHeader header, String line, String origin) throws FileException {
    try {
      add(header, line);
    } catch (IllegalArgumentException e) {
      String start = line.substring(0, Math.min(line.length(), 40)).replace('\t', ' ');
      throw new FileException(origin, "header line '" + start + "': " + e.getMessage());
    }
  }

  /**
   * Adds the lines that come with some reads, but not their read groups if a style replaces those.
   */
  public static void addOfReads(SAMFileHeader header, ReadSource source, RecordStyle style)
      throws FileException {
    for (String line : source.headerLines()) {
      if (style.readGroup() == null || !line.startsWith("@RG")) {
        add(header, line, source.name());
      }
    }
  }

  private static void describeContig(
      @Nullable SAMSequenceRecord contig, Map<String, String> values) {
    if (contig == null
        || !String.valueOf(contig.getSequenceLength()).equals(values.remove("LN"))
        || !values.getOrDefault("M5", contig.getMd5()).equalsIgnoreCase(contig.getMd5())) {
      throw new IllegalArgumentException("the reference has no contig of this name, length and M5");
    }
    values.forEach(contig::setAttribute);
  }

  private static void requireNew(@Nullable Object existing, String id) {
    if (existing != null) {
      throw new IllegalArgumentException("the header has the ID " + id + " already");
    }
  }

  private static Map<String, String> fieldsOf(String line, String required) {
    String[] fields = line.split("\t+");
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
    if (!values.containsKey(required)) {
      throw new IllegalArgumentException("it has no " + required + " field");
    }
    return values;
  }
}
