package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.RecordFault;
import htsjdk.samtools.SAMFlag;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A BAM whose records keep their places, cut into whole templates. Those of a file that is not
 * sorted by coordinate must lie side by side.
 */
public final class AlignedBam implements Closeable {
  private static final int FIRST = 1;
  private static final int SECOND = 2;

  /**
   * One template.
   *
   * @param reads how many primary records it has
   * @param number that of its first primary record in the file
   */
  public record Cut(int records, int reads, String group, long number) {}

  private final ByteSource file;
  private final BamHeader header;
  private final RawBamRecord record;
  private @Nullable Collator collator;
  private boolean hasRecord;

  /** Takes over a file, and reads its header and its first record. */
  public AlignedBam(ByteSource file) throws IOException {
    this.file = file;
    try {
      if (!file.startsWith(BamHeader.MAGIC)) {
        throw new FileException(file.name(), "is not BAM");
      }
      file.requireEndMarker();
      InputStream in = file.asStream();
      header = BamHeader.read(in, file.name(), true);
      record = new RawBamRecord(in, file.name(), RecordCutter.MOST_BASES);
      hasRecord = record.advance();
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public ByteSource source() {
    return file;
  }

  /** All but the @HD line. */
  public List<String> headerLines() {
    return header.lines();
  }

  public boolean isSorted() {
    return header.byCoordinate();
  }

  /** Before any cut: what tells its first record from that of other reads, or nothing. */
  public String fingerprint() {
    return hasRecord ? record.group() + "\t" + record.identity() : "";
  }

  /** Before any cut: brings the records of a sorted file's templates together, on disk. */
  public void collate(Path scratch, Observer observer) throws IOException {
    collator = new Collator(scratch, false, file.name(), observer);
    for (; hasRecord; hasRecord = record.advance()) {
      collator.add(record);
      observer.progress("finding mates in " + file.name(), file.rawBytesRead(), file.size());
    }
    hasRecord = collator.advance(record);
  }

  /** Writes the records of the next template, or returns null after the last. */
  public @Nullable Cut cutInto(FastByteArrayOutputStream bytes) throws IOException {
    if (!hasRecord) {
      return null;
    }
    String name = record.name();
    String group = record.group();
    long number = record.number();
    int records = 0;
    int mates = 0;
    int reads = 0;
    // Neighbours may share a name and be no pair.
    for (; hasRecord && (records == 0 || goesOn(name, group, mates)); advance()) {
      if (!record.liesWithin(header.contigs())) {
        throw record.fault("its contig is not in the header");
      }
      mates |= mateBits();
      reads += record.isPrimary() ? 1 : 0;
      records++;
      record.writeTo(bytes);
    }
    if (collator == null && Integer.bitCount(mates) == 1) {
      throw RecordFault.at(
          file.name(),
          number,
          name,
          "its mate does not follow it; group the file with samtools collate");
    }
    return new Cut(records, reads, group, number);
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (collator != null) {
      collator.close();
    }
  }

  private boolean goesOn(String name, String group, int mates) {
    return record.name().equals(name) && record.group().equals(group) && (mates & mateBits()) == 0;
  }

  private int mateBits() {
    if (!record.isPrimary()) {
      return 0;
    }
    if (!record.has(SAMFlag.READ_PAIRED)) {
      return FIRST | SECOND;
    }
    return record.has(SAMFlag.FIRST_OF_PAIR) ? FIRST : SECOND;
  }

  private void advance() throws IOException {
    hasRecord = collator == null ? record.advance() : collator.advance(record);
  }
}
