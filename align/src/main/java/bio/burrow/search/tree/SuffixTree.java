package bio.burrow.search.tree;

import bio.burrow.index.bits.Words;
import bio.burrow.index.fm.BiInterval;
import bio.burrow.index.fm.FmIndex;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * The suffix tree of both strands, as a view of the bidirectional index. Nothing is stored: a node
 * is the rows of its word, cut by the letter that follows. Each end of a stretch counts as a letter
 * of its own. A walk goes from a word to those that are a base longer on the left, which visits
 * every inner node at the cost of six ranks (Belazzougui, Cunial, Kärkkäinen and Mäkinen 2013).
 */
public final class SuffixTree {
  /**
   * The rows of an inner node, and for each base where those that go on with it start. They end at
   * the fifth bound.
   */
  public record Node(BiInterval rows, long depth, long[] bounds) {
    /** How many rows go on with a base. */
    public long rowsOf(int base) {
      return bounds[base + 1] - bounds[base];
    }

    boolean branches() {
      long ends = bounds[0] - rows.row();
      for (int base = 0; base < Bases.OTHER; base++) {
        ends += Long.signum(rowsOf(base));
      }
      return ends > 1;
    }
  }

  /** Sees each node of a walk. */
  public interface Visitor {
    /**
     * Returns whether the walk goes on to the longer words.
     *
     * @param backwards the codes of its word, the last first; the array may be longer
     * @param longer the word with each base before it, whether it is a node or not
     */
    boolean visit(Node node, byte[] backwards, Node[] longer) throws IOException;
  }

  private record Pending(Node node, int firstBase) {}

  private final FmIndex index;
  private final Reference reference;
  private final Stretches stretches;

  public SuffixTree(GenomeIndex genome) {
    index = genome.fm();
    reference = genome.reference();
    stretches = reference.stretches().withMirror(2 * reference.length());
  }

  public FmIndex index() {
    return index;
  }

  public Reference reference() {
    return reference;
  }

  public Node root() {
    return nodeAt(index.everything(), 0);
  }

  /**
   * The node of a word that branches, or the first one on the way down from it. The word must have
   * two rows or more. It costs a step for each base of that way.
   */
  public Node nodeAtOrBelow(BiInterval rows, long length) {
    Node node = nodeAt(rows, length);
    while (!node.branches()) {
      int base = 0;
      while (node.rowsOf(base) == 0) {
        base++;
      }
      node = nodeAt(index.extendRight(node.rows, base), node.depth + 1);
    }
    return node;
  }

  private Node nodeAt(BiInterval rows, long depth) {
    long[] bounds = new long[Bases.OTHER + 1];
    bounds[Bases.OTHER] = rows.row() + rows.size();
    for (int base = Bases.OTHER - 1; base >= 0; base--) {
      bounds[base] = bounds[base + 1] - index.extendRight(rows, base).size();
    }
    return new Node(rows, depth, bounds);
  }

  /** The bases of a row's suffix, up to the end of its stretch. */
  public long suffixLength(long row) {
    return stretches.basesFrom(index.locate(row));
  }

  /** The codes of the first bases of a row's suffix. */
  public byte[] prefixOf(long row, int length) {
    byte[] codes = new byte[length];
    long start = length == 0 ? 0 : index.locate(row);
    for (int i = 0; i < length; i++) {
      codes[i] =
          (byte)
              (start < reference.length()
                  ? reference.bases().code(start + i)
                  : 3 - reference.bases().code(2 * reference.length() - 1 - start - i));
    }
    return codes;
  }

  /** Visits a node, and the inner nodes whose words end in its word. */
  public void walk(Node first, byte[] backwards, Visitor visitor) throws IOException {
    byte[] word = backwards.clone();
    long[][] ranks = new long[Bases.OTHER + 2][Bases.OTHER];
    Deque<Pending> pending = new ArrayDeque<>();
    for (Pending next = new Pending(first, -1); next != null; next = pending.poll()) {
      Node node = next.node;
      if (next.firstBase >= 0) {
        word = ByteArrays.grow(word, (int) node.depth);
        word[(int) node.depth - 1] = (byte) next.firstBase;
      }
      Node[] longer = longerThan(node, ranks);
      if (visitor.visit(node, word, longer)) {
        for (int base = Bases.OTHER - 1; base >= 0; base--) {
          if (longer[base].branches()) {
            pending.push(new Pending(longer[base], base));
          }
        }
      }
    }
  }

  private Node[] longerThan(Node node, long[][] ranks) {
    index.bwt().ranks(node.rows.row(), ranks[Bases.OTHER + 1]);
    for (int bound = 0; bound <= Bases.OTHER; bound++) {
      index.bwt().ranks(node.bounds[bound], ranks[bound]);
    }
    Node[] longer = new Node[Bases.OTHER];
    long reverseRow = node.rows.reverseRow() + node.rows.size();
    for (int base = 0; base < Bases.OTHER; base++) {
      long[] bounds = new long[Bases.OTHER + 1];
      for (int bound = 0; bound <= Bases.OTHER; bound++) {
        bounds[bound] = index.firstRow(base) + ranks[bound][base];
      }
      long row = index.firstRow(base) + ranks[Bases.OTHER + 1][base];
      reverseRow -= bounds[Bases.OTHER] - row;
      longer[base] =
          new Node(
              new BiInterval(row, reverseRow, bounds[Bases.OTHER] - row), node.depth + 1, bounds);
    }
    return longer;
  }

  /** Some work on the nodes of one part of the tree. */
  public interface Part<T> extends Visitor {
    T finish();
  }

  /**
   * Visits the inner nodes up to a depth, in parts on several threads. The results come in the
   * order of one walk.
   */
  public <T> void walkInParts(long maxDepth, Supplier<Part<T>> parts, OrderedPool<T> pool)
      throws IOException {
    // A part then has about a hundred thousand rows.
    long partDepth = Math.max(0, Words.bitsFor(index.rows()) / 2 - 8);
    if (maxDepth < 0) {
      return;
    }
    walk(
        root(),
        new byte[0],
        (top, backwards, unused) -> {
          byte[] word = backwards.clone();
          pool.submit(
              () -> {
                Part<T> part = parts.get();
                walk(
                    top,
                    word,
                    (node, own, longer) ->
                        part.visit(node, own, longer)
                            && top.depth == partDepth
                            && node.depth < maxDepth);
                return part.finish();
              });
          return top.depth < Math.min(partDepth, maxDepth);
        });
  }
}
