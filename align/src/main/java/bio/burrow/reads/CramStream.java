package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.threads.OrderedPool;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CramContainerIterator;
import htsjdk.samtools.cram.encoding.CRAMCodec;
import htsjdk.samtools.cram.encoding.CRAMEncoding;
import htsjdk.samtools.cram.encoding.EncodingFactory;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.DataSeriesType;
import htsjdk.samtools.cram.structure.EncodingDescriptor;
import htsjdk.samtools.cram.structure.ReadTag;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.cram.structure.SliceBlocksReadStreams;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;

/**
 * A CRAM as the bytes of an uncompressed BAM, so that one reader serves both. htsjdk decodes it.
 */
final class CramStream extends InputStream {
  static final byte[] MAGIC = {'C', 'R', 'A', 'M'};

  private final String file;

  private final CramContainerIterator containers;
  private final CRAMReferenceRegion reference;
  private final CompressorCache codecs = new CompressorCache();
  private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
  private final BAMRecordCodec codec;
  private int taken;
  private boolean ended;

  CramStream(ByteSource source, CramReferences references) throws IOException {
    file = source.name();

    try {
      containers = new CramContainerIterator(source.asStream());
      SAMFileHeader header = containers.getSamFileHeader();
      reference = new CRAMReferenceRegion(references, header.getSequenceDictionary());
      codec = new BAMRecordCodec(header);
      codec.setOutputStream(bytes);
      BamLayout.writeHeader(header, bytes);
    } catch (RuntimeException e) {
      throw explained(e);
    }
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? bytes.array[taken++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, bytes.length - taken);
    System.arraycopy(bytes.array, taken, into, offset, count);
    taken += count;
    return count;
  }

  private boolean hasMore() throws IOException {
    try {
      while (taken == bytes.length && !ended) {
        bytes.reset();
        taken = 0;

        ended = !containers.hasNext();
        if (!ended) {
          decode(containers.next());
        }
      }
    } catch (RuntimeException e) {
      throw explained(e);
    }
    return taken < bytes.length;
  }

  private void decode(Container container) {
    Iterator<SAMRecord> records =
        container
            .getSAMRecords(
                ValidationStringency.SILENT, reference, codecs, containers.getSamFileHeader())
            .iterator();
    for (Slice slice : container.getSlices()) {
      ArrayTypes types = new ArrayTypes(slice);
      for (int i = 0; i < slice.getNumberOfRecords(); i++) {
        SAMRecord record = records.next();
        types.restore(record);
        int start = bytes.length;
        codec.encode(record);
        HexTags.restore(record, bytes.array, start);
      }
    }
  }

  private FileException explained(RuntimeException failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return FileException.of(file, "cannot decode the CRAM", OrderedPool.rethrow(unchecked));
    }
    return new FileException(
        file,
        "the CRAM is damaged or cut short"
            + (failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")")
            + "; copy the file again");
  }

  /**
   * htsjdk gives every array as signed, and type H as an array, so the slice's arrays are read once
   * more.
   */
  private final class ArrayTypes {
    private final Slice slice;
    private final Map<Integer, EncodingDescriptor> encodings;
    private final Map<Integer, CRAMCodec<byte[]>> readers = new HashMap<>();

    ArrayTypes(Slice slice) {
      this.slice = slice;
      encodings = slice.getCompressionHeader().getTagEncodingMap();
    }

    void restore(SAMRecord record) {
      for (SAMRecord.SAMTagAndValue tag : record.getAttributes()) {
        int id = ReadTag.nameType3BytesToInt(tag.tag, 'B');
        if (tag.value instanceof byte[] hex && !encodings.containsKey(id)) {
          record.setAttribute(tag.tag, HexFormat.of().withUpperCase().formatHex(hex));
          HexTags.note(record, tag.tag);
        } else if (tag.value.getClass().isArray()
            && Character.isUpperCase(readers.computeIfAbsent(id, this::readerOf).read()[0])) {
          record.setUnsignedArrayAttribute(tag.tag, tag.value);
        }
      }
    }

    private CRAMCodec<byte[]> readerOf(int id) {
      CRAMEncoding<byte[]> encoding =
          EncodingFactory.createCRAMEncoding(DataSeriesType.BYTE_ARRAY, encodings.get(id));
      return encoding.buildReadCodec(new SliceBlocksReadStreams(slice.getSliceBlocks(), codecs));
    }
  }
}
