package bio.burrow.repeats.families;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The places of each word of a tract that is not masked, by a counting sort. It takes 4 bytes a
 * place.
 */
final class WordIndex {
  /**
   * Which bits of a window make a word. Tables gather them, since many processors take a hundred
   * cycles to do that.
   */
  static final class Shape {
    private final int[] byByte = new int[Integer.BYTES << Byte.SIZE];
    private final int words;
    private final int span;

    /**
     * Of up to 16 bases, # takes a base, @ takes only whether it is a purine, and a dash takes
     * nothing.
     */
    Shape(String pattern) {
      int bits =
          IntStream.range(0, pattern.length())
              .map(
                  at ->
                      (pattern.charAt(at) == '#' ? 3 : pattern.charAt(at) == '@' ? 1 : 0)
                          << 30 - 2 * at)
              .sum();
      Arrays.setAll(
          byByte,
          entry -> Integer.compress((entry & 0xFF) << Byte.SIZE * (entry >>> Byte.SIZE), bits));
      words = 1 << Integer.bitCount(bits);
      span = pattern.length();
    }

    int words() {
      return words;
    }

    int span() {
      return span;
    }

    int wordOf(long window) {
      int first = (int) (window >>> Integer.SIZE);
      return byByte[first & 0xFF]
          | byByte[0x100 | first >>> 8 & 0xFF]
          | byByte[0x200 | first >>> 16 & 0xFF]
          | byByte[0x300 | first >>> 24];
    }
  }

  private final Tract tract;
  private final Shape shape;
  private final int[] starts;
  private final int[] places;

  WordIndex(Tract tract, Shape shape) {
    this(tract, shape, new IntArrayList());
  }

  /** Keeps its places in a list's array, which an earlier index may have used. */
  WordIndex(Tract tract, Shape shape, IntArrayList room) {
    this.tract = tract;
    this.shape = shape;
    starts = new int[shape.words() + 2];
    forEachPlace(at -> starts[shape.wordOf(tract.window(at)) + 2]++);
    for (int word = 1; word < starts.length; word++) {
      starts[word] += starts[word - 1];
    }
    room.ensureCapacity(tract.capacity());
    places = room.elements();
    forEachPlace(at -> places[starts[shape.wordOf(tract.window(at)) + 1]++] = at);
  }

  Tract tract() {
    return tract;
  }

  Shape shape() {
    return shape;
  }

  /** The number of a word's first place. The next word's is its end. */
  int start(int word) {
    return starts[word];
  }

  int place(int number) {
    return places[number];
  }

  /** Forgets the places that have been masked since. */
  void dropMasked() {
    int kept = 0;
    for (int word = 0, number = 0; word < shape.words(); word++) {
      for (; number < starts[word + 1]; number++) {
        places[kept] = places[number];
        kept += tract.quiet().get(places[number]) ? 0 : 1;
      }
      starts[word + 1] = kept;
    }
  }

  private void forEachPlace(IntConsumer action) {
    BitSet quiet = tract.quiet();
    for (int from = quiet.nextClearBit(0), end;
        from < tract.length();
        from = quiet.nextClearBit(end)) {
      end = quiet.nextSetBit(from) < 0 ? tract.length() : quiet.nextSetBit(from);
      for (int at = from; at + shape.span <= end; at++) {
        action.accept(at);
      }
    }
  }
}
