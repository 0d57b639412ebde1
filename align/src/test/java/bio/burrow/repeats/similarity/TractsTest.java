package bio.burrow.repeats.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.tandem.TandemArray;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TractsTest {
  @Test
  void theSamplesOfALargeGenomeHoldEachBaseOnceAndKeepItsArraysMasked() throws IOException {
    Random random = new Random(16);
    String array = "ACGGT".repeat(100);
    String first = Genomes.random(random, 400_000) + array + Genomes.random(random, 300_000);
    String second = Genomes.random(random, 250_000) + "N".repeat(999) + "ACGT";
    Reference genome = Genomes.load(Genomes.fasta(List.of(first, second)));
    Tracts tracts =
        new Tracts(genome, List.of(new TandemArray(400_001, 400_501, "ACGGT", 1000, 1)));
    int samples = tracts.samplesOf(400_000);
    long[] sampled = new long[Bases.OTHER + 1];
    int masked = 0;
    for (int number = 0; number < samples; number++) {
      Tract sample = tracts.sample(number, samples);
      assertThat(sample.length()).isBetween(200_000, 400_000);
      for (int at = 0; at < sample.length(); at++) {
        sampled[sample.code(at)]++;
        masked += sample.code(at) != Bases.OTHER && sample.quiet().get(at) ? 1 : 0;
      }
    }
    assertThat(samples).isEqualTo(3);
    assertThat(masked).isEqualTo(array.length());
    for (int base = 0; base < Bases.OTHER; base++) {
      byte letter = Bases.letter(base);
      assertThat(sampled[base])
          .isEqualTo((first + second).chars().filter(own -> own == letter).count());
    }
  }

  @Test
  void longGapsTakeNoRoomInASampleAndTheBasesAroundThemStayWhole() throws IOException {
    Random random = new Random(17);
    String array = "ACGGT".repeat(100);
    String left = Genomes.random(random, 200_000);
    String right = Genomes.random(random, 150_000) + array + Genomes.random(random, 100_000);
    String gap = "N".repeat(5_000_000);
    Reference genome = Genomes.load(Genomes.fasta(List.of(left + gap + right + gap)));
    Tracts tracts =
        new Tracts(genome, List.of(new TandemArray(5_350_001, 5_350_501, "ACGGT", 1000, 1)));
    assertThat(tracts.samplesOf(1_000_000)).isEqualTo(1);
    Tract sample = tracts.sample(0, 1);
    StringBuilder letters = new StringBuilder();
    StringBuilder masked = new StringBuilder();
    for (int at = 0; at < sample.length(); at++) {
      boolean isBase = sample.code(at) != Bases.OTHER;
      char letter = isBase ? (char) Bases.letter(sample.code(at)) : 'N';
      letters.append(letter);
      if (isBase && sample.quiet().get(at)) {
        masked.append(letter);
      }
    }
    assertThat(sample.length()).isLessThan(1_000_000);
    assertThat(letters.toString().split("N+")).containsExactly("", left, right);
    assertThat(masked).hasToString(array);
  }
}
