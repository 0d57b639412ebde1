package bio.burrow.align.longread;

import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadRange;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Seeks a stretch of a read in a window of the reference, on both strands, with no help from the
 * index. The k-mers are as short as the two lengths allow, so it finds what is too short, too noisy
 * or too common for seeds. The cost is linear in the stretch and the window.
 */
final class LocalSeeder {
  private static final int SHORTEST_KMER = 9;
  private static final int LONGEST_KMER = 15;

  /** A k-mer that the stretch has more often lies in a simple repeat. */
  private static final int MOST_COPIES = 4;

  private final Reference reference;
  private byte[] target = {};

  /**
   * By hash, one more than the last entry. An entry is twice its offset in the stretch, plus its
   * strand.
   */
  private int[] heads = {};

  private int[] earlier = {};
  private int[] kmers = {};
  private int hashShift;

  LocalSeeder(Reference reference) {
    this.reference = reference;
  }

  /** Adds an anchor for the start of each match. The window is cut to its contig. */
  void seed(
      Query query,
      ReadRange range,
      int contig,
      long windowStart,
      long windowEnd,
      LongArrayList anchors) {
    Contig bounds = reference.contigs().get(contig);
    long start = Math.max(bounds.start(), windowStart);
    int length = (int) (Math.min(bounds.end(), windowEnd) - start);
    if (length < SHORTEST_KMER || range.length() < SHORTEST_KMER) {
      return;
    }
    int k =
        Math.clamp(Words.bitsFor(2L * length * range.length()) / 2, SHORTEST_KMER, LONGEST_KMER);
    list(query, range, k);
    target = ByteArrays.grow(target, length, 0);
    reference.copyCodes(start, start + length, target, 0);
    int most = anchors.size() + 2 * MOST_COPIES * range.length();
    for (int at = 0, kmer = 0, run = 0; at < length && anchors.size() < most; at++) {
      kmer = (kmer << 2 | target[at] & 3) & (1 << 2 * k) - 1;
      run = target[at] == Bases.OTHER ? 0 : run + 1;
      int head = heads[hash(kmer)];
      if (head > 0 && run >= k && copies(head, kmer) <= MOST_COPIES) {
        addAnchors(query, range, kmer, start + at + 1 - k, anchors);
      }
    }
  }

  private int hash(int kmer) {
    return kmer * 0x9E3779B9 >>> hashShift;
  }

  private void list(Query query, ReadRange range, int k) {
    int bits = Words.bitsFor(16L * range.length());
    hashShift = Integer.SIZE - bits;
    heads = IntArrays.grow(heads, 1 << bits, 0);
    Arrays.fill(heads, 0, 1 << bits, 0);
    earlier = IntArrays.grow(earlier, 2 * range.length(), 0);
    kmers = IntArrays.grow(kmers, 2 * range.length(), 0);
    for (int strand = 0; strand < 2; strand++) {
      byte[] codes = query.strand(strand == 1).codes();
      int from = range.along(strand == 1, query.length()).from();
      for (int at = 0, kmer = 0, run = 0; at < range.length(); at++) {
        kmer = (kmer << 2 | codes[from + at] & 3) & (1 << 2 * k) - 1;
        run = codes[from + at] == Bases.OTHER ? 0 : run + 1;
        if (run >= k) {
          int entry = 2 * (at + 1 - k) + strand;
          kmers[entry] = kmer;
          earlier[entry] = heads[hash(kmer)];
          heads[hash(kmer)] = entry + 1;
        }
      }
    }
  }

  private int copies(int head, int kmer) {
    int count = 0;
    for (int next = head; next > 0 && count <= MOST_COPIES; next = earlier[next - 1]) {
      count += kmers[next - 1] == kmer ? 1 : 0;
    }
    return count;
  }

  private void addAnchors(
      Query query, ReadRange range, int kmer, long position, LongArrayList anchors) {
    for (int next = heads[hash(kmer)]; next > 0; next = earlier[next - 1]) {
      if (kmers[next - 1] == kmer) {
        boolean reverse = (next - 1 & 1) == 1;
        Anchor.add(
            anchors,
            query,
            reverse,
            range.along(reverse, query.length()).from() + (next - 1 >> 1),
            position);
      }
    }
  }
}
