package bio.burrow.align.junction;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** What some reads have shown in the first pass. */
public final class JunctionEvidence {
  /** One entry for each read that crosses an intron with room on both sides. */
  final LongArrayList introns = new LongArrayList();

  /** The start and the end of each aligned stretch, in turn. */
  final LongArrayList blocks = new LongArrayList();

  public void addIntron(long start, long end) {
    introns.add(Intron.of(start, end));
  }

  public void addBlock(long start, long end) {
    blocks.add(start);
    blocks.add(end);
  }
}
