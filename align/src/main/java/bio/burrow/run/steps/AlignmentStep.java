package bio.burrow.run.steps;

import bio.burrow.align.report.AlignedRead;
import java.util.List;

/**
 * Changes the alignments of a template's one or two reads. Any number of threads may call it at
 * once.
 */
public interface AlignmentStep {
  List<AlignedRead> apply(List<AlignedRead> reads);
}
