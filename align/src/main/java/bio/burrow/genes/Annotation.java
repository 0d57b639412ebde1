package bio.burrow.genes;

import bio.burrow.index.bits.Intervals;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import it.unimi.dsi.fastutil.longs.Long2ByteMap;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Genes, and which of them have an exon in a range. The exons' bounds cut the genome into pieces,
 * and each piece lists its genes, so a query costs a rank and its answers.
 */
public final class Annotation {
  public static final Annotation NONE =
      new Annotation(List.of(), List.of(), new Long2ByteOpenHashMap());

  private final List<String> ids;
  private final List<Gene> genes;
  private final Long2ByteMap introns;
  private final SortedPositions bounds;
  private final SortedPositions spans;

  /**
   * Piece i follows bound i. Its genes are the members from its first one up to that of the next
   * piece.
   */
  private final int[] firstMembers;

  private final int[] members;

  Annotation(List<String> ids, List<Gene> genes, Long2ByteMap introns) {
    this.ids = ids;
    this.genes = genes;
    this.introns = introns;
    bounds =
        new SortedPositions(
            genes.stream()
                .flatMapToLong(gene -> Arrays.stream(gene.exons()))
                .sorted()
                .distinct()
                .toArray());
    spans =
        new SortedPositions(
            Intervals.union(
                LongArrayList.toList(
                    genes.stream()
                        .flatMapToLong(
                            gene ->
                                LongStream.of(
                                    gene.exons()[0], gene.exons()[gene.exons().length - 1])))));
    firstMembers = new int[bounds.size() + 1];
    genes.forEach(gene -> piecesOf(gene).forEach(piece -> firstMembers[piece]++));
    Arrays.parallelPrefix(firstMembers, Integer::sum);
    members = new int[firstMembers[bounds.size()]];
    for (int i = 0; i < genes.size(); i++) {
      int gene = i;
      piecesOf(genes.get(i)).forEach(piece -> members[--firstMembers[piece]] = gene);
    }
  }

  /** That of a GTF or GFF3 file, plain or compressed, or none for null. */
  public static Annotation read(@Nullable Path file, Reference reference, Observer observer)
      throws IOException {
    if (file == null) {
      return NONE;
    }
    try (ByteSource source = ByteSource.open(file)) {
      return new AnnotationReader(source.name(), reference).read(source, observer);
    }
  }

  /** By a gene's number, in the order of the file. */
  public List<String> ids() {
    return ids;
  }

  public List<Gene> genes() {
    return genes;
  }

  /** The strand of each {@link bio.burrow.align.junction.Intron}. */
  public Long2ByteMap introns() {
    return introns;
  }

  /**
   * Gives the index among {@link #genes} of each that has an exon in a range, perhaps more than
   * once.
   */
  public void forEachGene(long start, long end, IntConsumer action) {
    for (int i = firstMembers[Math.max(0, bounds.rank(start + 1) - 1)],
            limit = firstMembers[bounds.rank(end)];
        i < limit;
        i++) {
      action.accept(members[i]);
    }
  }

  /** Whether a position lies between the ends of a gene. */
  public boolean isInGene(long position) {
    return spans.rank(position + 1) % 2 == 1;
  }

  private IntStream piecesOf(Gene gene) {
    return IntStream.range(0, gene.exons().length / 2)
        .flatMap(
            exon ->
                IntStream.range(
                    bounds.rank(gene.exons()[2 * exon]), bounds.rank(gene.exons()[2 * exon + 1])));
  }
}
