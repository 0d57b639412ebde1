package bio.burrow.repeats.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.EightBytes;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DropAlignerTest {
  private static final int NEVER = -1 << 20;

  @Property(tries = 150, seed = "1")
  void aCopyScoresWhatAFullMatrixGives(@ForAll long seed) {
    Random random = new Random(seed);
    String consensus = Genomes.random(random, random.nextInt(20, 150));
    StringBuilder copy = new StringBuilder(consensus);
    for (int at = copy.length() - 15; at > 10; at -= random.nextInt(6, 40)) {
      copy.replace(at, at + random.nextInt(4), Genomes.random(random, random.nextInt(4)));
    }
    byte[] query = codes(consensus);
    byte[] text = codes(copy.toString());
    boolean leftwards = random.nextBoolean();
    Tract tract = Tract.of(leftwards ? EightBytes.reversed(text) : text);
    Probe probe =
        Probe.of(List.<byte[]>of(leftwards ? EightBytes.reversed(query) : query)).getFirst();
    Match match =
        new DropAligner()
            .align(probe, leftwards ? query.length : 0, tract, leftwards ? text.length : 0);
    int[] matches = new int[4];
    for (int column = 0, at = match.start(), offset = match.from();
        column < match.path().length;
        column++) {
      matches[tract.code(at)] +=
          match.path()[column] == Match.PAIR && tract.code(at) == probe.codes()[offset] ? 1 : 0;
      at += match.path()[column] == Match.DELETED ? 0 : 1;
      offset += match.path()[column] == Match.INSERTED ? 0 : 1;
    }
    assertThat(match.score() + Scores.monotony(matches)).isEqualTo(bestFromTheStart(query, text));
  }

  @Property(tries = 100, seed = "2")
  void aFlankScoresAsItsBasesDo(@ForAll long one, @ForAll long other) {
    int[] halves = new int[2];
    for (int at = 0; at < 32; at++) {
      halves[at / 16] += Scores.PAIRS[(int) (one >>> 2 * at & 3)][(int) (other >>> 2 * at & 3)];
    }
    assertThat(Scores.ofFlank((int) (one ^ other), (int) ((one ^ other) >>> 32)))
        .isEqualTo(Math.max(0, Math.max(halves[0], halves[0] + halves[1])));
  }

  /** Every gap is tried at every length. */
  private static int bestFromTheStart(byte[] query, byte[] text) {
    int[][] scores = new int[text.length + 1][query.length + 1];
    int best = 0;
    for (int row = 0; row <= text.length; row++) {
      for (int column = row == 0 ? 1 : 0; column <= query.length; column++) {
        int score =
            row == 0 || column == 0
                ? NEVER
                : scores[row - 1][column - 1] + Scores.PAIRS[text[row - 1]][query[column - 1]];
        for (int gap = 1; gap <= Math.max(row, column); gap++) {
          int before =
              Math.max(
                  gap <= row ? scores[row - gap][column] : NEVER,
                  gap <= column ? scores[row][column - gap] : NEVER);
          score = Math.max(score, before - Scores.GAP_OPEN - gap * Scores.GAP_BASE);
        }
        scores[row][column] = score;
        best = Math.max(best, score);
      }
    }
    return best;
  }

  private static byte[] codes(String letters) {
    byte[] codes = new byte[letters.length()];
    for (int at = 0; at < codes.length; at++) {
      codes[at] = Bases.code((byte) letters.charAt(at));
    }
    return codes;
  }
}
