package bio.burrow.run.duplicates;

import bio.burrow.index.bits.Words;
import bio.burrow.io.ScratchFile;
import bio.burrow.reads.BamLayout;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.TemplateNotes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.io.Closeable;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes MI, which the templates of one molecule share. Records get a blank of fixed width before
 * the sort, and the number of their molecule's first template after it. In between, each template
 * links to that one in a mapped file, of 8 bytes a template.
 */
final class MoleculeIds implements Closeable {
  private static final int DIGITS = 12;
  private static final String BLANK = "0".repeat(DIGITS);
  private static final byte[] FIELD = ("MIZ" + BLANK).getBytes(StandardCharsets.US_ASCII);

  private final ScratchFile file;
  private final Arena arena = Arena.ofShared();

  /** One more than the template that each links to, or 0. */
  private MemorySegment links = MemorySegment.NULL;

  private long templates;

  MoleculeIds(Path folder) throws IOException {
    file = new ScratchFile(folder);
  }

  /** The strands of a duplex are told by /A and /B, as fgbio has them. */
  Collector.Notes blanks(Collector.Notes next, boolean isDuplex) {
    return new TemplateNotes(next) {
      private long last;

      @Override
      protected void seeTemplate(List<SAMRecord> all, long template) {
        last = Math.max(last, template);
        SAMRecord first = mapped(primaryOf(all, false));
        SAMRecord second = mapped(primaryOf(all, true));
        boolean isTop =
            first != null
                ? Signature.isTopStrand(first, second)
                : second == null || Signature.isTopStrand(second, null);
        String blank = !isDuplex ? BLANK : isTop ? BLANK + "/A" : BLANK + "/B";
        all.forEach(record -> record.setAttribute(SAMTag.MI, blank));
      }

      @Override
      protected void handOverOwn() {
        templates = Math.max(templates, last + 1);
      }
    };
  }

  /** All templates have come. The file is written out first, so that a full disk shows here. */
  void open() throws IOException {
    byte[] zeros = new byte[1 << 16];
    while (file.length() <= templates * Long.BYTES) {
      file.write(zeros);
    }
    links = file.map(arena);
  }

  void link(long template, long other) {
    Words.set(links, template, other + 1);
  }

  void fillIn(byte[] bytes, int start, long template) {
    int at = start + BamLayout.size(bytes, start) - FIELD.length;
    while (bytes[at] != FIELD[0]
        || !Arrays.equals(bytes, at, at + FIELD.length, FIELD, 0, FIELD.length)) {
      at--;
    }
    // A template links to the first of its UMI, and that one to the first of the true UMI.
    at += FIELD.length;
    for (long id = linkOf(linkOf(template)); id > 0; id /= 10) {
      bytes[--at] = (byte) ('0' + id % 10);
    }
  }

  @Override
  public void close() throws IOException {
    arena.close();
    file.close();
  }

  private long linkOf(long template) {
    long link = Words.get(links, template);
    return link == 0 ? template : link - 1;
  }

  private static @Nullable SAMRecord mapped(@Nullable SAMRecord record) {
    return record == null || record.getReadUnmappedFlag() ? null : record;
  }
}
