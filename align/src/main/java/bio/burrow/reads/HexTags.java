package bio.burrow.reads;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tags of type H. htsjdk turns them into arrays, so it is handed their text as type Z, with a note
 * on the record, and each encoder puts the type back.
 */
public final class HexTags {
  private HexTags() {}

  /** The names of a record's tags of this type. */
  public static List<String> of(SAMRecord record) {
    return record.getTransientAttribute(HexTags.class) instanceof String[] names
        ? List.of(names)
        : List.of();
  }

  static void note(SAMRecord record, String name) {
    record.setTransientAttribute(
        HexTags.class, Stream.concat(of(record).stream(), Stream.of(name)).toArray(String[]::new));
  }

  /** Puts the types back in a record that has just been encoded as BAM. */
  public static void restore(SAMRecord record, byte[] bytes, int start) {
    List<String> names = of(record);
    for (int tag = BamTags.first(bytes, start);
        !names.isEmpty() && tag < start + BamLayout.size(bytes, start);
        tag = BamTags.next(bytes, tag)) {
      if (names.contains(BamTags.nameAt(bytes, tag))) {
        bytes[tag + BamTags.TYPE] = 'H';
      }
    }
  }

  /** Decodes the BAM record that starts here, and leaves its bytes as they were. */
  static SAMRecord decode(BAMRecordCodec codec, byte[] bytes, int start) {
    List<String> names = new ArrayList<>();
    for (int tag = BamTags.first(bytes, start);
        tag < start + BamLayout.size(bytes, start);
        tag = BamTags.next(bytes, tag)) {
      if (bytes[tag + BamTags.TYPE] == 'H') {
        bytes[tag + BamTags.TYPE] = 'Z';
        names.add(BamTags.nameAt(bytes, tag));
      }
    }
    SAMRecord record = codec.decode();
    if (!names.isEmpty()) {
      names.forEach(name -> note(record, name));
      restore(record, bytes, start);
    }
    return record;
  }
}
