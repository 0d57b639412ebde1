package bio.burrow.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadSimulatorTest {
  private static final Path DATA = Path.of("..", "test-data");

  @Test
  void theDocumentedSeedGivesTheShippedReads(@TempDir Path folder) throws IOException {
    Path first = folder.resolve("reads_1.fq.gz");
    Path second = folder.resolve("reads_2.fq.gz");
    ReadSimulator.main(
        new String[] {DATA + "/ref.fa.gz", "1", "4000", first.toString(), second.toString()});
    assertThat(unzip(first)).isEqualTo(unzip(DATA.resolve("reads_1.fq.gz")));
    assertThat(unzip(second)).isEqualTo(unzip(DATA.resolve("reads_2.fq.gz")));
  }

  private static byte[] unzip(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }
}
