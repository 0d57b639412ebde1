package bio.burrow.index.reference;

import java.util.BitSet;

/** The contigs that are other haplotypes of parts of the primary assembly, as in GRCh38. */
public final class AltContigs {
  public static final AltContigs NONE = new AltContigs(new BitSet());

  private final BitSet contigs;

  /** Takes over a set of contig numbers. */
  public AltContigs(BitSet contigs) {
    this.contigs = contigs;
  }

  public boolean isEmpty() {
    return contigs.isEmpty();
  }

  public int count() {
    return contigs.cardinality();
  }

  public boolean has(int contig) {
    return contigs.get(contig);
  }

  /** The same contigs in a genome that has all of its {@code count} contigs once more. */
  public AltContigs twice(int count) {
    BitSet both = (BitSet) contigs.clone();
    contigs.stream().forEach(contig -> both.set(count + contig));
    return new AltContigs(both);
  }
}
