package bio.burrow.run.rna;

import bio.burrow.genes.Annotation;
import bio.burrow.genes.Gene;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * Assigns a template to a gene, by featureCounts' rule (Liao, Smyth and Shi 2014): one base in an
 * exon is enough, and a gene that both mates touch beats one that only one does. It is used again.
 */
final class GeneVotes implements IntConsumer {
  static final int NO_FEATURE = -1;
  static final int AMBIGUOUS = -2;

  private final Annotation annotation;

  /** The index of each gene that is touched, and a bit for each mate that does. */
  private final IntArrayList genes = new IntArrayList();

  private final IntArrayList mates = new IntArrayList();
  private int mate;

  GeneVotes(Annotation annotation) {
    this.annotation = annotation;
  }

  void clear() {
    genes.clear();
    mates.clear();
  }

  void add(long start, long end, boolean isSecond) {
    mate = isSecond ? 2 : 1;
    annotation.forEachGene(start, end, this);
  }

  @Override
  public void accept(int gene) {
    int at = genes.indexOf(gene);
    if (at < 0) {
      genes.add(gene);
      mates.add(mate);
    } else {
      mates.elements()[at] |= mate;
    }
  }

  /** The index of the gene that wins among those on a strand, or among all for 0. */
  int winner(int strand) {
    int best = NO_FEATURE;
    int most = 0;
    for (int i = 0; i < genes.size(); i++) {
      Gene gene = annotation.genes().get(genes.getInt(i));
      int votes = gene.strand() * strand < 0 ? -1 : Integer.bitCount(mates.getInt(i));
      if (votes > most) {
        best = genes.getInt(i);
        most = votes;
      } else if (votes == most
          && best >= 0
          && annotation.genes().get(best).number() != gene.number()) {
        best = AMBIGUOUS;
      }
    }
    return best;
  }

  boolean isRibosomal() {
    for (int i = 0; i < genes.size(); i++) {
      if (annotation.genes().get(genes.getInt(i)).isRibosomal()) {
        return true;
      }
    }
    return false;
  }
}
