package bio.burrow.align.report;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;

/** Turns a chosen hit into the alignment that is reported. One serves one thread. */
public interface AlignmentBuilder {
  Alignment build(Query query, Hit hit);
}
