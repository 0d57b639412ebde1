package bio.burrow.reads;

import htsjdk.samtools.SAMFormatException;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.TagValueAndUnsignedArrayFlag;
import htsjdk.samtools.TextTagCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An optional field that a read brings along to its records.
 *
 * @param value as htsjdk holds it
 * @param unsigned whether it is an array of unsigned numbers
 */
public record Tag(String name, Object value, boolean unsigned) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]");
  private static final Pattern FIELD = Pattern.compile(NAME + ":[AifZB]:[ -~]*");
  private static final Pattern SPACE_BEFORE_A_FIELD =
      Pattern.compile("\\s+(?=" + NAME + ":[AifZB]:)");

  /** These describe an alignment, so a read's own are of an earlier one. */
  private static final Set<String> OF_ALIGNMENT =
      Set.of("AS", "CG", "MC", "MD", "MQ", "NM", "SA", "XA", "XS", "pa");

  /** The fields of a FASTQ comment that are tags already, and a CO tag with the rest. */
  public static List<Tag> ofComment(String comment) {
    List<Tag> tags = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (String column : comment.split("\t")) {
      for (String field : SPACE_BEFORE_A_FIELD.split(column)) {
        Tag tag = parse(field);
        if (tag == null || tag.name.equals("CO")) {
          rest.add(tag == null ? field.replaceAll("[^ -~]", "?") : tag.value.toString());
        } else if (!OF_ALIGNMENT.contains(tag.name)) {
          tags.add(tag);
        }
      }
    }
    String text = String.join(" ", rest).strip();
    if (!text.isEmpty()) {
      tags.add(new Tag("CO", text, false));
    }
    return tags;
  }

  /**
   * The tags of a record.
   *
   * @throws IllegalArgumentException if one would not be valid in SAM
   */
  public static List<Tag> ofRecord(SAMRecord record) {
    List<Tag> tags = new ArrayList<>();
    for (SAMRecord.SAMTagAndValue field : record.getAttributes()) {
      boolean isText = field.value instanceof String || field.value instanceof Character;
      if (!NAME.matcher(field.tag).matches()
          || (isText
              && field.value.toString().chars().anyMatch(letter -> letter < ' ' || letter > '~'))) {
        throw new IllegalArgumentException("a tag has a character that SAM forbids");
      }
      if (!OF_ALIGNMENT.contains(field.tag)) {
        tags.add(new Tag(field.tag, field.value, record.isUnsignedArrayAttribute(field.tag)));
      }
    }
    return tags;
  }

  public void addTo(SAMRecord record) {
    if (unsigned) {
      record.setUnsignedArrayAttribute(name, value);
    } else {
      record.setAttribute(name, value);
    }
  }

  private static @Nullable Tag parse(String field) {
    if (!FIELD.matcher(field).matches() || (field.startsWith("RG") && !field.startsWith("RG:Z"))) {
      return null;
    }
    try {
      Map.Entry<String, Object> tag = new TextTagCodec().decode(field);
      return tag.getValue() instanceof TagValueAndUnsignedArrayFlag array
          ? new Tag(tag.getKey(), array.value, array.isUnsignedArray)
          : new Tag(tag.getKey(), tag.getValue(), false);
    } catch (SAMFormatException notOfItsType) {
      return null;
    }
  }
}
