package bio.burrow.reads;

import bio.burrow.index.input.Sequence;
import java.util.List;

/**
 * A read, and what else of its input record goes into the output.
 *
 * @param failsChecks whether the sequencer's quality control has rejected it
 */
public record InputRead(Sequence sequence, List<Tag> tags, boolean failsChecks) {
  public InputRead(Sequence sequence) {
    this(sequence, List.of(), false);
  }
}
