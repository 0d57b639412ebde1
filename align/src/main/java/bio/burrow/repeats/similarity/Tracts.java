package bio.burrow.repeats.similarity;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.tandem.TandemArray;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Cuts tracts from a genome, with its tandem arrays masked. */
public final class Tracts {
  /** A sample is made of windows that hold most elements whole. */
  private static final int WINDOW = 1 << 17;

  private final Reference reference;
  private final List<TandemArray> arrays;

  /** For each array, the furthest end of any up to it. */
  private final SortedPositions reached;

  public Tracts(Reference reference, List<TandemArray> arrays) {
    this.reference = reference;
    this.arrays = arrays;
    long[] ends = arrays.stream().mapToLong(TandemArray::end).toArray();
    Arrays.parallelPrefix(ends, Math::max);
    reached = new SortedPositions(ends);
  }

  /** A range of the reference's axis. */
  public Tract range(long from, long to) {
    Tract tract = new Tract((int) (to - from));
    append(from, to, tract);
    markArrays(from, to, 0, tract.withBackground());
    return tract;
  }

  /** How many samples of so many bases it takes to hold the genome. */
  public int samplesOf(int bases) {
    long positions = windows().map(from -> endOfWindow(from) - from).sum();
    return (int) Math.max(1, Math.ceilDiv(positions, bases));
  }

  /** One of several samples that share the genome out evenly. An N stands for what is skipped. */
  public Tract sample(int number, int samples) {
    long[] all = windows().toArray();
    long[] starts =
        IntStream.iterate(number, i -> i < all.length, i -> i + samples)
            .mapToLong(i -> all[i])
            .toArray();
    int capacity = Math.ceilDiv(all.length, samples) * (WINDOW + 1);
    Tract tract = new Tract((int) Math.min(capacity, reference.length()));
    int[] offsets = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      long end = endOfWindow(starts[i]);
      offsets[i] = tract.length();
      append(starts[i], end, tract);
      if (end < (i + 1 < starts.length ? starts[i + 1] : reference.length())) {
        tract.append(new byte[] {Bases.OTHER}, 1);
      }
    }
    tract.withBackground();
    for (int i = 0; i < starts.length; i++) {
      markArrays(starts[i], endOfWindow(starts[i]), offsets[i], tract);
    }
    return tract;
  }

  /** Only the bases of a range. */
  public Tract plain(long from, long to) {
    Tract tract = new Tract((int) (to - from));
    append(from, to, tract);
    return tract;
  }

  public byte[] codes(long from, long to) {
    return plain(from, to).codes(0, (int) (to - from));
  }

  public Reference reference() {
    return reference;
  }

  /** The starts of the windows that have a base, so that long gaps take no room in a sample. */
  private LongStream windows() {
    Stretches stretches = reference.stretches();
    return LongStream.iterate(0, from -> from < reference.length(), from -> from + WINDOW)
        .filter(
            from -> {
              int next = stretches.atOrAfter(from);
              return next < stretches.count() && stretches.start(next) < from + WINDOW;
            });
  }

  private long endOfWindow(long from) {
    return Math.min(reference.length(), from + WINDOW);
  }

  private void append(long from, long to, Tract tract) {
    byte[] codes = new byte[(int) Math.min(WINDOW, to - from)];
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
  }

  private void markArrays(long from, long to, int offset, Tract tract) {
    for (int i = reached.rank(from + 1); i < arrays.size() && arrays.get(i).start() < to; i++) {
      TandemArray array = arrays.get(i);
      int start = (int) (Math.max(from, array.start()) - from) + offset;
      int end = (int) (Math.clamp(array.end(), from, to) - from) + offset;
      tract.quiet().set(start, end);
      if (array.isSimple()) {
        tract.markSimple(start, end);
      }
    }
  }
}
