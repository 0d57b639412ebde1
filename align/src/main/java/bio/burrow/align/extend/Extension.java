package bio.burrow.align.extend;

import bio.burrow.align.model.Findings;
import java.util.List;

/** The stage that uses up the anchors of some reads, and leaves their hits ranked. */
public interface Extension {
  void extend(List<? extends Findings.ForExtending> reads);
}
