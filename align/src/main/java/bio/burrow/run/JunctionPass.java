package bio.burrow.run;

import bio.burrow.align.junction.JunctionCounts;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Profile;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ReadBatch;
import bio.burrow.reads.ReadSource;
import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The first pass over reads of RNA, which finds their introns. It takes all reads, whatever the
 * chunk, so that no record depends on their order.
 */
public final class JunctionPass {
  private JunctionPass() {}

  /** Reads the source to its end. */
  public static Junctions run(
      Engine engine, ReadSource source, Stages stages, Workers workers, Observer observer)
      throws IOException {
    record Result(ReadBatch reads, long position, JunctionEvidence evidence) {}

    JunctionCounts counts = new JunctionCounts(engine.reference());
    Queue<ReadBatch> spare = new ConcurrentLinkedQueue<>();
    Profile work = new Profile();
    try (OrderedPool<Result> pool =
        new OrderedPool<>(
            workers,
            result -> {
              counts.add(result.evidence);
              spare.add(result.reads);
              observer.progress("finding junctions", result.position, source.size());
            })) {
      for (ReadBatch next = source.newBatch();
          next.refill();
          next = Objects.requireNonNullElseGet(spare.poll(), source::newBatch)) {
        ReadBatch reads = next;
        long position = source.position();
        pool.submit(
            () ->
                engine.withAligner(
                    work,
                    (aligner, own) ->
                        new Result(
                            reads,
                            position,
                            new TemplateAligner(
                                    aligner,
                                    engine.preset().scoring(),
                                    stages.readSteps(),
                                    Set.of())
                                .seekJunctions(reads.parse(), engine.annotatedJunctions()))));
      }
      pool.drain();
    }
    return counts.with(engine.annotatedJunctions());
  }
}
