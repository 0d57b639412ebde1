package bio.burrow.reads;

import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * A read, and what else of its input record goes into the output.
 *
 * @param failsChecks whether the sequencer's quality control has rejected it
 * @param header its name and comment as FASTQ has them, one char for each byte, or nothing if that
 *     was not asked for
 */
public record InputRead(Sequence sequence, List<Tag> tags, boolean failsChecks, String header) {
  public InputRead(Sequence sequence) {
    this(sequence, List.of(), false, "");
  }

  /** The same read in another group, or in none for an empty ID. */
  InputRead inGroup(String id) {
    List<Tag> all = new ArrayList<>(tags);
    all.removeIf(tag -> tag.name().equals("RG"));
    if (!id.isEmpty()) {
      all.add(new Tag("RG", id, Tag.Form.PLAIN));
    }
    return new InputRead(sequence, all, failsChecks, header);
  }
}
