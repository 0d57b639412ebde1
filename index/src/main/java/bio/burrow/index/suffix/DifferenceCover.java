package bio.burrow.index.suffix;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A sample of positions, repeating with a period, such that any two positions are both in it after
 * the same shift of less than a period. The residues are the marks of a Wichmann ruler (Colbourn
 * and Ling 2000): about sqrt(1.5 period) of them, 40 in 1,024.
 */
final class DifferenceCover {
  private final int period;
  private final int periodBits;
  private final int[] residues;
  private final int[] slotOfResidue;
  private final int[] residueForDifference;
  private final long[] wordMasks;
  private final int[] classOfResidue;
  private final IntArrayList shiftOfClass = new IntArrayList();

  /** The period is a power of two, 32 or more. */
  DifferenceCover(int period) {
    this.period = period;
    periodBits = Integer.numberOfTrailingZeros(period);
    residues = rulerMarks(period);
    slotOfResidue = new int[period];
    residueForDifference = new int[period];
    wordMasks = new long[period / Bases.PER_WORD];
    for (int slot = 0; slot < residues.length; slot++) {
      int residue = residues[slot];
      Arrays.fill(slotOfResidue, residue, period, slot);
      wordMasks[residue / Bases.PER_WORD] |= Long.MIN_VALUE >>> 2 * residue;
      for (int other : residues) {
        residueForDifference[other - residue & period - 1] = residue;
      }
    }
    classOfResidue = new int[period];
    formClasses();
  }

  int period() {
    return period;
  }

  /** The sampled positions in each period. */
  int size() {
    return residues.length;
  }

  /** The samples that a text of this length has room for. */
  long samplesIn(long length) {
    return ((length >> periodBits) + 1) * residues.length;
  }

  /** The number of a sampled position, or of the last one before any other. */
  long sampleAt(long position) {
    return (position >> periodBits) * residues.length + slotOfResidue[(int) position & period - 1];
  }

  long positionOf(long sample) {
    return (sample / residues.length << periodBits) + residues[(int) (sample % residues.length)];
  }

  /** A shift of less than a period that takes both positions into the sample. */
  int shift(long first, long second) {
    return residueForDifference[(int) (second - first) & period - 1] - (int) first & period - 1;
  }

  /** The positions of a class all reach the sample by one shift. A period of 1,024 has about 50. */
  int classOf(long position) {
    return classOfResidue[(int) position & period - 1];
  }

  int shiftOfClass(int number) {
    return shiftOfClass.getInt(number);
  }

  /** For each packed word of a period, the high bit of each base that is sampled. */
  long[] wordMasks() {
    return wordMasks.clone();
  }

  /** A greedy set cover: the shifts that serve the most residues are taken first. */
  private void formClasses() {
    Arrays.fill(classOfResidue, -1);
    for (int wanted = residues.length; wanted > 0; wanted = wanted * 3 / 4) {
      for (int shift = 0; shift < period; shift++) {
        int served = 0;
        for (int residue : residues) {
          served += classOf(residue - shift) < 0 ? 1 : 0;
        }
        if (served >= wanted) {
          for (int residue : residues) {
            classOfResidue[residue - shift & period - 1] = shiftOfClass.size();
          }
          shiftOfClass.add(shift);
        }
      }
    }
  }

  private static int[] rulerMarks(int period) {
    int order = 0;
    while (24 * order * order + 36 * order + 13 < period) {
      order++;
    }
    int[] gaps = {1, order + 1, 2 * order + 1, 4 * order + 3, 2 * order + 2, 1};
    int[] repeats = {order, 1, order, 2 * order + 1, order + 1, order};
    IntArrayList marks = IntArrayList.of(0);
    for (int kind = 0; kind < gaps.length; kind++) {
      for (int i = 0; i < repeats[kind]; i++) {
        marks.add((marks.getInt(marks.size() - 1) + gaps[kind]) % period);
      }
    }
    return marks.intStream().distinct().sorted().toArray();
  }
}
