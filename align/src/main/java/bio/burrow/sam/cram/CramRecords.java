package bio.burrow.sam.cram;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.reads.HexTags;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMEncodingStrategy;
import htsjdk.samtools.cram.structure.ReadTag;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into their differences from the reference. htsjdk wants a whole contig for that,
 * which in an unsorted file would put the genome on the heap. So each record is compared as if it
 * lay at the start of a contig that holds just its own bases, and is then moved back.
 */
final class CramRecords implements CRAMReferenceSource {
  private final Reference reference;
  private final Contig[] contigs;
  private final CRAMEncodingStrategy strategy;
  private final Map<String, Integer> groupNumbers = new HashMap<>();

  CramRecords(SAMFileHeader header, Reference reference, CRAMEncodingStrategy strategy) {
    this.reference = reference;
    this.strategy = strategy;
    contigs = SamHeaders.contigsInOrder(header, reference);
    header.getReadGroups().forEach(group -> groupNumbers.put(group.getId(), groupNumbers.size()));
  }

  /** It changes the record. */
  CRAMCompressionRecord convert(SAMRecord record, long number) throws IOException {
    if (record.hasAttribute("RG") && record.getReadGroup() == null) {
      throw new IOException(
          "read "
              + record.getReadName()
              + " is of read group "
              + record.getAttribute("RG")
              + ", which CRAM needs in the header; add its line with -H");
    }
    int start = record.getAlignmentStart();
    byte[] bases = {};
    if (!record.getReadUnmappedFlag()) {
      bases = letters(record.getReferenceIndex(), start - 1, record.getLengthOnReference());
      record.setAlignmentStart(1);
    }
    CRAMCompressionRecord compared =
        new CRAMCompressionRecord(
            strategy.getCramVersion(), strategy, record, bases, number, groupNumbers);
    if (compared.getTags() != null) {
      compared.getTags().replaceAll(tag -> exact(tag, record));
    }
    return new Moved(compared, start);
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
    return getReferenceBasesByRegion(contig, 0, contig.getSequenceLength());
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
    return letters(contig.getSequenceIndex(), start, length);
  }

  private byte[] letters(int number, int start, int length) {
    return reference.spelt(contigs[number], start, length);
  }

  private static ReadTag exact(ReadTag tag, SAMRecord record) {
    if (record.isUnsignedArrayAttribute(tag.getKey())) {
      return new UnsignedArray(tag);
    }
    if (HexTags.of(record).contains(tag.getKey())) {
      tag.keyType3Bytes = tag.getKey() + 'H';
      tag.keyType3BytesAsInt = ReadTag.nameType3BytesToInt(tag.getKey(), 'H');
    }
    return tag;
  }

  private static <T> @Nullable List<T> nullIfEmpty(@Nullable List<T> list) {
    return list == null || list.isEmpty() ? null : list;
  }

  private static final class Moved extends CRAMCompressionRecord {
    Moved(CRAMCompressionRecord from, int start) {
      super(
          from.getSequentialIndex(),
          from.getBAMFlags(),
          from.getCRAMFlags(),
          from.getReadName(),
          from.getReadLength(),
          from.getReferenceIndex(),
          start,
          from.getTemplateSize(),
          from.getMappingQuality(),
          from.getQualityScores(),
          from.getReadBases(),
          nullIfEmpty(from.getTags()),
          nullIfEmpty(from.getReadFeatures()),
          from.getReadGroupID(),
          from.getMateFlags(),
          from.getMateReferenceIndex(),
          from.getMateAlignmentStart(),
          from.getRecordsToNextFragment());
    }

    /** An unmapped read beside its mate covers no bases, and must not reach past the contig. */
    @Override
    public int getAlignmentEnd() {
      return isSegmentUnmapped() ? getAlignmentStart() : super.getAlignmentEnd();
    }

    /**
     * A slice asks this only to see whether it may leave TLEN for the decoder to work out. Decoders
     * differ on its sign where mates start at one position, so there it has to be stored.
     */
    @Override
    public boolean isSecondaryAlignment() {
      return super.isSecondaryAlignment() || getAlignmentStart() == getMateAlignmentStart();
    }
  }

  /** htsjdk would write every array as signed, which changes the values of ML and its like. */
  private static final class UnsignedArray extends ReadTag {
    UnsignedArray(ReadTag signed) {
      super(signed.keyType3BytesAsInt, signed.getValueAsByteArray(), ValidationStringency.SILENT);
    }

    @Override
    public byte[] getValueAsByteArray() {
      return writeSingleValue((byte) 'B', getValue(), true);
    }
  }
}
