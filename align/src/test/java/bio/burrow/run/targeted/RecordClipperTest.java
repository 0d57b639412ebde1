package bio.burrow.run.targeted;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.util.SequenceUtil;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecordClipperTest {
  @Property(tries = 500, seed = "1")
  void theBasesInRangeStayWhereTheyWereAndTheTagsAreThoseMadeAnew(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] genome = Genomes.random(random, 300, "AAAC").getBytes(StandardCharsets.US_ASCII);
    StringBuilder cigar = new StringBuilder(random.nextBoolean() ? "3S" : "");
    for (int gaps = random.nextInt(6); gaps > 0; gaps--) {
      cigar
          .append(random.nextInt(1, 15))
          .append('M')
          .append(random.nextInt(1, 5))
          .append(Genomes.random(random, 1, "IDN"));
    }
    SAMRecord record = new SAMRecord(null);
    record.setCigarString(cigar + "9M");
    record.setAlignmentStart(11);
    record.setReadString(Genomes.random(random, record.getCigar().getReadLength(), "AAAC"));
    SequenceUtil.calculateMdAndNmTags(record, genome, true, true);
    int from = random.nextInt(40);
    int to = from + random.nextInt(70);
    int[] expected =
        Arrays.stream(positions(record)).map(at -> at > from && at <= to ? at : 0).toArray();

    RecordClipper.clip(record, from, to);

    assertThat(record.getReadUnmappedFlag()).isEqualTo(Arrays.stream(expected).sum() == 0);
    if (!record.getReadUnmappedFlag()) {
      assertThat(positions(record)).isEqualTo(expected);
      SAMRecord anew = record.deepCopy();
      SequenceUtil.calculateMdAndNmTags(anew, genome, true, true);
      assertThat(record.getAttribute("MD")).isEqualTo(anew.getAttribute("MD"));
      assertThat(record.getAttribute("NM")).isEqualTo(anew.getAttribute("NM"));
    }
  }

  private static int[] positions(SAMRecord record) {
    return IntStream.rangeClosed(1, record.getReadLength())
        .map(record::getReferencePositionAtReadPosition)
        .toArray();
  }
}
