package bio.burrow.repeats.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProteinMotifTest {
  private static final String RESIDUES = "ARNDCQEGHILKMFPSTWYV";

  @Property(tries = 60, seed = "1")
  void aMotifScoresWhatTryingEveryGapGives(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = Genomes.random(random, 40, RESIDUES + "xxxx");
    StringBuilder peptide = new StringBuilder(pattern.replace('x', 'A'));
    for (int at = 35; at > 3; at -= random.nextInt(5, 20)) {
      peptide.replace(
          at, at + random.nextInt(4), Genomes.random(random, random.nextInt(4), RESIDUES));
    }
    byte[] residues = new byte[peptide.length()];
    IntStream.range(0, residues.length)
        .forEach(at -> residues[at] = (byte) RESIDUES.indexOf(peptide.charAt(at)));
    ProteinMotif motif = ProteinMotif.of("", "", pattern);
    int[][] cells = new int[residues.length + 1][pattern.length() + 1];
    int best = 0;
    for (int row = 1; row < cells.length; row++) {
      for (int column = 1; column <= pattern.length(); column++) {
        int score =
            Math.max(0, cells[row - 1][column - 1] + motif.scores()[column - 1][residues[row - 1]]);
        for (int gap = 1; gap <= Math.max(row, column); gap++) {
          int before =
              Math.max(
                  gap <= row ? cells[row - gap][column] : 0,
                  gap <= column ? cells[row][column - gap] : 0);
          score = Math.max(score, before - ProteinMotif.GAP_OPEN - gap * ProteinMotif.GAP_RESIDUE);
        }
        cells[row][column] = score;
        best = Math.max(best, score);
      }
    }
    assertThat(motif.align(residues, 0, residues.length).score()).isEqualTo(best);
  }

  @Test
  void randomBasesCodeForNoDomainAndFoldIntoNoRna() {
    byte[] codes = new byte[100_000];
    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, codes.length).forEach(at -> codes[at] = (byte) random.nextInt(4));

    assertThat(DomainFinder.find(codes, 30)).isEmpty();
    assertThat(RnaGenes.cloverleaves(codes) + RnaGenes.ribosomalWords(codes)).isZero();
  }
}
