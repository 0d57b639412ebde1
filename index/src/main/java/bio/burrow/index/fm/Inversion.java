package bio.burrow.index.fm;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Inverts the BWT by the LF mapping (Burrows and Wheeler 1994), and compares each letter and each
 * sample with the reference. One walk through the genome would wait for memory at each step. So
 * short walks start from the end of each stretch and from evenly spaced samples, and step together.
 * Each must end on the row at which another began, and then they are one walk. Time is O(n).
 */
public final class Inversion {
  /** The positions between the starts of walks: a multiple of every sample interval. */
  private static final int SPACING = 1 << 10;

  private static final int GROUP = 96;
  private static final int STARTS_PER_TASK = 1 << 18;

  /** The index and the reference disagree. */
  public static final class Mismatch extends IOException {
    private static final long serialVersionUID = 1;

    Mismatch(String what) {
      super(what);
    }
  }

  private final FmIndex index;
  private final Bwt bwt;
  private final SuffixSamples samples;
  private final PackedBases forward;
  private final Stretches stretches;
  private final long textLength;

  public Inversion(FmIndex index, Reference reference) {
    this.index = index;
    this.bwt = index.bwt();
    this.samples = index.samples();
    this.forward = reference.bases();
    this.textLength = 2 * reference.length();
    this.stretches = reference.stretches().withMirror(textLength);
  }

  public void run(int threads, Observer observer) throws IOException {
    long bases = stretches.totalBases();
    long sampleCount = FmEncoder.samplesOf(stretches, samples.interval());
    if (index.rows() != bases + stretches.count()
        || bwt.sampledRows().rank(index.rows()) != sampleCount) {
      throw new Mismatch("its BWT has not the size of its reference");
    }
    AtomicLong steps = new AtomicLong();
    try (OrderedPool<Long> pool =
        new OrderedPool<>(
            threads,
            done -> observer.progress("inverting the BWT", steps.addAndGet(done), bases))) {
      for (long from = 0;
          from < Math.max(sampleCount, stretches.count());
          from += STARTS_PER_TASK) {
        long first = from;
        pool.submit(() -> walkFrom(first, first + STARTS_PER_TASK, sampleCount));
      }
      pool.drain();
    }
    if (steps.get() != bases) {
      throw new Mismatch("its BWT gives " + steps + " of " + bases + " bases");
    }
  }

  /** Walks from the stretches and from the samples that have these numbers. Returns the steps. */
  private long walkFrom(long first, long end, long sampleCount) throws Mismatch {
    Walks walks = new Walks();
    for (long stretch = first; stretch < Math.min(end, stretches.count()); stretch++) {
      walks.add(stretch, stretches.end((int) stretch));
    }
    for (long sample = first; sample < Math.min(end, sampleCount); sample++) {
      long position = samples.position(sample);
      if (position % SPACING == 0) {
        walks.add(rowOfSample(sample), position);
      }
    }
    while (walks.count > 0) {
      walks.step();
    }
    return walks.steps;
  }

  private long rowOfSample(long sample) {
    long low = 0;
    long high = index.rows();
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (bwt.sampledRows().rank(middle) <= sample) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int baseAt(long position) {
    return 2 * position < textLength
        ? forward.code(position)
        : 3 - forward.code(textLength - 1 - position);
  }

  /** The walks under way, each at the row of a position. */
  private final class Walks {
    private final long[] rows = new long[GROUP];
    private final long[] positions = new long[GROUP];
    private final long[] stretchStarts = new long[GROUP];
    private int count;
    private long steps;

    /** Keeps the loads that warm the cache from being optimised away. */
    long touched;

    void add(long row, long position) throws Mismatch {
      if (stretches.basesFrom(position - 1) == 0) {
        return; // The start of a stretch, which the walk from its right checks.
      }
      while (count == GROUP) {
        step();
      }
      rows[count] = row;
      positions[count] = position;
      stretchStarts[count++] = stretches.start(stretches.atOrAfter(position - 1));
    }

    void step() throws Mismatch {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += bwt.touch(rows[i]);
      }
      touched += sum;
      steps += count;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long position = positions[i] - 1;
        int base = baseAt(position);
        require(bwt.letter(rows[i]) == base, "BWT", position);
        rows[kept] = index.stepLeft(base, rows[i]);
        positions[kept] = position;
        stretchStarts[kept] = stretchStarts[i];
        kept += arrive(rows[kept], position, stretchStarts[i]) ? 1 : 0;
      }
      count = kept;
    }

    /** Checks what the index stores for a row, and returns whether the walk goes on. */
    private boolean arrive(long row, long position, long stretchStart) throws Mismatch {
      if ((position & samples.interval() - 1) == 0 || position == stretchStart) {
        require(
            position % samples.interval() == 0
                ? bwt.sampledRows().get(row)
                : bwt.letter(row) == Bases.OTHER,
            "BWT",
            position);
        require(index.locate(row) == position, "suffix array", position);
      }
      return position != stretchStart && position % SPACING != 0;
    }

    private void require(boolean holds, String part, long position) throws Mismatch {
      if (!holds) {
        throw new Mismatch("its " + part + " and its reference disagree at position " + position);
      }
    }
  }
}
