package bio.burrow;

import bio.burrow.index.fm.BiInterval;
import bio.burrow.index.reference.Bases;
import bio.burrow.search.tree.SuffixTree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of the suffix tree of both strands of a genome. A suffix ends at the end of its contig or
 * before a letter that is not A, C, G or T, and each such end counts as a letter of its own. So
 * every suffix is a leaf, and one that ends at an inner node has that node's depth. A node is
 * immutable, takes no memory in the index, and can be used while its {@link Searcher} is open.
 */
public final class SuffixNode {
  private final SuffixTree tree;
  private final long row;
  private final long depth;

  /** Null for a leaf. */
  private final SuffixTree.@Nullable Node inner;

  SuffixNode(SuffixTree tree, SuffixTree.Node inner) {
    this.tree = tree;
    this.row = inner.rows().row();
    this.depth = inner.depth();
    this.inner = inner;
  }

  private SuffixNode(SuffixTree tree, long row, long depth) {
    this.tree = tree;
    this.row = row;
    this.depth = depth;
    this.inner = null;
  }

  /** Whether it is one suffix. */
  public boolean isLeaf() {
    return inner == null;
  }

  /** Its string depth: the bases from the root to it. */
  public long depth() {
    return depth;
  }

  /** Those bases, in time linear in them. */
  public String label() {
    byte[] letters = tree.prefixOf(row, Math.toIntExact(depth));
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Bases.letter(letters[i]);
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }

  /** The leaves below it, or 1 for a leaf. */
  public long count() {
    return inner == null ? 1 : new Cursor(tree, inner.rows(), depth).count();
  }

  /** Reports where its label stands for each of those leaves. */
  public void locate(Consumer<? super Cursor.Place> places) {
    if (inner == null) {
      Cursor.locate(tree, row, 1, depth, places);
    } else {
      new Cursor(tree, inner.rows(), depth).locate(places);
    }
  }

  /**
   * The suffixes that end here, and then those that go on with A, C, G and T. It takes time linear
   * in the edges to inner nodes.
   */
  public List<SuffixNode> children() {
    if (inner == null) {
      return List.of();
    }
    List<SuffixNode> children = new ArrayList<>();
    for (long ended = row; depth > 0 && ended < inner.bounds()[0]; ended++) {
      children.add(new SuffixNode(tree, ended, depth));
    }
    for (int base = 0; base < Bases.OTHER; base++) {
      long first = inner.bounds()[base];
      if (inner.rowsOf(base) == 1) {
        children.add(new SuffixNode(tree, first, tree.suffixLength(first)));
      } else if (inner.rowsOf(base) > 1) {
        children.add(
            new SuffixNode(
                tree, tree.nodeAtOrBelow(tree.index().extendRight(inner.rows(), base), depth + 1)));
      }
    }
    return Collections.unmodifiableList(children);
  }

  /**
   * The inner node whose label is this one's without its first base, in time linear in the depth.
   * The root and the leaves have none.
   */
  public Optional<SuffixNode> suffixLink() {
    if (inner == null || depth == 0) {
      return Optional.empty();
    }
    byte[] codes = tree.prefixOf(row, Math.toIntExact(depth));
    BiInterval rows = tree.index().everything();
    for (int i = codes.length - 1; i > 0; i--) {
      rows = tree.index().extendLeft(rows, codes[i]);
    }
    return Optional.of(new SuffixNode(tree, tree.nodeAtOrBelow(rows, depth - 1)));
  }

  /** Whether the other is the same node of the same open genome. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuffixNode node
        && node.tree == tree
        && node.row == row
        && node.depth == depth
        && node.isLeaf() == isLeaf();
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * row + depth);
  }
}
