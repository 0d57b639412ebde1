package bio.burrow.run.collect;

import bio.burrow.genes.Annotation;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import htsjdk.samtools.SAMFileHeader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a collector is told of its job.
 *
 * @param sample the SM that the read groups share, or else what an output's name says
 * @param outputs those of all plans, open
 * @param collectors those that come before it in the list
 */
public record JobContext(
    SAMFileHeader header,
    Reference reference,
    Annotation annotation,
    RunDescription run,
    String sample,
    Map<Path, OutputStream> outputs,
    List<Collector> collectors,
    int threads,
    Observer observer) {
  /** One of the outputs of its plan. What is written for null is dropped. */
  public OutputStream output(@Nullable Path file) {
    return file == null
        ? OutputStream.nullOutputStream()
        : Objects.requireNonNull(outputs.get(file));
  }

  public <T extends Collector> Optional<T> earlier(Class<T> kind) {
    return collectors.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
