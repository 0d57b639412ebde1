package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.dp.Kernel;
import bio.burrow.index.store.Layout;
import bio.burrow.io.input.Sequence;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * Holds each reported score against a full matrix, on reads across the real tandem arrays of the
 * test data.
 */
class BestAtItsPlaceTest {
  private static final int LENGTH = 150;
  private static final int WINDOW = 60;
  private static final double CLIP = 5;
  private static final double IMPOSSIBLE = -1e6;

  @Test
  void noAlignmentInTheWindowScoresMore() throws IOException {
    String genome = realGenome();
    Random random = new Random(3);
    List<Sequence> reads = new ArrayList<>();
    for (int at = 1000; at < genome.length() - 1000; at += 20) {
      int period = impurePeriod(genome, at);
      for (int i = 0; period > 0 && i < 3; i++) {
        int size = period * random.nextInt(1, 2 + 30 / period);
        int left = random.nextInt(20, LENGTH - 20);
        String slipped =
            genome.substring(at - left, at)
                + genome.substring(at + (random.nextBoolean() ? size : -size), at + 2 * LENGTH);
        reads.add(
            Reads.read(
                "r" + reads.size(), Reads.mutate(random, slipped, 0.01).substring(0, LENGTH)));
      }
    }
    try (TestGenome index = new TestGenome(List.of(genome), Layout.CACHE_LINE, Kernel.SCALAR)) {
      List<SAMRecord> records =
          index.singles(reads).stream()
              .filter(record -> record.getFlags() < 256 && !record.getReadUnmappedFlag())
              .toList();
      assertThat(records)
          .filteredOn(record -> record.getCigarString().matches(".*\\d\\d[ID].*"))
          .hasSizeGreaterThan(100);
      for (SAMRecord record : records) {
        String window =
            genome.substring(
                Math.max(0, record.getUnclippedStart() - WINDOW),
                Math.min(genome.length(), record.getUnclippedEnd() + WINDOW));
        double clips =
            CLIP * record.getCigarString().chars().filter(letter -> letter == 'S').count();
        assertThat(record.getIntegerAttribute("AS") - clips)
            .as(record.getSAMString())
            .isEqualTo(Math.ceil(fullMatrix(record.getReadString(), window)));
      }
    }
  }

  private static String realGenome() throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Path.of("../test-data/ref.fa.gz")))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .replaceAll(">.*|\n", "")
          .toUpperCase(Locale.ROOT);
    }
  }

  /** The period at which the next 40 bases nearly repeat, but not quite; or 0. */
  private static int impurePeriod(String genome, int at) {
    for (int period = 2; period <= 40; period++) {
      int differences = 0;
      for (int i = at; i < at + 40 && differences <= 8; i++) {
        differences += genome.charAt(i) == genome.charAt(i + period) ? 0 : 1;
      }
      if (differences > 0 && differences <= 8) {
        return period;
      }
    }
    return 0;
  }

  /** Gotoh's recurrence with two pieces, in the user's points and with no band. */
  private static double fullMatrix(String read, String window) {
    double[] above = new double[window.length() + 1];
    double[][] inserting = new double[2][above.length];
    Stream.of(inserting).forEach(piece -> Arrays.fill(piece, IMPOSSIBLE));
    double best = IMPOSSIBLE;
    for (int row = 1; row <= read.length(); row++) {
      double[] current = new double[above.length];
      double[] deleting = {IMPOSSIBLE, IMPOSSIBLE};
      current[0] = -CLIP;
      for (int column = 1; column < above.length; column++) {
        char base = read.charAt(row - 1);
        double paired =
            above[column - 1] + (base == 'N' ? -1 : base == window.charAt(column - 1) ? 1 : -4);
        current[column] = Math.max(paired, -CLIP);
        for (int piece = 0; piece < 2; piece++) {
          double open = piece == 0 ? 6 : 11.5;
          deleting[piece] =
              Math.max(deleting[piece], current[column - 1] - open) - 1.0 / (1 + piece);
          inserting[piece][column] =
              Math.max(inserting[piece][column], above[column] - open) - 1.0 / (1 + piece);
          current[column] =
              Math.max(current[column], Math.max(deleting[piece], inserting[piece][column]));
        }
        best = Math.max(best, paired - (row < read.length() ? CLIP : 0));
      }
      above = current;
    }
    return best;
  }
}
