package bio.burrow.reads.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.io.input.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrimmerTest {
  @Property(tries = 300, seed = "1")
  void theTableFindsWhatAScanDoes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder read =
        new StringBuilder(
            Genomes.random(random, random.nextInt(60))
                + KnownAdapters.ADAPTERS.get(random.nextInt(6))
                + "ACGT");
    random
        .ints(random.nextInt(6), 0, read.length() - 6)
        .forEach(
            at ->
                read.replace(
                    at,
                    at + random.nextInt(2),
                    Genomes.random(random, random.nextInt(2), "ACGTN")));
    byte[] bases =
        sequence(read.substring(0, Math.max(0, read.length() - random.nextInt(24)))).bases();
    int fewest = random.nextInt(6, 13);
    int first =
        IntStream.rangeClosed(0, bases.length - fewest)
            .filter(at -> KnownAdapters.startsAt(bases, at))
            .findFirst()
            .orElse(bases.length);
    boolean nextFitsBetter =
        first < bases.length - fewest
            && KnownAdapters.errorsAt(bases, first + 1) < KnownAdapters.errorsAt(bases, first);
    assertThat(KnownAdapters.start(bases, fewest)).isEqualTo(first + (nextFitsBetter ? 1 : 0));
  }

  @Property(tries = 300, seed = "2")
  void matesGiveTheirFragmentBackWhateverTheAdapterAndTheirLengths(@ForAll long seed) {
    Random random = new Random(seed);
    String fragment = Genomes.random(random, random.nextInt(40, 200));
    List<Sequence> reads =
        Stream.of(fragment, Genomes.reverseComplement(fragment))
            .map(
                strand -> {
                  StringBuilder read = new StringBuilder(strand + Genomes.random(random, 150));
                  read.setCharAt(random.nextInt(40), 'N');
                  return sequence(read.substring(0, random.nextInt(110, 151)));
                })
            .toList();
    assertThat(
            Trimmer.pair(reads.get(0), reads.get(1)).getFirst().stream()
                .map(read -> read.bases().length))
        .isEqualTo(
            reads.stream().map(read -> Math.min(read.bases().length, fragment.length())).toList());
  }

  @Test
  void aRepeatIsNoReadThrough() {
    Random random = new Random(3);
    String end = Genomes.random(random, 30);
    for (String fragment :
        List.of(
            "ACCTG".repeat(80) + "AC",
            Genomes.random(random, 47).repeat(9),
            end + Genomes.random(random, 300) + end)) {
      assertThat(
              Trimmer.pair(
                      sequence(fragment.substring(0, 150)),
                      sequence(Genomes.reverseComplement(fragment).substring(0, 150)))
                  .getLast())
          .allMatch(read -> read.bases().length == 150);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AGATCGGAAGAGCACACGTCTGAAC, 0",
    "CTGTCTCTT, 0",
    "AGATC, 5",
    "GGGGGGGGGGGGGAGGGGGGGG, 0",
    "GGGGGGGGG, 9"
  })
  void aSingleReadLosesAKnownAdapterOrPolyG(String tail, int kept) {
    assertThat(Trimmer.single(sequence("ACCATTACCCATATTCCATTC" + tail), false).getFirst().bases())
        .hasSize(21 + kept);
  }

  private static Sequence sequence(String bases) {
    return new Sequence("r", bases.getBytes(StandardCharsets.US_ASCII), new byte[0]);
  }
}
