package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MAPQ means what it says on a real bacterial genome, however far the sample lies from it. */
class CalibrationTest {
  private static final int TEMPLATES = 20_000;
  @TempDir private static Path folder;
  private static Path genome;
  private static String chromosome;

  private record Placement(int mapq, boolean right, boolean hasAlternative) {}

  @BeforeAll
  static void index() throws IOException {
    genome = Files.copy(Path.of("src/test/resources/h-pylori.fa.xz"), folder.resolve("ref.fa.xz"));
    assertThat(Run.of("index", genome).exitCode()).isZero();
    chromosome = Run.of("extract", genome).out().lines().skip(1).collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    // divergence, paired, least share of the reads that are right at MAPQ 20 or more
    "0, true, 0.96",
    "3, true, 0.96",
    "8, true, 0.96",
    "15, true, 0.90",
    "0, false, 0.95",
    "3, false, 0.95",
    "8, false, 0.94",
    "15, false, 0.70"
  })
  void eachRangeOfMapqHasFewErrorsAndUniqueReadsAreKept(int percent, boolean paired, double kept)
      throws IOException {
    Donor donor = new Donor(chromosome, percent, percent);
    Path reads = folder.resolve("reads.fq");
    Files.writeString(reads, paired ? donor.pairs("r", TEMPLATES) : donor.singles("r", TEMPLATES));
    List<Placement> placed =
        Run.of("align", "-p", genome, reads).records().stream()
            .map(line -> line.split("\t"))
            .filter(fields -> (Integer.parseInt(fields[1]) & 0x904) == 0)
            .map(
                fields ->
                    new Placement(
                        Integer.parseInt(fields[4]),
                        Donor.isRight(fields),
                        !List.of(fields).contains("XS:i:0")))
            .toList();

    assertThat(wrongShare(placed, 10, 19)).isLessThanOrEqualTo(0.1);
    assertThat(wrongShare(placed, 20, 29)).isLessThanOrEqualTo(0.025);
    assertThat(wrongShare(placed, 30, 60)).isLessThanOrEqualTo(0.005);
    List<Placement> unique =
        placed.stream().filter(read -> read.right && !read.hasAlternative).toList();
    assertThat(unique.stream().filter(read -> read.mapq < 10).count())
        .isLessThanOrEqualTo(unique.size() / 50);
    assertThat(placed.stream().filter(read -> read.right && read.mapq >= 20).count())
        .isGreaterThan((long) (kept * TEMPLATES * (paired ? 2 : 1)));
  }

  private static double wrongShare(List<Placement> placed, int lowest, int highest) {
    return placed.stream()
        .filter(read -> read.mapq >= lowest && read.mapq <= highest)
        .mapToInt(read -> read.right ? 0 : 1)
        .average()
        .orElse(0);
  }
}
