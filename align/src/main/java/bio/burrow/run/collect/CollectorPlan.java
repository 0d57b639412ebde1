package bio.burrow.run.collect;

import bio.burrow.sam.sort.Sorting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a collector needs, which a job knows before it does any work.
 *
 * @param outputs the files that it writes
 * @param memoryEighths its share of --memory
 */
public record CollectorPlan(List<Path> outputs, int memoryEighths, Opener opener) {
  /** Starts the collector, with its share of memory and a folder for the rest. */
  public interface Opener {
    Collector open(JobContext job, Sorting room) throws IOException;
  }
}
