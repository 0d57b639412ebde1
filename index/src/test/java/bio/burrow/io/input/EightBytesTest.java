package bio.burrow.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EightBytesTest {
  @Test
  void eachByteValueInEachPlaceIsJudgedAsItWouldBeAlone() {
    for (int place = 0; place < Long.BYTES; place++) {
      for (int value = 0; value < 256; value++) {
        byte[] bytes = "ACGTTGCA".getBytes(StandardCharsets.US_ASCII);
        bytes[place] = (byte) value;
        boolean printable = value >= '!' && value <= '~';
        assertThat(EightBytes.areBases(EightBytes.get(bytes, 0)))
            .isEqualTo("ACGT".indexOf(value) >= 0);
        assertThat(EightBytes.printableRun(bytes, 0, bytes.length))
            .isEqualTo(printable ? bytes.length : place);
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void reversingAndAddingEqualALoop(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes =
        Genomes.random(random, random.nextInt(40), "!5I~").getBytes(StandardCharsets.US_ASCII);
    byte[] changed = EightBytes.reversed(bytes);
    EightBytes.add(changed, -'!');
    for (int i = 0; i < bytes.length; i++) {
      assertThat((int) changed[bytes.length - 1 - i]).isEqualTo(bytes[i] - '!');
    }
  }
}
