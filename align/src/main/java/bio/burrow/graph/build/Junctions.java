package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.KmerNumbers;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The junctions of one partition, with the counts of the k-mers that touch them. A junction has a
 * port for each strand, and a port an exit for each base that may follow. A palindrome has only the
 * first port. Port p has the exits 4p to 4p + 3.
 */
final class Junctions {
  /** The port of a junction of another partition. */
  static final int FOREIGN = -1;

  private static final int EXITS = 8;

  private final KmerNumbers numbers = new KmerNumbers();
  private final Kmer junction;
  private final Kmer next;

  /** Negative once the k-mer lies in a fragment. */
  private int[] counts = {};

  Junctions(int k) {
    junction = new Kmer(k - 1);
    next = new Kmer(k - 1);
  }

  int size() {
    return numbers.size();
  }

  void clear() {
    Arrays.fill(counts, 0, EXITS * size(), 0);
    numbers.clear();
  }

  /** Counts a block of the records of {@link Splitter}. */
  void add(ByteBuffer block) {
    byte[] bytes = block.array();
    for (int at = 0; at < block.limit(); ) {
      int length = bytes[at] & 0xFF;
      addRecord(bytes, at + 2, length, bytes[at + 1]);
      at += 2 + (length + 3) / 4;
    }
  }

  /** Drops the rare k-mers. Returns how many k-mers had each count, of those that start here. */
  Int2LongOpenHashMap filter(int minCount) {
    Int2LongOpenHashMap spectrum = new Int2LongOpenHashMap();
    for (int exit = 0; exit < EXITS * size(); exit++) {
      if (counts[exit] == 0) {
        continue;
      }
      load(exit / 4, junction);
      next.set(junction);
      next.push(exit % 4);
      int strand = junction.compareToReverseOf(next);
      if (strand == 0) {
        counts[exit] /= 2; // Both ends of a palindromic k-mer are this exit.
      }
      if (strand <= 0) {
        spectrum.addTo(counts[exit], 1);
      }
      if (counts[exit] < minCount) {
        counts[exit] = 0;
      }
    }
    return spectrum;
  }

  /** Sets a window to a junction, on the strand of a port. */
  void load(int port, Kmer into) {
    numbers.load(port / 2, into);
    if (port % 2 == 1) {
      into.flip();
    }
  }

  int portOf(Kmer oriented) {
    int number = numbers.find(oriented);
    return number == KmerNumbers.ABSENT ? FOREIGN : 2 * number + (oriented.isCanonical() ? 0 : 1);
  }

  /** The exit of a port that has exactly one k-mer, or else -1. */
  int onlyExit(int port) {
    int present = 0;
    for (int code = 0; code < 4; code++) {
      present |= counts[4 * port + code] != 0 ? 1 << code : 0;
    }
    return Integer.bitCount(present) == 1 ? 4 * port + Integer.numberOfTrailingZeros(present) : -1;
  }

  /** Whether one k-mer comes in and one goes out. A palindrome, with one port, never is. */
  boolean isPassable(int port) {
    return onlyExit(port) >= 0 && onlyExit(port ^ 1) >= 0;
  }

  boolean isFree(int exit) {
    return counts[exit] > 0;
  }

  /** Marks an exit as used, and returns its count. */
  int take(int exit) {
    counts[exit] = -Math.abs(counts[exit]);
    return -counts[exit];
  }

  /** The port by which a walk would go back, having come to this junction. */
  static int back(int port, Kmer oriented) {
    return oriented.isPalindrome() ? port : port ^ 1;
  }

  private void addRecord(byte[] bytes, int start, int length, int flanks) {
    int first = junction.length() - 1 + (flanks & Splitter.LEFT_FLANK);
    int end = length - Integer.signum(flanks & Splitter.RIGHT_FLANK);
    for (int i = 0; i < end; i++) {
      junction.push(code(bytes, start, i));
      if (i >= first) {
        int port = 2 * numbers.add(junction) + (junction.isCanonical() ? 0 : 1);
        if (counts.length < EXITS * size()) {
          counts = Arrays.copyOf(counts, Math.multiplyExact(2 * EXITS, size()));
        }
        if (i + 1 < length) {
          count(4 * port + code(bytes, start, i + 1));
        }
        if (i >= junction.length()) {
          count(4 * back(port, junction) + 3 - code(bytes, start, i - junction.length()));
        }
      }
    }
  }

  private void count(int exit) {
    counts[exit] += counts[exit] < Integer.MAX_VALUE ? 1 : 0;
  }

  private static int code(byte[] bytes, int start, int index) {
    return bytes[start + (index >> 2)] >> 2 * (index & 3) & 3;
  }
}
