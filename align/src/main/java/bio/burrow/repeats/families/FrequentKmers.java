package bio.burrow.repeats.families;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.repeats.similarity.KmerIndex;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The k-mers from which families grow. Each is a k-mer of the index with a base on either side, so
 * the loci of a k-mer and of its reverse complement lie in two buckets. A k-mer counts only if the
 * bases around its loci are alike too, which leaves out nearly all that recur by chance.
 */
final class FrequentKmers {
  /** So many loci of a k-mer are compared, and grow a family. */
  static final int MOST_SITES = 40;

  private static final int KINDS = 16;

  /** It divides the number of k-mers. */
  private static final int TOGETHER = 1 << 16;

  private static final int COUNT_BITS = 30;

  /** Of the 64 bases around two loci, so many are alike by chance once in 100,000 times. */
  private static final int LEAST_ALIKE = 35;

  /**
   * The same for one side alone, since a k-mer may lie at the end of an element, or beside a gap.
   */
  private static final int LEAST_ALIKE_ON_A_SIDE = 23;

  /**
   * In a large tract, a k-mer with few loci must have near copies. The others give little for their
   * time.
   */
  private static final int LEAST_ALIKE_IF_RARE = 54;

  private static final int BASES_FOR_A_LOCUS = 8 << 20;

  private static final int BIAS_OF_A_BASE = 40;

  private final KmerIndex index;
  private final Tract tract;
  private final int core;

  /** Loci that have been tried and gave no family. */
  private final BitSet barren = new BitSet();

  /** The index must be of whole bases. */
  FrequentKmers(KmerIndex index) {
    this.index = index;
    tract = index.tract();
    core = index.shape().span();
  }

  int length() {
    return core + 2;
  }

  /**
   * Those with so many open loci, the commonest first by powers of two. Within those they are
   * mixed, so that neighbours are of different families.
   */
  int[] withLoci(int least, Workers workers) throws IOException {
    LongArrayList found = new LongArrayList();
    try (OrderedPool<LongArrayList> pool = new OrderedPool<>(workers, found::addAll)) {
      for (int first = 0; first < index.shape().kmers(); first += TOGETHER) {
        int from = first;
        pool.submit(() -> withLoci(least, from));
      }
      pool.drain();
    }
    return found
        .longStream()
        .sorted()
        .mapToInt(entry -> (int) (entry & Words.lowBits(COUNT_BITS)))
        .toArray();
  }

  private LongArrayList withLoci(int least, int from) {
    LongArrayList found = new LongArrayList();
    int[] counts = new int[KINDS];
    for (int kmer = from; kmer < from + TOGETHER; kmer++) {
      int other = reverseComplement(kmer);
      // The larger of the two buckets speaks for both, so that most k-mers need no look at the
      // other.
      if (2 * sizeOf(kmer) >= least
          && kmer != other
          && 2 * (sizeOf(kmer) - sizeOf(other)) + (kmer < other ? 1 : 0) > 0
          && sizeOf(kmer) + sizeOf(other) >= least) {
        Arrays.fill(counts, 0);
        forEachSite(kmer, site -> counts[kindOf(site)]++);
        for (int kind = 0; kind < KINDS; kind++) {
          if (counts[kind] >= least) {
            found.add(
                ((long) Integer.numberOfLeadingZeros(counts[kind]) << Short.SIZE
                            | (char) HashCommon.mix(kmer))
                        << COUNT_BITS
                    | kmer * KINDS + kind);
          }
        }
      }
    }
    return found;
  }

  /**
   * Some of a k-mer's open loci, each at its first base, if it still has so many; and of those only
   * the ones that are like another.
   */
  List<Site> sitesOf(int kmer, int least) {
    List<Site> all = new ArrayList<>();
    forEachSite(
        kmer / KINDS,
        site -> {
          if (kindOf(site) == kmer % KINDS) {
            all.add(site);
          }
        });
    int count = all.size() < least ? 0 : Math.min(MOST_SITES, all.size());
    List<Site> some =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    long[] before = some.stream().mapToLong(site -> site.window(tract, -Bases.PER_WORD)).toArray();
    long[] after = some.stream().mapToLong(site -> site.window(tract, length())).toArray();
    boolean rare = count < tract.length() / BASES_FOR_A_LOCUS;
    return IntStream.range(0, count)
        .filter(one -> hasLike(one, before, after, rare, commonness(some.get(one))))
        .mapToObj(some::get)
        .toList();
  }

  void giveUp(int start, int end) {
    barren.set(Math.max(0, start), end);
  }

  /**
   * About how many more bases on each side of a site are alike by chance, for their composition.
   */
  private int commonness(Site site) {
    int middle = site.ahead(length() / 2).position();
    int reach = Bases.PER_WORD + length() / 2;
    return Math.max(0, -tract.bias(middle - reach, middle + reach)) / BIAS_OF_A_BASE;
  }

  private static boolean hasLike(
      int one, long[] before, long[] after, boolean rare, int commonness) {
    for (int other = 0; other < before.length; other++) {
      int left =
          Bases.PER_WORD
              - commonness
              - Long.bitCount(Bases.differences(before[one], before[other]));
      int right =
          Bases.PER_WORD - commonness - Long.bitCount(Bases.differences(after[one], after[other]));
      boolean alike =
          rare
              ? left + right >= LEAST_ALIKE_IF_RARE
              : left + right >= LEAST_ALIKE || Math.max(left, right) >= LEAST_ALIKE_ON_A_SIDE;
      if (other != one && alike) {
        return true;
      }
    }
    return false;
  }

  private void forEachSite(int kmer, Consumer<Site> action) {
    for (int step = 1, own = kmer; step >= -1; step -= 2, own = reverseComplement(kmer)) {
      for (int i = index.start(own); i < index.start(own + 1); i++) {
        int locus = index.locus(i);
        if (!tract.quiet().get(locus) && !barren.get(locus)) {
          action.accept(new Site(step > 0 ? locus - 1 : locus + core, step));
        }
      }
    }
  }

  private int sizeOf(int kmer) {
    return index.start(kmer + 1) - index.start(kmer);
  }

  private int kindOf(Site site) {
    long window = site.window(tract, 0);
    return (int) (window >>> 62 << 2 | window << 2 * (core + 1) >>> 62);
  }

  private int reverseComplement(int kmer) {
    return (int) (Bases.reverseComplement(kmer) >>> Long.SIZE - 2 * core);
  }
}
