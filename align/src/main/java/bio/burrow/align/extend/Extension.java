package bio.burrow.align.extend;

import bio.burrow.align.model.ReadHits;
import java.util.List;

/**
 * A stage that changes the hits of some reads, and leaves them ranked. Most use up anchors to do
 * so.
 */
public interface Extension {
  void extend(List<? extends ReadHits.ForExtending> reads);
}
