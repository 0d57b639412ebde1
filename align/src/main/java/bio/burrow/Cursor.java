package bio.burrow;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.BiInterval;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.search.tree.SuffixTree;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Consumer;

/**
 * A word, and where it occurs on both strands of a genome. It is immutable, and grows at either end
 * in constant time. It can be used while its {@link Searcher} is open.
 */
public final class Cursor {
  /** One occurrence. The start is its leftmost base on the forward strand, from 0. */
  public record Place(String contig, long start, boolean reverse) {}

  private static final int ROWS_AT_ONCE = 1 << 12;

  private final SuffixTree tree;
  private final BiInterval rows;
  private final long length;

  Cursor(SuffixTree tree, BiInterval rows, long length) {
    this.tree = tree;
    this.rows = rows;
    this.length = length;
  }

  /**
   * The word with these letters before it. Case does not matter, and any letter but A, C, G and T
   * occurs nowhere.
   */
  public Cursor left(CharSequence letters) {
    BiInterval grown = rows;
    for (int i = letters.length() - 1; i >= 0; i--) {
      grown = step(grown, letters.charAt(i), true);
    }
    return new Cursor(tree, grown, length + letters.length());
  }

  /** The word with these letters after it. */
  public Cursor right(CharSequence letters) {
    BiInterval grown = rows;
    for (int i = 0; i < letters.length(); i++) {
      grown = step(grown, letters.charAt(i), false);
    }
    return new Cursor(tree, grown, length + letters.length());
  }

  /** The letters of the word. */
  public long length() {
    return length;
  }

  /**
   * Its occurrences on the two strands, so a palindrome has two at each place. The empty word has
   * one at each base of each strand.
   */
  public long count() {
    return rows.size() - endRows();
  }

  /** Reports each occurrence, in an order that depends on the genome alone. */
  public void locate(Consumer<? super Place> places) {
    locate(tree, rows.row() + endRows(), count(), length, places);
  }

  static void locate(
      SuffixTree tree, long firstRow, long count, long length, Consumer<? super Place> places) {
    Reference genome = tree.reference();
    BatchLocator locator = new BatchLocator(tree.index());
    for (long done = 0; done < count; done += ROWS_AT_ONCE) {
      LongArrayList positions = new LongArrayList();
      locator.add(firstRow + done, (int) Math.min(ROWS_AT_ONCE, count - done));
      locator.run((interval, position) -> positions.add(position));
      positions.unstableSort(null);
      for (long position : positions) {
        boolean reverse = position >= genome.length();
        long start = reverse ? 2 * genome.length() - position - length : position;
        Contig contig = genome.contigs().get(genome.contigAt(start));
        places.accept(new Place(contig.name(), start - contig.start(), reverse));
      }
    }
  }

  /** The index has a row for the end of each stretch, which only the empty word takes in. */
  private long endRows() {
    return length == 0 ? tree.index().firstRow(0) : 0;
  }

  private BiInterval step(BiInterval from, char letter, boolean left) {
    int base = "ACGTacgt".indexOf(letter) % Bases.OTHER;
    if (base < 0 || from.size() == 0) {
      return new BiInterval(0, 0, 0);
    }
    return left ? tree.index().extendLeft(from, base) : tree.index().extendRight(from, base);
  }
}
