package bio.burrow.reads;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.TagValueAndUnsignedArrayFlag;
import htsjdk.samtools.TextTagCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which tags of a FASTQ comment or a BAM record go along with its read. */
final class KeptTags {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]");
  private static final Pattern FIELD = Pattern.compile(NAME + ":[AifZBH]:[ -~]*");
  private static final Pattern SPACE_BEFORE_A_FIELD =
      Pattern.compile("(?<!\\s)\\s+(?=" + NAME + ":[AifZBH]:)");

  /** Burrow writes these itself. */
  private static final Set<String> OURS = names("AS CG MC MD MQ NM SA XA XS");

  /** And these, with their types. Dorado has a pa of its own. */
  private static final Set<String> OURS_BY_TYPE = names("msi paf");

  /** The others that the SAM specification gives to an alignment. */
  private static final Set<String> STANDARD = names("AM BQ CC CP H0 H1 H2 HI IH NH PQ SM TS UQ");

  /**
   * Those of bwa, Bowtie 2, minimap2, STAR and Bismark, with their types, since other tools use the
   * names too.
   */
  private static final Set<String> PRIVATE =
      names(
          "X0i X1i XBZ XCi XEi XFi XGi XMi XNi XOi XTA YFZ YSi YTZ cmi csZ def dvf nni rli s1i s2i tpA tsA zdi nMi jMB jIB uTA XGZ XRZ YDZ");

  private KeptTags() {}

  /** The fields of a comment that are tags already, and a CO tag with the rest. */
  static List<Tag> of(String comment) {
    List<Tag> tags = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (String column : comment.split("\t")) {
      for (String field : SPACE_BEFORE_A_FIELD.split(column)) {
        Tag tag = parse(field);
        if (tag == null || tag.name().equals("CO")) {
          rest.add(tag == null ? field.replaceAll("[^ -~]", "?") : tag.value().toString());
        } else if (!isOurs(tag.name(), tag.value())) {
          tags.removeIf(earlier -> earlier.name().equals(tag.name()));
          tags.add(tag);
        }
      }
    }
    String text = String.join(" ", rest).strip();
    if (!text.isEmpty()) {
      tags.add(new Tag("CO", text, Tag.Form.PLAIN));
    }
    return tags;
  }

  /**
   * The tags of a record, but for those of an earlier alignment.
   *
   * @param aligned whether an aligner has written its file
   * @throws IllegalArgumentException if one would not be valid in SAM
   */
  static List<Tag> of(SAMRecord record, boolean aligned) {
    List<Tag> tags = new ArrayList<>();
    for (SAMRecord.SAMTagAndValue field : record.getAttributes()) {
      boolean isText = field.value instanceof String || field.value instanceof Character;
      if (!NAME.matcher(field.tag).matches()
          || (isText
              && field.value.toString().chars().anyMatch(letter -> letter < ' ' || letter > '~'))) {
        throw new IllegalArgumentException("a tag has a character that SAM forbids");
      }
      if (!isOurs(field.tag, field.value) && !(aligned && isOfAlignment(field, record))) {
        Tag tag = new Tag(field.tag, field.value, formOf(field.tag, record));
        tags.add(record.getReadNegativeStrandFlag() ? tag.turned(record.getReadLength()) : tag);
      }
    }
    return tags;
  }

  private static boolean isOurs(String name, Object value) {
    return OURS.contains(name) || OURS_BY_TYPE.contains(name + typeOf(value));
  }

  private static char typeOf(Object value) {
    return value instanceof String
        ? 'Z'
        : value instanceof Character
            ? 'A'
            : value instanceof Float ? 'f' : value instanceof Number ? 'i' : 'B';
  }

  private static boolean isOfAlignment(SAMRecord.SAMTagAndValue field, SAMRecord record) {
    // XM is Bismark's calls, or else Drop-seq's molecular barcode.
    return STANDARD.contains(field.tag)
        || PRIVATE.contains(field.tag + typeOf(field.value))
        || (field.tag.equals("XM") && record.hasAttribute("XG"));
  }

  private static Tag.Form formOf(String name, SAMRecord record) {
    return record.isUnsignedArrayAttribute(name)
        ? Tag.Form.UNSIGNED_ARRAY
        : HexTags.of(record).contains(name) ? Tag.Form.HEX : Tag.Form.PLAIN;
  }

  private static @Nullable Tag parse(String field) {
    if (!FIELD.matcher(field).matches() || (field.startsWith("RG") && !field.startsWith("RG:Z"))) {
      return null;
    }
    try {
      Map.Entry<String, Object> tag = new TextTagCodec().decode(field);
      if (field.startsWith(":H:", 2)) {
        return new Tag(tag.getKey(), field.substring("XX:H:".length()), Tag.Form.HEX);
      }
      return tag.getValue() instanceof TagValueAndUnsignedArrayFlag array
          ? new Tag(
              tag.getKey(),
              array.value,
              array.isUnsignedArray ? Tag.Form.UNSIGNED_ARRAY : Tag.Form.PLAIN)
          : new Tag(tag.getKey(), tag.getValue(), Tag.Form.PLAIN);
    } catch (SAMException | IllegalArgumentException notOfItsType) {
      return null;
    }
  }

  private static Set<String> names(String words) {
    return Set.of(words.split(" "));
  }
}
