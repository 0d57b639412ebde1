package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest {
  private static final String FASTA = ">chr1 first\nACGTacgtNN\nRYA\n>HLA:01\nGGCC\n>chr1:2\nTT\n";

  @TempDir static Path folder;

  @BeforeAll
  static void keepOnlyTheIndex() throws IOException {
    Path fasta = Files.writeString(folder.resolve("ref.fa"), FASTA);
    assertThat(Run.of("index", fasta).exitCode()).isZero();
    Files.delete(fasta);
  }

  @Test
  void withNoRegionItGivesBackTheFasta() {
    assertThat(Run.of("extract", folder.resolve("ref.fa")).out()).isEqualTo(FASTA);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chr1           | ACGTacgtNNRYA | false
          chr1:4-6       | Tac           | false
          chr1:0-2       | AC            | false
          chr1:10        | NRYA          | false
          chr1:10-       | NRYA          | false
          chr1:-3        | ACG           | false
          chr1:1,1-0,012 | RY            | false
          chr1:12-1k     | YA            | true
          HLA:01         | GGCC          | false
          HLA:01:2-3     | GC            | false
          {chr1:2}       | TT            | false
          {chr1}:12      | YA            | false
          """)
  void regionsAreSpeltAsInSamtools(String region, String letters, boolean warns) {
    Run run = Run.of("extract", folder.resolve("ref.fa"), region);
    assertThat(run.out()).isEqualTo(">" + region + "\n" + letters + "\n");
    assertThat(run.err().contains("warning")).isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource({
    "1:5-6, did you mean chr1?",
    "chr1:6-5, ends before it starts",
    "chr1:a-b, is not a range",
    "chr1:2, write {chr1:2} or {chr1}:2"
  })
  void aWrongRegionIsExplainedAndNothingIsWritten(String region, String message) {
    Run run = Run.of("extract", folder.resolve("ref.fa"), "chr1", region);
    run.assertFailed(1, "region " + region, message);
    assertThat(run.out()).isEmpty();
  }
}
