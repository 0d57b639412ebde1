package bio.burrow;

import bio.burrow.graph.words.SuffixAutomaton;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.search.IndexedHits;
import bio.burrow.search.Scan;
import bio.burrow.search.genomes.ExactMatch;
import bio.burrow.search.genomes.MatchFinder;
import bio.burrow.search.tree.SuffixTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Finds patterns in a genome, and exact matches with another. Any number of threads may share one.
 * Positions count from 0 within a sequence, and an end is exclusive. A consumer gets its results
 * one at a time and in a fixed order, though maybe on another thread than the caller's.
 */
public final class Searcher implements AutoCloseable {
  /**
   * A place where a pattern matches.
   *
   * @param bases those that matched, on the strand that reads as the pattern
   * @param cigar the pattern against those bases
   */
  public record Hit(
      String sequence,
      long start,
      long end,
      boolean reverse,
      int distance,
      String bases,
      String cigar) {}

  /**
   * Equal bases of the genome and a query. Each start is the leftmost base on the forward strand.
   */
  public record Match(
      String contig,
      long start,
      String querySequence,
      long queryStart,
      long length,
      boolean reverse) {}

  /** Which matches are wanted. */
  public enum MatchKind {
    /** Every match that cannot be extended. */
    MEM,
    /**
     * Those that occur once in the genome's forward strand, and once in their strand of the query.
     */
    MUM,
    /** Those that lie inside no longer one, on the query. */
    SMEM
  }

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final GenomeIndex index;
  private final SuffixTree tree;

  private Searcher(GenomeIndex index) {
    this.index = index;
    this.tree = new SuffixTree(index);
  }

  /**
   * Opens the index of a genome, and builds it first if there is none.
   *
   * @param reference a FASTA file, an index prefix or an index file
   * @throws IOException if a file cannot be read or is not valid; the message names it
   */
  public static Searcher open(Path reference) throws IOException {
    GenomeIndex index = IndexFinder.forUser(CORES, Observer.SILENT).open(reference);
    try {
      index.load(Observer.SILENT);
      return new Searcher(index);
    } catch (IOException e) {
      index.close();
      throw e;
    }
  }

  /** Reports every hit in a FASTA or FASTQ file, with no index. */
  public static void scan(Path sequences, SearchQuery query, Consumer<? super Hit> hits)
      throws IOException {
    try (ByteSource source = ByteSource.open(sequences)) {
      new Scan(List.of(query.pattern()), query.tolerance())
          .run(source, CORES, Observer.SILENT, (pattern, hit) -> hits.accept(published(hit)));
    }
  }

  /** Reports every hit in the genome. */
  public void search(SearchQuery query, Consumer<? super Hit> hits) throws IOException {
    index.guard(
        () ->
            new IndexedHits(index, query.pattern(), query.tolerance())
                .forEach(
                    hit -> {
                      hits.accept(published(hit));
                      return true;
                    }));
  }

  /**
   * Reports the matches of both strands of a FASTA file with the genome.
   *
   * @throws IllegalArgumentException if the least length is not positive
   */
  public void matches(Path query, MatchKind kind, int minLength, Consumer<? super Match> matches)
      throws IOException {
    if (minLength < 1) {
      throw new IllegalArgumentException("the least length must be 1 or more");
    }
    ExactMatch.Kind wanted = ExactMatch.Kind.valueOf(kind.name());
    IndexFinder.forUser(CORES, Observer.SILENT)
        .withReference(
            query,
            MemoryLimit.NONE,
            size -> {},
            other ->
                index.guard(
                    () ->
                        new MatchFinder(index, other, minLength)
                            .run(
                                wanted,
                                CORES,
                                Observer.SILENT,
                                match -> matches.accept(published(match, other)))));
  }

  /** The empty word, from which any other grows. */
  public Cursor cursor() {
    return new Cursor(tree, index.fm().everything(), 0);
  }

  /** The root of the suffix tree of both strands. */
  public SuffixNode suffixTree() {
    return new SuffixNode(tree, tree.root());
  }

  /**
   * Reports each inner node of that tree up to a string depth, in constant time for each. A node
   * comes after the one that its suffix link leads to.
   */
  public void walk(long maxDepth, Consumer<? super SuffixNode> nodes) throws IOException {
    if (maxDepth >= 0) {
      index.guard(
          () ->
              tree.walk(
                  tree.root(),
                  new byte[0],
                  (node, word, longer) -> {
                    nodes.accept(new SuffixNode(tree, node));
                    return node.depth() < maxDepth;
                  }));
    }
  }

  /**
   * For each position of a sequence, how many of its bases from there on occur in the genome, on
   * either strand. A position costs a step where its match takes in the next one's, and else a step
   * for each base.
   */
  public int[] matchingStatistics(CharSequence sequence) {
    int[] lengths = new int[sequence.length()];
    Cursor match = cursor();
    for (int start = lengths.length - 1; start >= 0; start--) {
      Cursor longer = match.left(sequence.subSequence(start, start + 1));
      match = longer.count() > 0 ? longer : longestFrom(sequence, start);
      lengths[start] = (int) match.length();
    }
    return lengths;
  }

  private Cursor longestFrom(CharSequence sequence, int start) {
    Cursor match = cursor();
    for (int end = start; end < sequence.length(); end++) {
      Cursor longer = match.right(sequence.subSequence(end, end + 1));
      if (longer.count() == 0) {
        break;
      }
      match = longer;
    }
    return match;
  }

  /**
   * The longest run of A, C, G and T that two sequences share as they are written, in upper case.
   * Of several it is the first in the second sequence. It needs no index, and takes linear time and
   * about 60 bytes for each letter of the first.
   *
   * @throws IllegalArgumentException if the first has over 100 million letters
   */
  public static String longestCommonSubstring(CharSequence first, CharSequence second) {
    return new SuffixAutomaton(basesOf(first, "#")).longestFactorOf(basesOf(second, "%"));
  }

  private static String basesOf(CharSequence sequence, String forOthers) {
    return sequence.toString().replaceAll("[^ACGTacgt]", forOthers).toUpperCase(Locale.ROOT);
  }

  /** Unmaps the index. */
  @Override
  public void close() {
    index.close();
  }

  private static Hit published(bio.burrow.search.match.Hit hit) {
    return new Hit(
        hit.sequence(),
        hit.start(),
        hit.end(),
        hit.reverse(),
        hit.distance(),
        hit.bases(),
        hit.cigar());
  }

  private Match published(ExactMatch match, Reference query) {
    Contig contig =
        index.reference().contigs().get(index.reference().contigAt(match.referenceStart()));
    Contig sequence = query.contigs().get(query.contigAt(match.queryStart()));
    return new Match(
        contig.name(),
        match.referenceStart() - contig.start(),
        sequence.name(),
        match.queryStart() - sequence.start(),
        match.length(),
        match.reverse());
  }
}
