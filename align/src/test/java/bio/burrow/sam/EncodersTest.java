package bio.burrow.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bio.burrow.index.Genomes;
import bio.burrow.sam.bam.BamBuffer;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMUtils;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodersTest {
  private static final SAMFileHeader HEADER =
      new SAMFileHeader(new SAMSequenceDictionary(List.of(new SAMSequenceRecord("one", 1 << 20))));
  private static final List<Object> VALUES =
      List.of(0, 127, 128, 255, 256, 32_767, 32_768, -1, "", "10A5^AC6", "\u00e9", 1.5f, 'x');

  @Property(tries = 300, seed = "1")
  void aQuickRecordIsEncodedAsAPlainOneIs(@ForAll long seed) {
    assertThat(encoded(filled(new TaggedRecord(HEADER), seed)))
        .isEqualTo(encoded(filled(new SAMRecord(HEADER), seed)));
    SamText text = new SamText();
    text.accept(filled(new TaggedRecord(HEADER), seed));
    assertThat(StandardCharsets.ISO_8859_1.decode(text.drain()).toString())
        .isEqualTo(filled(new SAMRecord(HEADER), seed).getSAMString().replace("\n", "") + "\n");
  }

  @Test
  void aQualityThatSamCannotHoldIsRefused() {
    SAMRecord record = new TaggedRecord(HEADER);
    record.setReadName("r");
    record.setReadString("ACGT");
    record.setBaseQualities(new byte[] {1, 2, SAMUtils.MAX_PHRED_SCORE + 1, 4});
    assertThatIllegalArgumentException().isThrownBy(() -> new SamText().accept(record));
  }

  @Test
  void manyRecordsTakeTheQuickWay() {
    assertThat(
            LongStream.range(0, 100)
                .filter(
                    seed ->
                        BamEncoder.encode(
                            filled(new TaggedRecord(HEADER), seed),
                            new FastByteArrayOutputStream()))
                .count())
        .isBetween(20L, 80L);
  }

  @Test
  void aCigarTooLongForBamMovesToItsTag() {
    List<SAMRecord> records = List.of(new TaggedRecord(HEADER), new SAMRecord(HEADER));
    for (SAMRecord record : records) {
      filled(record, 1).clearAttributes();
      record.setReadString("A".repeat(80_000));
      record.setBaseQualities(new byte[80_000]);
      record.setCigarString("1M1I".repeat(40_000));
    }
    assertThat(encoded(records.getFirst())).isEqualTo(encoded(records.getLast()));
  }

  private static SAMRecord filled(SAMRecord record, long seed) {
    Random random = new Random(HashCommon.mix(seed));
    int length = 3 + random.nextInt(40);
    record.setReadName("read" + random.nextInt(1000));
    record.setFlags(random.nextInt(1 << 12));
    record.setReferenceIndex(random.nextInt(-1, 1));
    record.setAlignmentStart(record.getReferenceIndex() < 0 ? 0 : 16_350 + random.nextInt(50));
    record.setReadUnmappedFlag(record.getReadUnmappedFlag() || record.getReferenceIndex() < 0);
    record.setMateReferenceIndex(random.nextInt(-1, 1));
    record.setMateAlignmentStart(random.nextInt(1000));
    record.setInferredInsertSize(random.nextInt(-1000, 1000));
    record.setMappingQuality(random.nextInt(256));
    record.setCigarString(random.nextBoolean() ? length + "M" : "1S1M20D" + (length - 2) + "=");
    record.setReadBases(
        Genomes.random(random, length, random.nextInt(5) > 0 ? "ACGTNRYKMSWBDHV" : "ACGTa.")
            .getBytes(StandardCharsets.US_ASCII));
    byte[] qualities = new byte[random.nextInt(5) > 0 ? length : 0];
    for (int i = 0; i < qualities.length; i++) {
      qualities[i] = (byte) random.nextInt(SAMUtils.MAX_PHRED_SCORE + 1);
    }
    record.setBaseQualities(qualities);
    for (int i = random.nextInt(4); i > 0; i--) {
      record.setAttribute("X" + i, VALUES.get(random.nextInt(VALUES.size())));
    }
    return record;
  }

  private static ByteBuffer encoded(SAMRecord record) {
    BamBuffer buffer = new BamBuffer(HEADER);
    buffer.accept(record);
    return buffer.drain();
  }
}
