package bio.burrow.run.steps;

import bio.burrow.io.input.Sequence;
import bio.burrow.reads.adapters.Trimmer;
import java.util.List;

/**
 * Leaves adapters and poly-G tails out of the search.
 *
 * @param endToEnd whether the aligner cannot clip, so that even a remnant of an adapter must go
 */
public record AdapterTrimming(boolean endToEnd) implements ReadStep {
  @Override
  public TrimmedTemplate apply(TrimmedTemplate given) {
    List<Sequence> reads = given.trimmings().getFirst();
    return new TrimmedTemplate(
        given.template(),
        reads.size() == 1
            ? Trimmer.single(reads.getFirst(), endToEnd).stream().map(List::of).toList()
            : Trimmer.pair(reads.getFirst(), reads.getLast()));
  }
}
