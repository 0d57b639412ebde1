package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Arrays;

/**
 * Sends each junction, a (k-1)-mer, to the partition of its minimizer (Roberts and others 2004).
 * Neighbours mostly share one, so they travel as one record: a length, two flags, and the bases at
 * two bits each. The flags say whether the first and the last base only flank the junctions. Time
 * is linear, and the records take about a byte for each base at k = 31.
 */
final class Splitter {
  static final int LEFT_FLANK = 1;
  static final int RIGHT_FLANK = 2;

  private static final int MINIMIZER_BASES = 9;

  /** With their flanks they fit the length's byte. */
  private static final int MOST_JUNCTIONS = 128;

  private final int junction;
  private final int partitions;
  private final Bins bins;
  private final byte[] codes;
  private final Kmer word;
  private final int[] hashes = new int[Kmer.LONGEST + 1];
  private final byte[] record = new byte[2 + (MOST_JUNCTIONS + Kmer.LONGEST + 3) / 4];

  Splitter(GraphSettings settings, Bins bins, byte[] codes) {
    this.junction = settings.k() - 1;
    this.partitions = settings.partitions();
    this.bins = bins;
    this.codes = codes;
    this.word = new Kmer(Math.min(junction, MINIMIZER_BASES));
  }

  void run() throws IOException {
    int start = 0;
    for (int at = 0; at <= codes.length; at++) {
      if (at == codes.length || codes[at] == Bases.OTHER) {
        if (at - start > junction) {
          split(start, at);
        }
        start = at + 1;
      }
    }
  }

  /** Words and junctions are known by the position of their last base. */
  private void split(int from, int to) throws IOException {
    int words = junction - word.length() + 1;
    int firstJunction = from + junction - 1;
    int runStart = firstJunction;
    int runHash = 0;
    int least = from - words;
    for (int at = from; at < to; at++) {
      word.push(codes[at]);
      hashes[at % hashes.length] = (int) word.hash();
      if (at < firstJunction) {
        continue;
      }
      least =
          least <= at - words
              ? leastOf(at - words + 1, at)
              : hashAt(at) <= hashAt(least) ? at : least;
      if (at > runStart && (hashAt(least) != runHash || at - runStart == MOST_JUNCTIONS)) {
        send(runHash, runStart - junction + 1, at, runStart > firstJunction, true);
        runStart = at;
      }
      runHash = hashAt(least);
    }
    send(runHash, runStart - junction + 1, to, runStart > firstJunction, false);
  }

  private int leastOf(int first, int last) {
    int least = last;
    for (int at = last - 1; at >= first; at--) {
      least = hashAt(at) < hashAt(least) ? at : least;
    }
    return least;
  }

  private int hashAt(int position) {
    return hashes[position % hashes.length];
  }

  private void send(int hash, int start, int end, boolean left, boolean right) throws IOException {
    int from = left ? start - 1 : start;
    int length = (right ? end + 1 : end) - from;
    Arrays.fill(record, (byte) 0);
    record[0] = (byte) length;
    record[1] = (byte) ((left ? LEFT_FLANK : 0) | (right ? RIGHT_FLANK : 0));
    for (int i = 0; i < length; i++) {
      record[2 + i / 4] |= (byte) (codes[from + i] << 2 * (i % 4));
    }
    // Minimizers have low hashes, so they are mixed again to fill every partition.
    bins.add(Math.floorMod(HashCommon.murmurHash3(hash), partitions), record, 2 + (length + 3) / 4);
  }
}
