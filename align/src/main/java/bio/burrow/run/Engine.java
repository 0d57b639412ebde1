package bio.burrow.run;

import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.align.report.MdCalculator;
import bio.burrow.genes.Annotation;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.AltFile;
import bio.burrow.index.store.Circles;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.AssayOptions;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * A genome's index, and the aligners that serve it with one preset. Any number of jobs may share
 * it, and an aligner's warm buffers pass from one to the next.
 */
public final class Engine implements Closeable {
  /** Something to do with an aligner, which charges the given profile. */
  interface Task<T> {
    T run(ReadAligner aligner, Profile profile) throws IOException;
  }

  private record PooledAligner(ReadAligner aligner, Profile profile) {}

  private final GenomeIndex plain;
  private final Genome genome;
  private final AssayOptions assay;
  private final Preset preset;
  private final Deque<PooledAligner> idle = new ConcurrentLinkedDeque<>();
  private final Annotation annotation;
  private final Junctions annotated;
  private boolean loaded;

  private Engine(
      GenomeIndex plain, Genome genome, AssayOptions assay, Preset preset, Annotation annotation) {
    this.annotation = annotation;
    annotated = Junctions.annotated(annotation.introns());
    this.plain = plain;
    this.genome = genome;
    this.assay = assay;
    this.preset = preset;
  }

  /** Maps the index, which it builds on so many threads if there is none. */
  public static Engine open(AlignerOptions options, int threads, Observer observer)
      throws IOException {
    Preset preset = options.preset();
    IndexFinder finder = IndexFinder.forUser(threads, observer);
    GenomeIndex index =
        Circles.mark(
            finder.open(options.reference()), options.assay().circular(), options.reference());
    try {
      AltContigs alts =
          options.search().ignoresAlts()
              ? AltContigs.NONE
              : AltFile.of(options.reference(), index.reference(), observer);
      Genome genome = Genome.of(index, alts);
      return new Engine(
          index,
          options.assay().isConverted() ? genome.through(finder.openConverted(index)) : genome,
          options.assay(),
          preset,
          Annotation.read(options.assay().annotation(), index.reference(), observer));
    } catch (IOException e) {
      index.close();
      throw e;
    }
  }

  /**
   * Reads the index in and checks it, once. Beside a converted index, only the reference of the
   * plain one is read.
   */
  public synchronized void load(Observer observer) throws IOException {
    if (!loaded) {
      if (assay.isConverted()) {
        plain.checkReference();
      }
      genome.index().load(observer);
      loaded = true;
    }
  }

  public Reference reference() {
    return genome.projection().truth();
  }

  public Annotation annotation() {
    return annotation;
  }

  /** The introns of the annotation. */
  public Junctions annotatedJunctions() {
    return annotated;
  }

  public Preset preset() {
    return preset;
  }

  public MdCalculator mdCalculator() {
    return new MdCalculator(reference(), preset.scoring(), preset.report().explicitMatches());
  }

  /** A header with the contigs, and nothing else. */
  public SAMFileHeader newHeader() throws FileException {
    return SamHeaders.of(reference(), genome.index().file(), alts());
  }

  @Override
  public void close() {
    if (assay.isConverted()) {
      genome.index().close();
    }
    plain.close();
  }

  List<Path> files() {
    return List.of(plain.file(), genome.index().file());
  }

  AltContigs alts() {
    return genome.trueAlts();
  }

  AssayOptions assay() {
    return assay;
  }

  /** Blames the index file if it is cut or replaced meanwhile. */
  void guard(GenomeIndex.Job job) throws IOException {
    plain.guard(job);
  }

  /**
   * Runs a task on an idle aligner, and adds its profile to a total. One that has failed is not
   * used again.
   */
  <T> T withAligner(Profile total, Task<T> task) throws IOException {
    PooledAligner pooled = Objects.requireNonNullElseGet(idle.poll(), this::newAligner);
    pooled.profile.startLap();
    T result = task.run(pooled.aligner, pooled.profile);
    total.takeFrom(pooled.profile);
    idle.push(pooled);
    return result;
  }

  private PooledAligner newAligner() {
    Profile profile = new Profile();
    return new PooledAligner(assay.assay().aligner(genome, preset, profile), profile);
  }
}
