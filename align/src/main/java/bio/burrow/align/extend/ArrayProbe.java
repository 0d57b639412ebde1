package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;

/**
 * Tells whether a hit lies wholly in a tandem array. Its alternatives are then shifts of itself,
 * which seeds and rescue pass over as too many. It compares a few windows of the reference with
 * their neighbours, and nearly always stops after the first.
 */
final class ArrayProbe {
  /** The longest shift. */
  static final int REACH = 128;

  /** Two units of an array differ in no more than one base in so many. */
  private static final int BASES_PER_DIFFERENCE = 4;

  private final PackedBases bases;
  private final long lastPosition;

  ArrayProbe(Reference reference) {
    this.bases = reference.bases();
    this.lastPosition = reference.length() - 1;
  }

  boolean isInArray(Hit hit) {
    int span = (int) (hit.end() - hit.start());
    int length = Math.min(Bases.PER_WORD, span * 3 / 4);
    int room = span - length;
    return hit.end() <= lastPosition
        && recurs(hit.start() + room / 2, length)
        && recurs(hit.start() + room / 8, length)
        && recurs(hit.end() - length - room / 8, length);
  }

  private boolean recurs(long position, int length) {
    long window = bases.window(position);
    long mask = Bases.firstBases(length);
    long first = Math.max(0, position - REACH);
    long last = Math.min(lastPosition, position + REACH);
    int copies = 0;
    for (long word = first >>> 5; word <= last >>> 5; word++) {
      long here = bases.word(word);
      long next = bases.word(word + 1);
      for (int i = 0; i < Bases.PER_WORD; i++) {
        int differences =
            Long.bitCount(Bases.differences(window, Bases.join(here, next, i)) & mask);
        copies += differences * BASES_PER_DIFFERENCE <= length ? 1 : 0;
      }
    }
    return copies > 1;
  }
}
