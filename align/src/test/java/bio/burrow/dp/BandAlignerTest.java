package bio.burrow.dp;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandAlignerTest {
  private static final int IMPOSSIBLE = -1_000_000;

  @Property(tries = 15, seed = "1")
  void bothKernelsGiveTheSamePathsAndTheScoresOfAFullMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    Scoring scoring =
        random.nextBoolean()
            ? Scoring.DEFAULT
            : new Scoring(
                1 + random.nextInt(2),
                2 + random.nextInt(5),
                gap(random),
                gap(random),
                new Scoring.Clips(random.nextInt(9), random.nextInt(9)));
    List<BandTask> vector = tasks(new Random(seed));
    List<BandTask> scalar = tasks(new Random(seed));
    new BandAligner(scoring, Kernel.VECTOR).solve(vector);
    new BandAligner(scoring, Kernel.SCALAR).solve(scalar);
    for (int i = 0; i < vector.size(); i++) {
      BandTask task = vector.get(i);
      assertThat(task).usingRecursiveComparison().isEqualTo(scalar.get(i));
      assertThat(task.score).isEqualTo(naiveScore(task, scoring));
      if (task.queryEnd > 0) {
        assertThat(pathScore(task, scoring)).isEqualTo(task.score);
      }
    }
  }

  @Property(tries = 8, seed = "2")
  void wideBandsThatKeepNoRowsScoreAsAFullMatrixAndAreTracedIfTheyWin(@ForAll long seed) {
    Random random = new Random(seed);
    List<BandTask> tasks = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      BandTask task = task(codes(Genomes.random(random, 1 + random.nextInt(30), "AACGTN")), 64 + i);
      task.target = codes(Genomes.random(random, task.targetLength(), "ACGT"));
      task.scoreToBeat = naiveScore(task, Scoring.DEFAULT) - (random.nextInt(30) == 0 ? 1 : 0);
      tasks.add(task);
    }
    for (Kernel kernel : List.of(Kernel.VECTOR, Kernel.SCALAR)) {
      for (BandTask task : tasks) {
        task.score = IMPOSSIBLE;
        task.cigar.clear();
      }
      new BandAligner(Scoring.DEFAULT, kernel).solve(tasks);
      for (BandTask task : tasks) {
        assertThat(task.score).isEqualTo(naiveScore(task, Scoring.DEFAULT));
        if (task.isTraced() && task.score > 0) {
          assertThat(pathScore(task, Scoring.DEFAULT)).isEqualTo(task.score);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GATCCGTACGAAAAAATCGGCTAGCTTC, GATCCGTACGAAAAAAAATCGGCTAGCTTC, 10M2D18M",
    "GATCCGTACGCACACATCGGCTAGCTTC, GATCCGTACGCACATCGGCTAGCTTC, 10M2I16M",
    "GATCCGTACGTCGGCTAGCTTA, GATCCGTACGTCGGCTAGCTTC, 22M",
    "GATCCGTACGTCGGCTAGCTGA, GATCCGTACGTCGGCTAGCTTC, 20M"
  })
  void gapsGoLeftAndAnEndIsClippedOnlyIfThatPays(String query, String target, String cigar) {
    BandTask task = task(codes(query), 16);
    System.arraycopy(codes(target), 0, task.target, task.homeDiagonal, target.length());
    new BandAligner(Scoring.DEFAULT, Kernel.VECTOR).solve(List.of(task));
    assertThat(task.cigar).hasToString(cigar);
  }

  /** With unit costs, the score of a fixed alignment is minus the edit distance. */
  @Test
  void workedExampleOfEditDistance() {
    BandTask task = task(codes("ACAC"), 16);
    task.ends = BandTask.Ends.FIXED;
    task.endDiagonal = task.homeDiagonal + 1;
    System.arraycopy(codes("CAACG"), 0, task.target, task.homeDiagonal, 5);
    new BandAligner(
            new Scoring(
                0, 1, new Scoring.Gap(0, 1), new Scoring.Gap(0, 1), new Scoring.Clips(0, 0)),
            Kernel.VECTOR)
        .solve(List.of(task));
    assertThat(task.score).isEqualTo(-3);
  }

  private static Scoring.Gap gap(Random random) {
    return new Scoring.Gap(4 + random.nextInt(4), 1 + random.nextInt(2));
  }

  private static List<BandTask> tasks(Random random) {
    List<BandTask> tasks = new ArrayList<>();
    for (int count = random.nextInt(90); count >= 0; count--) {
      String letters = random.nextBoolean() ? "ACGT" : "AAAAACCN";
      BandTask task =
          task(
              codes(Genomes.random(random, 1 + random.nextInt(90), letters)),
              8 + random.nextInt(40));
      task.ends = BandTask.Ends.values()[random.nextInt(3)];
      task.endDiagonal = task.homeDiagonal + random.nextInt(4);
      task.extraStartClip = random.nextInt(2) * random.nextInt(6);
      task.extraEndClip = random.nextInt(2) * random.nextInt(6);
      int from = task.ends == BandTask.Ends.FREE ? random.nextInt(task.width) : 0;
      int to =
          task.targetLength() - (task.ends == BandTask.Ends.FIXED ? 0 : random.nextInt(task.width));
      for (int at = from, source = from - task.homeDiagonal; at < to; at++, source++) {
        source += random.nextInt(25) == 0 ? random.nextInt(-4, 5) * random.nextInt(1, 6) : 0;
        boolean copied = source >= 0 && source < task.rows && random.nextInt(12) > 0;
        task.target[at] = copied ? task.query[source] : (byte) random.nextInt(5);
      }
      tasks.add(task);
    }
    return tasks;
  }

  private static BandTask task(byte[] query, int width) {
    BandTask task = new BandTask();
    task.query = query;
    task.rows = query.length;
    task.width = width;
    task.homeDiagonal = width / 2;
    task.scoreToBeat = Integer.MIN_VALUE;
    task.target = new byte[task.targetLength()];
    Arrays.fill(task.target, BandTask.WALL);
    return task;
  }

  /** Tries every gap length from every cell, in the plain coordinates of the two sequences. */
  private static int naiveScore(BandTask task, Scoring scoring) {
    boolean free = task.ends == BandTask.Ends.FREE;
    int[][] best = new int[task.rows + 1][task.targetLength() + 1];
    int startClip = scoring.clip() + task.extraStartClip;
    int endClip = scoring.clip() + task.extraEndClip;
    int result = free ? -startClip - endClip : -endClip;
    for (int i = 0; i <= task.rows; i++) {
      Arrays.fill(best[i], IMPOSSIBLE);
      for (int j = i; j < i + task.width; j++) {
        int fixedStart = i == 0 && j == task.homeDiagonal ? 0 : IMPOSSIBLE;
        int start = free ? -Math.min(i, 1) * startClip : fixedStart;
        best[i][j] = Math.max(start, bestStepInto(best, i, j, task, scoring));
        if (i > 0) {
          result = Math.max(result, best[i][j] - (i < task.rows ? endClip : 0));
        }
      }
    }
    return task.ends == BandTask.Ends.FIXED
        ? best[task.rows][task.rows + task.endDiagonal]
        : result;
  }

  private static int bestStepInto(int[][] best, int i, int j, BandTask task, Scoring scoring) {
    int score = IMPOSSIBLE;
    if (i > 0 && task.target[j - 1] != BandTask.WALL) {
      score = best[i - 1][j - 1] + scoring.pair(task.query[i - 1], task.target[j - 1]);
    }
    for (int gap = 1; gap < task.width; gap++) {
      score =
          Math.max(score, gap <= i ? best[i - gap][j] - scoring.insertion().cost(gap) : IMPOSSIBLE);
      score =
          Math.max(score, gap <= j ? best[i][j - gap] - scoring.deletion().cost(gap) : IMPOSSIBLE);
    }
    return score;
  }

  private static int pathScore(BandTask task, Scoring scoring) {
    int score =
        -(task.queryStart > 0 ? scoring.clip() + task.extraStartClip : 0)
            - (task.queryEnd < task.rows ? scoring.clip() + task.extraEndClip : 0);
    int inQuery = task.queryStart;
    int inTarget = task.targetStart;
    for (int i = 0; i < task.cigar.size(); i++) {
      boolean paired = task.cigar.kind(i) == Cigar.MATCH;
      for (int step = 0; paired && step < task.cigar.length(i); step++) {
        score += scoring.pair(task.query[inQuery + step], task.target[inTarget + step]);
      }
      score -= scoring.shift(task.cigar.targetLength(i) - task.cigar.queryLength(i));
      inQuery += task.cigar.queryLength(i);
      inTarget += task.cigar.targetLength(i);
    }
    assertThat(List.of(inQuery, inTarget)).containsExactly(task.queryEnd, task.targetEnd);
    return score;
  }

  private static byte[] codes(String bases) {
    byte[] codes = new byte[bases.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) "ACGTN".indexOf(bases.charAt(i));
    }
    return codes;
  }
}
