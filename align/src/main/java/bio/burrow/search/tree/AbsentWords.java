package bio.burrow.search.tree;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.OutputStream;

/**
 * The minimal absent words of a genome. Where aW and Wb occur and aWb does not, W is an inner node
 * of the suffix tree (Belazzougui, Cunial, Kärkkäinen and Mäkinen 2013), so one walk finds them
 * all. The cost is linear in the nodes up to the length, and in the words.
 */
public final class AbsentWords implements SuffixTree.Part<ByteArrayList> {
  private final ByteArrayList lines = new ByteArrayList();
  private byte[] line = {};

  private AbsentWords() {}

  /** Writes one a line, in an order that depends on the genome alone. */
  public static void write(SuffixTree tree, int maxLength, int threads, OutputStream out)
      throws IOException {
    for (int base = 0; base < Bases.OTHER; base++) {
      if (tree.root().rowsOf(base) == 0) {
        out.write(new byte[] {Bases.letter(base), '\n'});
      }
    }
    try (OrderedPool<ByteArrayList> pool =
        new OrderedPool<>(threads, text -> out.write(text.elements(), 0, text.size()))) {
      tree.walkInParts(maxLength - 2, AbsentWords::new, pool);
      pool.drain();
    }
  }

  @Override
  public boolean visit(SuffixTree.Node node, byte[] backwards, SuffixTree.Node[] longer) {
    int depth = (int) node.depth();
    boolean spelt = false;
    for (int first = 0; first < Bases.OTHER; first++) {
      for (int last = 0; last < Bases.OTHER && longer[first].rows().size() > 0; last++) {
        if (node.rowsOf(last) > 0 && longer[first].rowsOf(last) == 0) {
          if (!spelt) {
            spell(backwards, depth);
            spelt = true;
          }
          line[0] = Bases.letter(first);
          line[depth + 1] = Bases.letter(last);
          lines.addElements(lines.size(), line, 0, depth + 3);
        }
      }
    }
    return true;
  }

  private void spell(byte[] backwards, int depth) {
    line = ByteArrays.grow(line, depth + 3);
    for (int i = 0; i < depth; i++) {
      line[depth - i] = Bases.letter(backwards[i]);
    }
    line[depth + 2] = '\n';
  }

  @Override
  public ByteArrayList finish() {
    return lines;
  }
}
