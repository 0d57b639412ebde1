package bio.burrow.sam;

import bio.burrow.io.FileException;
import bio.burrow.reads.ReadSource;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Header lines from elsewhere: from the user, or from a BAM file of reads. */
public final class HeaderLines {
  private static final Pattern FIELD = Pattern.compile("[A-Za-z][A-Za-z0-9]:[^\\p{Cntrl}]*");
  private static final Map<String, String> KEY_OF_KIND =
      Map.of("@HD", "VN", "@SQ", "SN", "@RG", "ID", "@PG", "ID");
  private static final Pattern LINE_BREAK = Pattern.compile("[\r\n]|(\\\\r)?\\\\n(?=@|$)");

  /** A tab after CL that starts no new field, so that it was a part of the command. */
  private static final Pattern TAB_IN_COMMAND = Pattern.compile("\t(?!(?!ID)[A-Za-z][A-Za-z0-9]:)");

  private HeaderLines() {}

  /** A line as users type it, where a backslash and a t stand for a tab. */
  public static String unescape(String typed) {
    return typed.replace("\\t", "\t").strip();
  }

  /** The same for several lines, between which a backslash and an n may stand. */
  public static List<String> unescapeAll(String typed) {
    return LINE_BREAK
        .splitAsStream(typed)
        .map(HeaderLines::unescape)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /**
   * Reads a read group's line.
   *
   * @throws IllegalArgumentException with the reason, if SAM would not allow it
   */
  public static SAMReadGroupRecord readGroup(String line) {
    if (!kindOf(line).equals("@RG")) {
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
   * Adds a line to a header. An @SQ line, or an @RG line of a known ID, adds its fields to those
   * that are there. An @HD line is passed over, since it speaks of the order of the records.
   *
   * @throws IllegalArgumentException with the reason, if the line is invalid or does not fit
   */
  public static void add(SAMFileHeader header, String line) {
    String kind = kindOf(line);
    if (kind.equals("@CO")) {
      header.addComment(line.replaceAll("[\\p{Cntrl}&&[^\t]]", "?").replaceFirst("^@CO\t?", ""));
      return;
    }
    String key = KEY_OF_KIND.get(kind);
    if (key == null) {
      throw new IllegalArgumentException("it must start with @HD, @SQ, @RG, @PG or @CO, and a tab");
    }
    Map<String, String> values =
        fieldsOf(kind.equals("@PG") ? withCommandInOneField(line) : line, key);
    String id = Objects.requireNonNull(values.remove(key));
    if (kind.equals("@SQ")) {
      describeContig(header.getSequence(id), values);
    } else if (kind.equals("@RG") && header.getReadGroup(id) == null) {
      header.addReadGroup(readGroup(line));
    } else if (kind.equals("@RG")) {
      describeGroup(header.getReadGroup(id), values);
    } else if (kind.equals("@PG")) {
      SAMProgramRecord program = new SAMProgramRecord(SamHeaders.freeProgramId(header, id));
      values.forEach(program::setAttribute);
      header.addProgramRecord(program);
    }
  }

  /**
   * Adds lines, and names where they came from if one is refused. Contigs take the order of their
   * lines.
   */
  public static void addAll(SAMFileHeader header, List<String> lines, String origin)
      throws FileException {
    Set<String> contigs = new LinkedHashSet<>();
    for (String line : lines) {
      try {
        add(header, line);
      } catch (IllegalArgumentException e) {
        String start = line.replaceFirst("(?s)(.{40}).+", "$1").replace('\t', ' ');
        throw new FileException(origin, "header line '" + start + "': " + e.getMessage());
      }
      if (kindOf(line).equals("@SQ")) {
        contigs.add(contigOf(line));
      }
    }
    if (contigs.size() > 1) {
      SamHeaders.reorder(header, contigs);
    }
  }

  /**
   * Adds the lines that come with some reads, but not their read groups if a style replaces those.
   */
  public static void addOfReads(SAMFileHeader header, ReadSource source, RecordStyle style)
      throws FileException {
    addAll(
        header,
        source.headerLines().stream()
            .filter(line -> style.readGroup() == null || !line.startsWith("@RG"))
            .toList(),
        source.name());
  }

  /** The name in a valid @SQ line. */
  public static String contigOf(String line) {
    return Objects.requireNonNull(fieldsOf(line, "SN").get("SN"));
  }

  private static String kindOf(String line) {
    return line.split("\t", 2)[0];
  }

  /** bwa copies the tabs of its -R into CL, where they pass for further fields. */
  private static String withCommandInOneField(String line) {
    int command = line.indexOf("\tCL:") + 1;
    if (command == 0 || line.indexOf("\tID:") > command) {
      return line;
    }
    String rest = line.substring(command);
    // A read group has a DS of its own, so nothing after one is taken for the program's.
    return line.substring(0, command)
        + (rest.contains("@RG\t")
            ? rest.replace("\t", "\\t")
            : TAB_IN_COMMAND.matcher(rest).replaceAll("\\\\t"));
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

  private static void describeGroup(SAMReadGroupRecord group, Map<String, String> values) {
    values.forEach(
        (tag, value) -> {
          if (!value.equals(Objects.requireNonNullElse(group.getAttribute(tag), value))) {
            throw new IllegalArgumentException(
                "the header has the ID " + group.getId() + " already, with another " + tag);
          }
          group.setAttribute(tag, value);
        });
  }

  /** An empty field says nothing and SAM forbids it, so it is left out. */
  private static Map<String, String> fieldsOf(String line, String required) {
    String[] fields = line.split("\t+");
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 1; i < fields.length; i++) {
      if (!FIELD.matcher(fields[i]).matches()) {
        throw new IllegalArgumentException(
            "field " + i + " is not a two-letter tag, a colon and a value");
      }
      String tag = fields[i].substring(0, 2);
      if (fields[i].length() > 3 && values.put(tag, fields[i].substring(3)) != null) {
        throw new IllegalArgumentException("it has " + tag + " twice");
      }
    }
    if (!values.containsKey(required)) {
      throw new IllegalArgumentException("it has no " + required + " field");
    }
    return values;
  }
}
