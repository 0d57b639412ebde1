package bio.burrow.sam.output;

import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Numbers the templates of a batch, whose records lie side by side. */
final class TemplateNumbers {
  private static final int FIRST = 1;
  private static final int SECOND = 2;

  private final IntArrayList byRecord = new IntArrayList();
  private String name = "";
  private int count;

  /**
   * The reads of this template whose primary record has come. Neighbours may share a name and be no
   * pair.
   */
  private int primaries;

  /** Returns the number of the next record's template. */
  int add(SAMRecord record) {
    int reads =
        record.isSecondaryOrSupplementary()
            ? 0
            : !record.getReadPairedFlag()
                ? FIRST | SECOND
                : record.getFirstOfPairFlag() ? FIRST : SECOND;
    if (count == 0 || (primaries & reads) != 0 || !name.equals(record.getReadName())) {
      name = record.getReadName();
      primaries = 0;
      count++;
    }
    primaries |= reads;
    byRecord.add(count - 1);
    return count - 1;
  }

  int of(int record) {
    return byRecord.getInt(record);
  }

  /** Forgets all, and returns how many templates there were. */
  int clear() {
    int templates = count;
    count = 0;
    byRecord.clear();
    return templates;
  }
}
