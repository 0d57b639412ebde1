package bio.burrow.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMUtils;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuickRecordTest {
  private final SAMRecord quick = new QuickRecord(new SAMFileHeader());

  @Property(tries = 200, seed = "1")
  void spellsQualitiesAsAPlainRecordDoes(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] qualities = new byte[random.nextInt(30)];
    for (int i = 0; i < qualities.length; i++) {
      qualities[i] = (byte) random.nextInt(SAMUtils.MAX_PHRED_SCORE + 1);
    }
    SAMRecord plain = new SAMRecord(quick.getHeader());
    plain.setBaseQualities(qualities.clone());
    quick.setBaseQualities(qualities);
    assertThat(quick.getBaseQualityString()).isEqualTo(plain.getBaseQualityString());
    assertThat(quick).isEqualTo(plain);
  }

  @Test
  void refusesAQualityThatSamCannotHold() {
    for (int quality = SAMUtils.MAX_PHRED_SCORE + 1; quality < 256; quality++) {
      quick.setBaseQualities(new byte[] {1, 2, 3, (byte) quality, 5, 6, 7, 8});
      assertThatIllegalArgumentException().isThrownBy(quick::getBaseQualityString);
    }
  }
}
