package bio.burrow.align.model;

import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What reads are aligned to.
 *
 * @param index the one that is searched
 * @param alts among the searched contigs
 * @param trueAlts among the true ones
 */
public record Genome(
    GenomeIndex index, AltContigs alts, Projection projection, AltContigs trueAlts) {
  public static Genome of(GenomeIndex index, AltContigs alts) {
    return new Genome(index, alts, Projection.plain(index.reference()), alts);
  }

  /** The same genome, searched through its index for bisulfite reads. */
  public Genome through(GenomeIndex converted) {
    Reference truth = projection.truth();
    int count = truth.contigs().size();
    BitSet circles = new BitSet();
    IntStream.range(0, 2 * count)
        .filter(contig -> truth.isCircular(contig % count))
        .forEach(circles::set);
    GenomeIndex searched = converted.withCircles(circles);
    return new Genome(
        searched, trueAlts.twice(count), new Projection(searched.reference(), truth), trueAlts);
  }
}
