package bio.burrow.repeats.tandem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bio.burrow.align.Reads;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TandemFinderTest {
  @Property(tries = 300, seed = "1")
  void aMotifIsNamedAsByTryingEveryRotation(@ForAll long seed) {
    Random random = new Random(seed);
    String root = Genomes.random(random, 1 + random.nextInt(9), "AAACT");
    assertThat(Motifs.name(Motifs.primitiveRoot(codes(root.repeat(1 + random.nextInt(3))))))
        .isEqualTo(nameOf(root));
  }

  @Property(tries = 60, seed = "2")
  void anExactArrayBetweenGapsIsReportedAsItIs(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String unit = Genomes.random(random, 1 + random.nextInt(random.nextBoolean() ? 10 : 500));
    int length = Math.max(25, 2 * unit.length()) + random.nextInt(900);
    String array = unit.repeat(1 + length / unit.length()).substring(0, length);

    assertThat(find("ACGN" + array + "NT"))
        .containsExactly(new TandemArray(5, 5 + length, nameOf(unit), 2L * length, 1));
  }

  @Property(tries = 60, seed = "3")
  void everyExactRunThatBruteForceFindsIsCovered(@ForAll long seed) throws IOException {
    String text = String.join("", Genomes.awkward(new Random(seed), 300));
    BitSet covered = new BitSet();
    for (TandemArray array : find(text)) {
      covered.set((int) array.start() - 1, (int) array.end() - 1);
      assertThat(text.substring((int) array.start() - 1, (int) array.end() - 1))
          .matches("[ACGT]{25,}");
    }
    for (int period = 1; period <= TandemFinder.MAX_PERIOD; period++) {
      for (int start = 0, end; start + period < text.length(); start = end - period + 1) {
        end = start + period;
        while (end < text.length() && text.charAt(end) == text.charAt(end - period)) {
          end++;
        }
        if (end - start >= Math.max(25, 2 * period)
            && text.substring(start, end).matches("[ACGT]*")) {
          assertThat(covered.get(start, end).cardinality())
              .as("period %d at %d", period, start)
              .isGreaterThan((end - start) * 3 / 4);
        }
      }
    }
  }

  /** The longest crosses from one piece of the scan into the next. */
  @ParameterizedTest
  @CsvSource({"CA, 100", "AATGG, 120000", "TTAGGGTTCGCATAGCCATGACTTGACCAGTCAAGTC, 40"})
  void anImperfectArrayIsOneWithItsTrueMotif(String unit, int copies) throws IOException {
    Random random = new Random(4);
    String array = Reads.mutate(random, unit.repeat(copies), 0.05).replace('N', 'A');

    List<TandemArray> found =
        find(Genomes.random(random, 20_000) + array + Genomes.random(random, 20_000));

    assertThat(found).hasSize(1);
    assertThat(found.getFirst().motif()).isEqualTo(nameOf(unit));
    assertThat(found.getFirst().start()).isCloseTo(20_001, within(15L));
    assertThat(found.getFirst().end()).isCloseTo(20_001 + array.length(), within(15L));
    assertThat(found.getFirst().purity()).isBetween(0.92, 0.99);
  }

  @Property(tries = 100, seed = "5")
  void theBandedAlignmentScoresAsAFullMatrixDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String unit = Genomes.random(random, 1 + random.nextInt(30));
    byte[] text =
        codes(Reads.mutate(random, unit.repeat(1 + 150 / unit.length()), 0.03).replace('N', 'A'));
    byte[] motif = codes(unit);
    Votes votes = new Votes(motif);

    new MotifAligner(text, MotifAligner.ERROR).extend(0, text.length, votes);

    int[] row =
        IntStream.range(0, 2 * text.length).map(column -> -MotifAligner.ERROR * column).toArray();
    int best = 0;
    for (byte code : text) {
      int[] above = row.clone();
      row[0] -= MotifAligner.ERROR;
      for (int column = 1; column < row.length; column++) {
        int pair =
            code == motif[(column - 1) % motif.length] ? MotifAligner.MATCH : -MotifAligner.ERROR;
        row[column] =
            Math.max(
                above[column - 1] + pair,
                Math.max(above[column], row[column - 1]) - MotifAligner.ERROR);
        best = Math.max(best, row[column]);
      }
    }
    assertThat(votes.score()).isEqualTo(best);
  }

  private static List<TandemArray> find(String contig) throws IOException {
    return TandemFinder.find(Genomes.load(Genomes.fasta(List.of(contig))), 2, Observer.SILENT);
  }

  private static String nameOf(String unit) {
    int period = (unit + unit).indexOf(unit, 1);
    return Stream.of(unit, Genomes.reverseComplement(unit))
        .flatMap(
            strand ->
                IntStream.range(0, period)
                    .mapToObj(i -> (strand + strand).substring(i, i + period)))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static byte[] codes(String bases) {
    byte[] codes = new byte[bases.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Bases.code((byte) bases.charAt(i));
    }
    return codes;
  }
}
