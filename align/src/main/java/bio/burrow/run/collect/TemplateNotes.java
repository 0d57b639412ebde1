package bio.burrow.run.collect;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes that see all records of a template at once, and may change them before other notes do. */
public abstract class TemplateNotes implements Collector.Notes {
  private final Collector.Notes next;
  private final List<SAMRecord> records = new ArrayList<>();
  private long number;

  /** They pass nothing on. */
  protected TemplateNotes() {
    this(new Collector.Notes() {});
  }

  protected TemplateNotes(Collector.Notes next) {
    this.next = next;
  }

  /** The list may be changed, and is used again. */
  protected abstract void seeTemplate(List<SAMRecord> all, long template);

  /** Passes on what these notes hold themselves. */
  protected void handOverOwn() throws IOException {}

  /** The primary record of the first or only read, or of the second. */
  public static @Nullable SAMRecord primaryOf(List<SAMRecord> all, boolean second) {
    for (SAMRecord record : all) {
      if (!record.isSecondaryOrSupplementary() && isSecond(record) == second) {
        return record;
      }
    }
    return null;
  }

  public static boolean isSecond(SAMRecord record) {
    return record.getReadPairedFlag() && record.getSecondOfPairFlag();
  }

  @Override
  public final void see(AlignedTemplate template) throws IOException {
    flush();
    next.see(template);
  }

  @Override
  public final void see(SAMRecord record, long template) {
    if (template != number) {
      flush();
    }
    number = template;
    records.add(record);
  }

  @Override
  public final void handOver() throws IOException {
    flush();
    handOverOwn();
    next.handOver();
  }

  private void flush() {
    if (!records.isEmpty()) {
      seeTemplate(records, number);
      records.forEach(record -> next.see(record, number));
      records.clear();
    }
  }
}
