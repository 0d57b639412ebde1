package bio.burrow.reads;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.input.RecordFault;
import bio.burrow.index.work.FileException;
import htsjdk.samtools.SAMFlag;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A BAM whose records keep their places. Those of one template must lie side by side. */
public final class AlignedBam implements Closeable {
  private final ByteSource file;
  private final BamHeader header;
  private final RawBamRecord record;
  private boolean hasRecord;

  public AlignedBam(ByteSource file) throws IOException {
    this.file = file;
    if (!file.startsWith(BamHeader.MAGIC)) {
      throw new FileException(file.name(), "is not BAM");
    }
    InputStream in = file.asStream();
    header = BamHeader.read(in, file.name(), true);
    if (header.byCoordinate()) {
      throw new FileException(
          file.name(),
          "is sorted by coordinate; align it without --sort, or group it with samtools collate");
    }
    record = new RawBamRecord(in, file.name(), RecordCutter.MOST_BASES);
    hasRecord = record.advance();
  }

  public ByteSource source() {
    return file;
  }

  /** All but the @HD line. */
  public List<String> headerLines() {
    return header.lines();
  }

  /** Writes the records of some more templates, and returns whether there were any. */
  public boolean cutInto(FastByteArrayOutputStream bytes) throws IOException {
    bytes.reset();
    while (hasRecord && bytes.length < Portion.BYTES) {
      String name = record.name();
      long number = record.number();
      int unmatched = 0;
      for (; hasRecord && record.name().equals(name); hasRecord = record.advance()) {
        if (!record.liesWithin(header.contigs())) {
          throw record.fault("its contig is not in the header");
        }
        if (record.isPrimary() && record.has(SAMFlag.READ_PAIRED)) {
          unmatched += record.has(SAMFlag.FIRST_OF_PAIR) ? 1 : -1;
        }
        record.writeTo(bytes);
      }
      if (unmatched != 0) {
        throw RecordFault.at(
            file.name(),
            number,
            name,
            "its mate does not follow it; group the file with samtools collate");
      }
    }
    return bytes.length > 0;
  }

  @Override
  public void close() {
    file.close();
  }
}
