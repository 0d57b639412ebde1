package bio.burrow.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Objects;

/**
 * The read groups of a header by number. The one after the last stands for records that have none.
 */
public final class ReadGroups {
  private final List<SAMReadGroupRecord> groups;
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

  public ReadGroups(SAMFileHeader header) {
    groups = header.getReadGroups();
    groups.forEach(group -> numbers.put(group.getId(), numbers.size()));
    numbers.defaultReturnValue(groups.size());
  }

  public int count() {
    return groups.size() + 1;
  }

  public int of(SAMRecord record) {
    return numbers.getInt(record.getAttribute(SAMTag.RG));
  }

  public String id(int number) {
    return number < groups.size() ? groups.get(number).getId() : "no read group";
  }

  /** With Picard's name for none. */
  public String library(int number) {
    return Objects.requireNonNullElse(
        number < groups.size() ? groups.get(number).getLibrary() : null, "Unknown Library");
  }
}
