package bio.burrow.align.alt;

import bio.burrow.align.extend.Extender;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.ReadState;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.List;

/**
 * Extends the anchors that seeding found on ALT contigs. They come last and apart, so that they
 * sway no choice on the primary assembly. It costs one more extension for each read that has any.
 */
public final class AltSearch {
  private final Extender shortReads;
  private final Extension longReads;
  private final Extension finisher;
  private final Pool<ReadState> twins;
  private final List<ReadState> shortTwins = new ArrayList<>();

  public AltSearch(Scoring scoring, Extender shortReads, Extension longReads, Extension finisher) {
    this.finisher = finisher;
    this.shortReads = shortReads;
    this.longReads = longReads;
    this.twins = new Pool<>(() -> new ReadState(scoring));
  }

  /**
   * Gives each read with such anchors its {@link ReadState#withAlts}, which lasts until the next
   * call.
   */
  public void search(List<ReadState> reads) {
    twins.releaseAll();
    shortTwins.clear();
    for (ReadState read : reads) {
      if (read.hasAltAnchors()) {
        ReadState twin = twins.take();
        read.trace().begins("ALT contigs");
        read.forkAlts(twin);
        if (twin.query().isLong()) {
          longReads.extend(List.of(twin));
          finisher.extend(List.of(twin));
        } else {
          shortTwins.add(twin);
        }
      }
    }
    shortReads.extend(shortTwins);
    for (ReadState twin : shortTwins) {
      Hit best = twin.hits().best();
      if (best != null) {
        shortReads.planProofs(twin, best);
      }
    }
    shortReads.solveProofs();
    finisher.extend(shortTwins);
    reads.forEach(ReadState::joinAlts);
  }
}
