package bio.burrow.repeats;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.tandem.TandemArray;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.List;

/** Which bases lie in repeated windows, by copy number, and which in tandem arrays. */
final class Coverage {
  /** Takes each maximal run of covered bases, with the highest copy number of a window in it. */
  interface RegionSink {
    void accept(long start, long end, long copies) throws IOException;
  }

  private final Reference reference;
  private final BaseMask twoOrMore;
  private final BaseMask threeOrMore;
  private final BaseMask tenOrMore;
  private final BaseMask tandem;

  Coverage(Reference reference, Arena arena) {
    this.reference = reference;
    twoOrMore = new BaseMask(reference.length(), arena);
    threeOrMore = new BaseMask(reference.length(), arena);
    tenOrMore = new BaseMask(reference.length(), arena);
    tandem = new BaseMask(reference.length(), arena);
  }

  /** Four masks of a bit a position, and two of the families'. */
  static long bytesFor(long positions) {
    return 6 * positions / Byte.SIZE;
  }

  void addArrays(List<TandemArray> arrays) {
    arrays.forEach(array -> tandem.cover(array.start(), array.end()));
  }

  /** Reads the windows, whose values are their copy numbers, and merges them into regions. */
  void addWindows(Spill windows, int length, RegionSink regions) throws IOException {
    for (windows.advance(); windows.position() != Spill.END; ) {
      long start = windows.position();
      long end = start;
      long highest = 0;
      for (; windows.position() <= end; windows.advance()) {
        end = windows.position() + length;
        highest = Math.max(highest, windows.value());
        if (windows.value() >= 3) {
          threeOrMore.cover(end - length, end);
        }
        if (windows.value() >= 10) {
          tenOrMore.cover(end - length, end);
        }
      }
      twoOrMore.cover(start, end);
      regions.accept(start, end, highest);
    }
  }

  boolean contains(long position) {
    return twoOrMore.contains(position) || tandem.contains(position);
  }

  RepeatSummary.Totals totals(String name, long start, long end, long length) {
    Stretches stretches = reference.stretches();
    long bases = 0;
    for (int i = stretches.atOrAfter(start);
        i < stretches.count() && stretches.start(i) < end;
        i++) {
      bases += Math.min(end, stretches.end(i)) - Math.max(start, stretches.start(i));
    }
    long two = twoOrMore.count(start, end);
    long three = threeOrMore.count(start, end);
    long ten = tenOrMore.count(start, end);
    return new RepeatSummary.Totals(
        name,
        length,
        bases,
        two,
        two - three,
        three - ten,
        ten,
        tandem.count(start, end),
        twoOrMore.countWith(tandem, start, end));
  }
}
