package bio.burrow.reads;

import bio.burrow.io.input.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A single read, or the two of a pair.
 *
 * @param group the pairs of one group share an insert size; it is empty for all of a FASTQ file
 */
public record Template(InputRead first, @Nullable InputRead second, String group) {
  public List<Sequence> sequences() {
    return second == null
        ? List.of(first.sequence())
        : List.of(first.sequence(), second.sequence());
  }
}
