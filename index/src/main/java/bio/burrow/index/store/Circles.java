package bio.burrow.index.store;

import bio.burrow.index.reference.Contig;
import bio.burrow.io.FileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Marks the contigs that --circular names. */
public final class Circles {
  private Circles() {}

  /** Takes over an index, and marks the contigs of these names as circular. */
  public static GenomeIndex mark(GenomeIndex index, List<String> names, Path genome)
      throws FileException {
    Set<String> missing = new LinkedHashSet<>(names);
    List<Contig> contigs = index.reference().contigs();
    BitSet numbers = new BitSet();
    for (int i = 0; !missing.isEmpty() && i < contigs.size(); i++) {
      numbers.set(i, missing.remove(contigs.get(i).name()));
    }
    if (!missing.isEmpty()) {
      index.close();
      throw new FileException(
          genome, "has no contig '" + missing.iterator().next() + "', which --circular names");
    }
    return index.withCircles(numbers);
  }
}
