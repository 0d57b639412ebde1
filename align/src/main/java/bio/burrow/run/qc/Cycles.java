package bio.burrow.run.qc;

import bio.burrow.run.collect.Histogram;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the first or the second reads of a run show in each cycle, which counts from 0 as the read
 * was sequenced.
 */
public final class Cycles {
  /** Later cycles of long reads are left out. */
  public static final int MOST = 1000;

  /**
   * A letter's place among the counts is its second, third and fourth bit, which differ by 2 for
   * complements.
   */
  private static final int LETTER_PLACES = 8;

  private final Histogram lengths = new Histogram(MOST);
  private final Histogram qualitySums = new Histogram(MOST);
  private final Histogram withQualities = new Histogram(MOST);
  private final Histogram mismatches = new Histogram(MOST);
  private final Histogram adapterStarts = new Histogram(MOST);
  private final Histogram letters = new Histogram(LETTER_PLACES);

  /** How many more reads are aligned in a cycle than in the one before. */
  private final Histogram alignedSteps = new Histogram(MOST);

  public double[] meanQualities() {
    return curve(
        cycle -> (double) qualitySums.at(cycle) / Math.max(1, withQualities.from(cycle + 1)));
  }

  /** Of the bases that are aligned in each cycle. */
  public double[] mismatchPercents() {
    return curve(
        cycle -> 100.0 * mismatches.at(cycle) / Math.max(1, -alignedSteps.from(cycle + 1)));
  }

  /** Of the reads, those that have reached an adapter by each cycle. */
  public double[] adapterPercents() {
    return curve(
        cycle -> 100.0 * (adapterStarts.from(0) - adapterStarts.from(cycle + 1)) / lengths.from(0));
  }

  /** How often the reads have an A, a C, a G or a T. */
  long count(char letter) {
    return letters.at(placeOf(letter));
  }

  void addRead(SAMRecord read) {
    boolean reverse = read.getReadNegativeStrandFlag();
    byte[] qualities = read.getBaseQualities();
    lengths.add(read.getReadLength(), 1);
    withQualities.add(qualities.length, 1);
    int cycles = Math.min(MOST, qualities.length);
    long[] sums = qualitySums.upTo(cycles);
    for (int cycle = 0; cycle < cycles; cycle++) {
      sums[cycle] += qualities[reverse ? qualities.length - 1 - cycle : cycle];
    }
    long[] counts = letters.upTo(LETTER_PLACES);
    for (byte base : read.getReadBases()) {
      counts[placeOf(base) ^ (reverse ? 2 : 0)]++;
    }
  }

  void addAdapter(int cycle) {
    adapterStarts.add(cycle, 1);
  }

  /**
   * MD says how many aligned bases lie between mismatches, and the CIGAR where those are in the
   * read.
   */
  void addAlignment(SAMRecord read) {
    int length = read.getReadLength();
    boolean reverse = read.getReadNegativeStrandFlag();
    IntArrayList wrong =
        mismatchesOf(Objects.requireNonNullElse(read.getStringAttribute(SAMTag.MD), ""));
    String calls = MethylationCounts.callsOf(read);
    int passed = 0;
    int next = 0;
    for (AlignmentBlock block :
        length == 0 ? List.<AlignmentBlock>of() : read.getAlignmentBlocks()) {
      int start = block.getReadStart() - 1;
      int first = reverse ? length - start - block.getLength() : start;
      alignedSteps.add(first, 1);
      alignedSteps.add(first + block.getLength(), -1);
      for (; next < wrong.size() && wrong.getInt(next) < passed + block.getLength(); next++) {
        int offset = start + wrong.getInt(next) - passed;
        boolean converted =
            offset < calls.length() && MethylationCounts.isConverted(calls.charAt(offset));
        mismatches.add(reverse ? length - 1 - offset : offset, converted ? 0 : 1);
      }
      passed += block.getLength();
    }
  }

  void add(Cycles other) {
    lengths.add(other.lengths);
    qualitySums.add(other.qualitySums);
    withQualities.add(other.withQualities);
    mismatches.add(other.mismatches);
    adapterStarts.add(other.adapterStarts);
    letters.add(other.letters);
    alignedSteps.add(other.alignedSteps);
  }

  private double[] curve(IntToDoubleFunction value) {
    return IntStream.range(0, lengths.size() - 1).mapToDouble(value).toArray();
  }

  private static int placeOf(int letter) {
    return letter >> 1 & LETTER_PLACES - 1;
  }

  private static IntArrayList mismatchesOf(String md) {
    IntArrayList offsets = new IntArrayList();
    int aligned = 0;
    int run = 0;
    boolean deleted = false;
    for (int i = 0; i < md.length(); i++) {
      char letter = md.charAt(i);
      if (letter >= '0' && letter <= '9') {
        run = 10 * run + letter - '0';
        deleted = false;
      } else {
        aligned += run;
        run = 0;
        deleted |= letter == '^';
        if (!deleted) {
          offsets.add(aligned++);
        }
      }
    }
    return offsets;
  }
}
