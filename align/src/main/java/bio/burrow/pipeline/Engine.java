package bio.burrow.pipeline;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.bisulfite.BisulfiteAligner;
import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Work;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.work.FileException;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * An index, and the aligners that serve it with one preset. Any number of runs may share it, and an
 * aligner's warm buffers pass from one to the next.
 */
public final class Engine {
  /** Something to do with an aligner, which charges the given work. */
  interface Job<T> {
    T run(ReadAligner aligner, Work work) throws IOException;
  }

  private record Idle(ReadAligner aligner, Work work) {}

  private final Genome genome;
  private final Protocol protocol;
  private final Preset preset;
  private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();

  public Engine(GenomeIndex index, AltContigs alts, Preset preset) {
    this(Genome.of(index, alts), preset, Protocol.DIRECTIONAL);
  }

  /** The protocol matters only for a converted genome. */
  public Engine(Genome genome, Preset preset, Protocol protocol) {
    this.genome = genome;
    this.preset = preset;
    this.protocol = protocol;
  }

  public Reference reference() {
    return genome.projection().truth();
  }

  /** A header with the contigs, and nothing else. */
  public SAMFileHeader newHeader() throws FileException {
    return SamHeaders.of(reference(), genome.index().file(), alts());
  }

  AltContigs alts() {
    return genome.trueAlts();
  }

  boolean isConverted() {
    return genome.projection().isConverted();
  }

  Protocol protocol() {
    return protocol;
  }

  Preset preset() {
    return preset;
  }

  /** Lends an aligner, and adds its work to a total. One that has failed is not taken back. */
  <T> T lend(Work total, Job<T> job) throws IOException {
    Idle lent = Objects.requireNonNullElseGet(idle.poll(), this::newAligner);
    lent.work.startLap();
    T result = job.run(lent.aligner, lent.work);
    total.takeFrom(lent.work);
    idle.push(lent);
    return result;
  }

  private Idle newAligner() {
    Work work = new Work();
    BatchAligner aligner = new BatchAligner(genome, preset, work);
    return new Idle(
        isConverted() ? new BisulfiteAligner(aligner, protocol, preset.scoring()) : aligner, work);
  }
}
