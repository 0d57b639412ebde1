package bio.burrow.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GlobalAlignerTest {
  private static final int NONE = -1_000_000;

  @Property(tries = 300, seed = "1")
  void itsPathScoresTheBestOfAllInTheBand(@ForAll long seed) {
    Random random = new Random(seed);
    Scoring scoring =
        new Scoring(
            4,
            8,
            new Scoring.Gap(8, 4, 26, 1),
            new Scoring.Gap(12, 3, 30, 1),
            new Scoring.Clips(5, 5));
    byte[] query = codes(random);
    byte[] target = codes(random);
    int shift = target.length - query.length;
    int low = Math.min(0, shift) - 1 - random.nextInt(12);
    int high = Math.max(0, shift) + 1 + random.nextInt(12);
    Cigar path = GlobalAligner.align(scoring, query, target, low, high);
    int row = 0;
    int column = 0;
    int score = 0;
    for (int i = 0; i < path.size(); i++) {
      for (int step = 0; path.isPaired(i) && step < path.length(i); step++) {
        score += scoring.pair(query[row + step], target[column + step]);
      }
      score -= scoring.shift(path.targetLength(i) - path.queryLength(i));
      row += path.queryLength(i);
      column += path.targetLength(i);
    }
    assertThat(List.of(row, column, score))
        .containsExactly(query.length, target.length, plain(scoring, query, target, low, high));
  }

  private static byte[] codes(Random random) {
    byte[] codes = new byte[random.nextInt(45)];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) random.nextInt(random.nextInt(20) == 0 ? 5 : 2);
    }
    return codes;
  }

  /** Tries every length of gap at every cell. */
  private static int plain(Scoring scoring, byte[] query, byte[] target, int low, int high) {
    int[][] best = new int[query.length + 1][target.length + 1];
    for (int row = 0; row <= query.length; row++) {
      for (int column = 0; column <= target.length; column++) {
        int score = row + column == 0 ? 0 : NONE;
        if (row > 0 && column > 0) {
          score = best[row - 1][column - 1] + scoring.pair(query[row - 1], target[column - 1]);
        }
        for (int gap = 1; gap <= column; gap++) {
          score = Math.max(score, best[row][column - gap] - scoring.shift(gap));
        }
        for (int gap = 1; gap <= row; gap++) {
          score = Math.max(score, best[row - gap][column] - scoring.shift(-gap));
        }
        best[row][column] = column - row < low || column - row > high ? NONE : score;
      }
    }
    return best[query.length][target.length];
  }
}
