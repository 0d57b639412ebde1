package bio.burrow.align.bisulfite;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.GroupModel;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.TrainingSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tells an aligner how to convert each read. In a non-directional library that is a guess, which
 * fails where most cytosines are methylated, so a template that aligns poorly is tried the other
 * way too.
 */
public final class BisulfiteAligner implements ReadAligner {
  /** A template with this share of a perfect score would gain next to nothing. */
  private static final double GOOD_SHARE = 0.96;

  /** One attempt at the templates of some numbers. */
  private interface Attempt {
    List<AlignedRead> align(
        List<Sequence> reads, IntFunction<Conversion> conversions, List<Integer> numbers);
  }

  private final BatchAligner aligner;
  private final Protocol protocol;
  private final int match;

  public BisulfiteAligner(BatchAligner aligner, Protocol protocol, Scoring scoring) {
    this.aligner = aligner;
    this.protocol = protocol;
    this.match = scoring.shown(scoring.match());
  }

  @Override
  public List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(
        reads,
        1,
        (some, conversions, numbers) ->
            aligner.alignSingles(
                some, conversions, numbers.stream().map(models::get).toList(), explained));
  }

  @Override
  public List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(
        reads,
        2,
        (some, conversions, numbers) ->
            aligner.alignPairs(
                some, conversions, numbers.stream().map(models::get).toList(), explained));
  }

  @Override
  public List<TrainingSample> sample(List<Sequence> reads, int readsOfEach) {
    return aligner.sample(reads, guesses(reads, readsOfEach), readsOfEach);
  }

  private List<AlignedRead> align(List<Sequence> reads, int readsOfEach, Attempt attempt) {
    List<Integer> all = IntStream.range(0, reads.size() / readsOfEach).boxed().toList();
    List<AlignedRead> aligned = attempt.align(reads, guesses(reads, readsOfEach), all);
    if (protocol != Protocol.NON_DIRECTIONAL) {
      return aligned;
    }
    List<Integer> poor =
        all.stream().filter(number -> isPoor(template(aligned, number, readsOfEach))).toList();
    List<Sequence> again =
        poor.stream().flatMap(number -> template(reads, number, readsOfEach).stream()).toList();
    IntFunction<Conversion> guessed = guesses(again, readsOfEach);
    List<AlignedRead> others = attempt.align(again, read -> guessed.apply(read).opposite(), poor);
    for (int i = 0; i < poor.size(); i++) {
      List<AlignedRead> first = template(aligned, poor.get(i), readsOfEach);
      List<AlignedRead> second = template(others, i, readsOfEach);
      if (score(second) > score(first)) {
        Collections.copy(first, second);
      }
    }
    return aligned;
  }

  private IntFunction<Conversion> guesses(List<Sequence> reads, int readsOfEach) {
    return read -> {
      Conversion first = protocol.ofFirst(template(reads, read / readsOfEach, readsOfEach));
      return read % readsOfEach == 0 ? first : first.opposite();
    };
  }

  private static <T> List<T> template(List<T> reads, int number, int readsOfEach) {
    return reads.subList(number * readsOfEach, (number + 1) * readsOfEach);
  }

  private boolean isPoor(List<AlignedRead> template) {
    return score(template)
        < GOOD_SHARE * match * template.stream().mapToInt(read -> read.read().bases().length).sum();
  }

  private static int score(List<AlignedRead> template) {
    return template.stream().mapToInt(AlignedRead::score).sum();
  }
}
