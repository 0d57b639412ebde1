package bio.burrow.sam.cram;

import htsjdk.samtools.cram.common.MutableInt;
import htsjdk.samtools.cram.encoding.ByteArrayLenEncoding;
import htsjdk.samtools.cram.encoding.CRAMEncoding;
import htsjdk.samtools.cram.encoding.core.CanonicalHuffmanIntegerEncoding;
import htsjdk.samtools.cram.encoding.external.ByteArrayStopEncoding;
import htsjdk.samtools.cram.encoding.external.ExternalByteArrayEncoding;
import htsjdk.samtools.cram.encoding.external.ExternalIntegerEncoding;
import htsjdk.samtools.cram.encoding.readfeatures.ReadFeature;
import htsjdk.samtools.cram.encoding.readfeatures.Substitution;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.ReadTag;
import htsjdk.samtools.cram.structure.SubstitutionMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes the compression header of a container. htsjdk's factory keeps 5 MB of unused tables for
 * each kind of tag on each thread, and has no encoding for type H.
 */
final class CompressionHeaders {
  private static final Comparator<ReadTag> BY_ID =
      Comparator.comparingInt(tag -> tag.keyType3BytesAsInt);

  private CompressionHeaders() {}

  /** It gives the records the numbers of their tag lists and the codes of their substitutions. */
  static CompressionHeader of(
      List<CRAMCompressionRecord> records, CramBlocks blocks, boolean sorted) {
    CompressionHeader header = new CompressionHeader(blocks, sorted, true, true);
    List<IntList> tagLists = numberTagLists(records);
    header.setTagIdDictionary(
        tagLists.stream().map(CompressionHeaders::namesAndTypes).toArray(byte[][][]::new));
    blocks.forgetTags();
    tagLists.stream()
        .flatMapToInt(IntList::intStream)
        .distinct()
        .forEach(
            id -> header.addTagEncoding(id, blocks.gzip(), encodingOf(id).toEncodingDescriptor()));
    header.setSubstitutionMatrix(codeSubstitutions(records));
    return header;
  }

  private static List<IntList> numberTagLists(List<CRAMCompressionRecord> records) {
    Map<IntList, MutableInt> numbers = new LinkedHashMap<>();
    for (CRAMCompressionRecord record : records) {
      IntList ids = new IntArrayList();
      if (record.getTags() != null) {
        record.getTags().sort(BY_ID);
        record.getTags().forEach(tag -> ids.add(tag.keyType3BytesAsInt));
      }
      MutableInt number = numbers.get(ids);
      if (number == null) {
        number = new MutableInt();
        number.value = numbers.size();
        numbers.put(ids, number);
      }
      record.setTagIdsIndex(number);
    }
    return List.copyOf(numbers.keySet());
  }

  private static byte[][] namesAndTypes(IntList ids) {
    return ids.intStream()
        .mapToObj(id -> new byte[] {(byte) (id >> 16), (byte) (id >> 8), (byte) id})
        .toArray(byte[][]::new);
  }

  /** Each tag has a block of its own. The last byte of its id is its type. */
  private static CRAMEncoding<byte[]> encodingOf(int id) {
    return switch (id & 0xFF) {
      case 'A', 'c', 'C' -> ofSize(Byte.BYTES, id);
      case 's', 'S' -> ofSize(Short.BYTES, id);
      case 'i', 'I', 'f' -> ofSize(Integer.BYTES, id);
      case 'Z', 'H' -> new ByteArrayStopEncoding((byte) '\t', id);
      default ->
          new ByteArrayLenEncoding(
              new ExternalIntegerEncoding(id), new ExternalByteArrayEncoding(id));
    };
  }

  /** A Huffman code of one symbol takes no bits. */
  private static CRAMEncoding<byte[]> ofSize(int bytes, int id) {
    return new ByteArrayLenEncoding(
        new CanonicalHuffmanIntegerEncoding(new int[] {bytes}, new int[] {0}),
        new ExternalByteArrayEncoding(id));
  }

  private static SubstitutionMatrix codeSubstitutions(List<CRAMCompressionRecord> records) {
    SubstitutionMatrix matrix = new SubstitutionMatrix(records);
    for (CRAMCompressionRecord record : records) {
      for (ReadFeature feature :
          Objects.requireNonNullElse(record.getReadFeatures(), List.<ReadFeature>of())) {
        if (feature instanceof Substitution change) {
          change.setCode(matrix.code(change.getReferenceBase(), change.getBase()));
        }
      }
    }
    return matrix;
  }
}
