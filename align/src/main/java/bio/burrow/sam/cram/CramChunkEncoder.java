package bio.burrow.sam.cram;

import bio.burrow.index.reference.Reference;
import bio.burrow.sam.chunk.Chunk;
import bio.burrow.sam.chunk.ChunkEncoder;
import htsjdk.samtools.CRAMCRAIIndexer;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.cram.CRAIEntry;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.common.CramVersions;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.CramHeader;
import htsjdk.samtools.cram.structure.Slice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CRAM 3.0, which every reader knows, with one slice for each chunk; and its CRAI. */
public final class CramChunkEncoder implements ChunkEncoder {
  private static final CRAMVersion VERSION = CramVersions.CRAM_v3;

  /** Each container costs about a kilobyte, so contigs with fewer records share one. */
  private static final int FEWEST_RECORDS = 2000;

  private final SAMFileHeader header;
  private final boolean sorted;
  private final CramRecords records;
  private final ThreadLocal<CramBlocks> blocks =
      ThreadLocal.withInitial(() -> new CramBlocks(VERSION));

  private final @Nullable OutputStream index;
  private final List<CRAIEntry> entries = new ArrayList<>();

  public CramChunkEncoder(SAMFileHeader header, Reference reference, @Nullable OutputStream index) {
    this.header = header;
    this.sorted = header.getSortOrder() == SAMFileHeader.SortOrder.coordinate;
    this.records = new CramRecords(header, reference, CramBlocks.strategy(VERSION));
    this.index = index;
  }

  @Override
  public byte[] header() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CramIO.writeCramHeader(new CramHeader(VERSION, "burrow"), out);
    Container.writeSAMFileHeaderContainer(VERSION, header, out);
    return out.toByteArray();
  }

  @Override
  public int chunkBytes() {
    return 2 << 20;
  }

  /** htsjdk makes dozens of objects of each record, and the young generation grows to hold them. */
  @Override
  public long workerBytes() {
    return 256 << 20;
  }

  @Override
  public boolean endsBefore(int contig, Chunk chunk) {
    return sorted && (contig < 0 || chunk.records() >= FEWEST_RECORDS);
  }

  @Override
  public Packed pack(Chunk chunk) throws IOException {
    List<CRAMCompressionRecord> converted = new ArrayList<>();
    for (SAMRecord record : chunk.decode(header)) {
      converted.add(records.convert(record, chunk.recordsBefore() + converted.size()));
    }
    CompressionHeader compression = CompressionHeaders.of(converted, blocks.get(), sorted);

    Slice slice = new Slice(converted, compression, 0, chunk.recordsBefore());
    AlignmentContext span = slice.getAlignmentContext();
    if (span.getReferenceContext().isMappedSingleRef()) {
      CRAMReferenceRegion region = new CRAMReferenceRegion(records, header.getSequenceDictionary());
      region.fetchReferenceBasesByRegion(span);
      slice.setReferenceMD5(region);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Container(compression, List.of(slice), 0, chunk.recordsBefore()).write(VERSION, out);
    List<CRAIEntry> own = index == null ? List.of() : entriesOf(converted, slice);
    return new Packed(
        out.toByteArray(),
        offset -> {
          for (CRAIEntry entry : own) {
            entries.add(
                new CRAIEntry(
                    entry.getSequenceId(),
                    entry.getAlignmentStart(),
                    entry.getAlignmentSpan(),
                    offset,
                    entry.getSliceByteOffsetFromCompressionHeaderStart(),
                    entry.getSliceByteSize()));
          }
        });
  }

  /** One for each contig of a sorted slice, as if its container opened the file. */
  private static List<CRAIEntry> entriesOf(List<CRAMCompressionRecord> sorted, Slice slice) {
    List<CRAIEntry> own = new ArrayList<>();
    for (int at = 0; at < sorted.size(); ) {
      int contig = sorted.get(at).getReferenceIndex();
      int start = sorted.get(at).getAlignmentStart();
      int end = start;
      for (; at < sorted.size() && sorted.get(at).getReferenceIndex() == contig; at++) {
        end = Math.max(end, sorted.get(at).getAlignmentEnd());
      }
      own.add(
          new CRAIEntry(
              contig,
              start,
              contig < 0 ? 0 : end - start + 1,
              0,
              slice.getByteOffsetOfSliceHeaderBlock(),
              slice.getByteSizeOfSliceBlocks()));
    }
    return own;
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    out.write(CramIO.ZERO_F_EOF_MARKER);
    if (index != null) {
      new CRAMCRAIIndexer(index, header, entries).finish();
    }
  }
}
