package bio.burrow.search.tree;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;

/**
 * For each position, the length of the shortest word from there on that occurs once on the two
 * strands. That word ends a base below the parent of the position's leaf. It costs a walk and a
 * locate for each leaf, and two bytes a position.
 */
public final class UniqueWords {
  /** The longest length that it can hold. */
  public static final int LONGEST = Character.MAX_VALUE;

  private final SuffixTree tree;
  private final MemorySegment lengths;

  private UniqueWords(SuffixTree tree, MemorySegment lengths) {
    this.tree = tree;
    this.lengths = lengths;
  }

  public static long bytesFor(Reference reference) {
    return reference.length() * Character.BYTES;
  }

  /**
   * Writes a bedGraph, which leaves out the positions that have no such word of up to this length.
   */
  public static void write(SuffixTree tree, int maxLength, int threads, OutputStream out)
      throws IOException {
    try (Arena arena = Arena.ofShared()) {
      UniqueWords words =
          new UniqueWords(tree, arena.allocate(bytesFor(tree.reference()), Character.BYTES));
      try (OrderedPool<Long> pool = new OrderedPool<>(threads, steps -> {})) {
        tree.walkInParts(maxLength - 1, () -> words.new Leaves(), pool);
        pool.drain();
      }
      words.writeRuns(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }
  }

  private void writeRuns(Writer out) throws IOException {
    for (Contig contig : tree.reference().contigs()) {
      for (long from = contig.start(), to = from; from < contig.end(); from = to) {
        int length = lengthAt(from);
        while (to < contig.end() && lengthAt(to) == length) {
          to++;
        }
        if (length > 0) {
          out.write(
              contig.name()
                  + '\t'
                  + (from - contig.start())
                  + '\t'
                  + (to - contig.start())
                  + '\t'
                  + length
                  + '\n');
        }
      }
    }
    out.flush();
  }

  private int lengthAt(long position) {
    return lengths.getAtIndex(ValueLayout.JAVA_CHAR, position);
  }

  /** Locates the leaves of one part together. */
  private final class Leaves implements SuffixTree.Part<Long> {
    private final BatchLocator locator = new BatchLocator(tree.index());
    private final IntArrayList queued = new IntArrayList();

    @Override
    public boolean visit(SuffixTree.Node node, byte[] backwards, SuffixTree.Node[] longer) {
      for (int base = 0; base < Bases.OTHER; base++) {
        if (node.rowsOf(base) == 1) {
          locator.add(node.bounds()[base], 1);
          queued.add((int) node.depth() + 1);
        }
      }
      return true;
    }

    @Override
    public Long finish() {
      long forward = tree.reference().length();
      return locator.run(
          (leaf, position) -> {
            if (position < forward) {
              lengths.setAtIndex(ValueLayout.JAVA_CHAR, position, (char) queued.getInt(leaf));
            }
          });
    }
  }
}
