package bio.burrow.bench;

import bio.burrow.align.Preset;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.align.seed.Seeder;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One round of seeding for a read of 150 bases: packing it, searching and locating. */
@State(Scope.Thread)
public class SeedingBenchmark {
  /** Which of the rounds, from the lightest. */
  @Param({"0", "1", "2"})
  public int round;

  private final SeedOptions options = Preset.scoredBy(Scoring.DEFAULT).build().seeding();
  private final List<ReadState> states =
      Stream.generate(() -> new ReadState(Scoring.DEFAULT)).limit(Workload.BATCH).toList();
  private @Nullable Seeder seeder;

  /** JMH makes one for each run. */
  public SeedingBenchmark() {}

  @Benchmark
  @OperationsPerInvocation(Workload.BATCH)
  public List<ReadState> seed(Workload workload) {
    if (seeder == null) {
      seeder = new Seeder(workload.index(), AltContigs.NONE, options, new Profile());
    }
    List<Sequence> reads = workload.nextBatch();
    for (int i = 0; i < reads.size(); i++) {
      states.get(i).reset(reads.get(i), Conversion.NONE, Divergence.CLOSE, Trace.OFF);
    }
    seeder.seed(states, (SeedRound) options.shortRounds().get(round));
    return states;
  }
}
