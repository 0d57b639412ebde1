package bio.burrow.sam;

import bio.burrow.index.input.Sequence;
import java.util.List;

/**
 * A read, and what else of its input record goes into the output.
 *
 * @param failsChecks whether the sequencer's quality control has rejected it
 */
public record Read(Sequence sequence, List<Tag> tags, boolean failsChecks) {
  public Read(Sequence sequence) {
    this(sequence, List.of(), false);
  }
}
