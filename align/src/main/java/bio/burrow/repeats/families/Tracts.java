package bio.burrow.repeats.families;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.tandem.TandemArray;
import java.util.Arrays;
import java.util.List;

/** Cuts tracts from a genome, with its tandem arrays masked. */
final class Tracts {
  /** A sample is made of windows that hold most elements whole. */
  private static final int WINDOW = 1 << 17;

  private final Reference reference;
  private final List<TandemArray> arrays;

  /** For each array, the furthest end of any up to it. */
  private final SortedPositions reached;

  Tracts(Reference reference, List<TandemArray> arrays) {
    this.reference = reference;
    this.arrays = arrays;
    long[] ends = arrays.stream().mapToLong(TandemArray::end).toArray();
    Arrays.parallelPrefix(ends, Math::max);
    reached = new SortedPositions(ends);
  }

  /** A range of the reference's axis. */
  Tract range(long from, long to) {
    Tract tract = new Tract((int) (to - from));
    append(from, to, tract);
    return tract;
  }

  /** How many samples of so many bases it takes to hold the genome. */
  int samplesOf(int bases) {
    return (int) Math.ceilDiv(reference.length(), bases);
  }

  /** One of several samples that share the genome out evenly. */
  Tract sample(int number, int samples) {
    if (samples == 1) {
      return range(0, reference.length());
    }
    Tract tract =
        new Tract((int) Math.ceilDiv(reference.length(), (long) samples * WINDOW) * (WINDOW + 1));
    for (long from = (long) number * WINDOW;
        from < reference.length();
        from += (long) samples * WINDOW) {
      append(from, Math.min(reference.length(), from + WINDOW), tract);
      tract.append(new byte[] {Bases.OTHER}, 1);
    }
    return tract;
  }

  private void append(long from, long to, Tract tract) {
    long origin = from - tract.length();
    byte[] codes = new byte[WINDOW];
    Stretches stretches = reference.stretches();
    for (long at = from; at < to; at += WINDOW) {
      long end = Math.min(to, at + WINDOW);
      Arrays.fill(codes, (byte) Bases.OTHER);
      for (int i = stretches.atOrAfter(at);
          i < stretches.count() && stretches.start(i) < end;
          i++) {
        long start = Math.max(at, stretches.start(i));
        reference.copyCodes(start, Math.min(end, stretches.end(i)), codes, (int) (start - at));
      }
      tract.append(codes, (int) (end - at));
    }
    for (int i = reached.rank(from + 1); i < arrays.size() && arrays.get(i).start() < to; i++) {
      TandemArray array = arrays.get(i);
      tract
          .quiet()
          .set(
              (int) (Math.max(from, array.start()) - origin),
              (int) (Math.clamp(array.end(), from, to) - origin));
    }
  }
}
