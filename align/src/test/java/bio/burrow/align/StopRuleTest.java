package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.mapq.FeatureExtractor;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.dp.Scoring;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopRuleTest {
  private static final int LENGTH = 100;

  @ParameterizedTest
  @CsvSource({
    // aligned bases, score, exhausted windows, rounds, verdict
    "100, 100, 2, 1, PROVEN",
    "100, 100, 1, 1, MAY_HIDE",
    "100, 95, 2, 1, MAY_HIDE",
    "100, 95, 3, 1, PROVEN",
    "84, 79, 7, 1, CLIPPED_END",
    "84, 79, 7, 2, PROVEN",
    "100, 70, 7, 1, MAY_HIDE",
    "100, 70, 7, 2, UNLIKELY",
    "100, 70, 1, 2, MAY_HIDE"
  })
  void aReadLeavesOnProofOrOnceSeedsHaveCoveredIt(
      int aligned, int score, int windows, int rounds, StopDecision expected) {
    assertThat(rule(false).alone(read(aligned, score, windows, rounds))).isEqualTo(expected);
  }

  @Test
  void someReadsNeedNoWeighing() {
    assertThat(rule(false).alone(Reads.state("A".repeat(LENGTH)))).isEqualTo(StopDecision.NO_HIT);
    assertThat(rule(false).alone(Reads.state("A".repeat(601)))).isEqualTo(StopDecision.LONG_READ);
    assertThat(rule(true).alone(read(LENGTH, LENGTH, 7, 1))).isEqualTo(StopDecision.THOROUGH);
  }

  @Test
  void aSureMateSettlesAReadThatCouldNotStopAlone() {
    Preset preset = Preset.scoredBy(Scoring.DEFAULT).build();
    Pairing pairing = new Pairing(InsertModel.around(300, 30), preset.pairing(), Scoring.DEFAULT);
    ReadState read = read(LENGTH, LENGTH, 1, 1);
    ReadState mate = read(LENGTH, LENGTH, 5, 1);
    MutableHit mateHit = mate.candidates().hits().getFirst();
    mateHit.reset(true, 0, 1200, 0, LENGTH);

    assertThat(rule(false).paired(read, mate, pairing.choose(read, mate), pairing))
        .isEqualTo(StopDecision.PROVEN);
    mateHit.reset(true, 0, 9000, 0, LENGTH);
    assertThat(rule(false).paired(read, mate, pairing.choose(read, mate), pairing))
        .isEqualTo(StopDecision.MAY_HIDE);
  }

  @ParameterizedTest
  @CsvSource({
    // the mate's aligned bases and score, exhausted windows, rounds, divergence, given up
    "20, 10, 8, 3, 0, true",
    "20, 10, 8, 3, 1, false",
    "20, 10, 8, 2, 0, false",
    "20, 10, 2, 3, 0, false",
    "100, 100, 8, 3, 0, false"
  })
  void aPairIsGivenUpOnlyIfBothReadsAreLostAndWellSearchedInACloseSample(
      int aligned, int score, int windows, int rounds, double percent, boolean expected) {
    Preset preset = Preset.scoredBy(Scoring.DEFAULT).build();
    Pairing pairing = new Pairing(InsertModel.around(300, 30), preset.pairing(), Scoring.DEFAULT);
    ReadState read = read(20, 10, 8, 3, Divergence.ofPercent(percent));
    ReadState mate = read(aligned, score, windows, rounds, Divergence.ofPercent(percent));
    mate.candidates().hits().getFirst().reset(true, 0, 9000, 0, aligned);
    Pairing.Choice choice = pairing.choose(read, mate);

    assertThat(
            rule(false).seemsToHaveNoLocus(read, mate, choice, pairing)
                && rule(false).hasHadDenseSeeds(read)
                && rule(false).hasHadDenseSeeds(mate))
        .isEqualTo(expected);
    assertThat(rule(true).seemsToHaveNoLocus(read, mate, choice, pairing)).isFalse();
  }

  private static StopRule rule(boolean thorough) {
    Preset preset =
        Preset.scoredBy(Scoring.DEFAULT)
            .report(
                new ReportOptions(
                    0, true, 0, ReportOptions.Alternatives.USUAL, false, false, false),
                thorough)
            .build();
    return new StopRule(
        preset.stopping(),
        new FeatureExtractor(Scoring.DEFAULT, preset.features(), preset.margins(), 1 << 20, 2),
        preset.mapq());
  }

  private static ReadState read(int aligned, int score, int windows, int rounds) {
    return read(aligned, score, windows, rounds, Divergence.CLOSE);
  }

  private static ReadState read(
      int aligned, int score, int windows, int rounds, Divergence divergence) {
    ReadState read = Reads.state("ACGT".repeat(LENGTH / 4), divergence);
    MutableHit hit = new MutableHit();
    hit.reset(false, 0, 1000, 0, aligned);
    hit.setScore(score * Scoring.DEFAULT.match());
    read.candidates().enter(hit);
    read.candidates().chooseBest();
    IntStream.range(0, windows).forEach(i -> read.exhaust(false, 12 * i, 12 * i + 12));
    IntStream.range(0, rounds).forEach(i -> read.countRound());
    return read;
  }
}
