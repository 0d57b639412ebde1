package bio.burrow.align;

import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;

/** What is known of a read group. Beside the reads of a template, only this decides its records. */
public record GroupModel(InsertModel inserts, Divergence divergence, Junctions junctions) {
  public GroupModel(InsertModel inserts, Divergence divergence) {
    this(inserts, divergence, Junctions.NONE);
  }
}
