package bio.burrow.stats;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.GenomeSize;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.SortMemory;
import bio.burrow.index.suffix.SuffixBlock;
import bio.burrow.index.suffix.SuffixSorter;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.math.BigInteger;
import java.util.List;

/**
 * What the sorted suffixes tell of a genome. It sorts twice, one strand and then both, and holds no
 * suffix array. No string that it counts crosses an N or a contig's end.
 */
public final class SuffixStats {
  /**
   * The figures of the forward strand.
   *
   * @param bwtRuns with each separator a letter of its own
   * @param entropies in bits for each base, from order 0
   */
  public record Forward(
      long bwtRuns,
      List<Double> entropies,
      long lzFactors,
      BigInteger distinctSubstrings,
      LongestRepeat longestRepeat) {}

  /** The figures for which a string and its reverse complement are one. */
  public record Both(List<KmerCensus.Row> kmers, LongestRepeat longestRepeat) {}

  private final Reference genome;
  private final int threads;
  private final MemoryLimit memory;
  private final Observer observer;
  private int lastLetter = Bases.OTHER;
  private long bwtRuns;
  private BigInteger substrings = BigInteger.ZERO;

  public SuffixStats(Reference genome, int threads, MemoryLimit memory, Observer observer) {
    this.genome = genome;
    this.threads = threads;
    this.memory = memory;
    this.observer = observer;
  }

  /** The least memory for a genome's data. */
  public static long leastBytes(GenomeSize size, int threads) {
    return bytesBesideSorter(size) + new SortMemory(2 * size.length(), threads, true).leastBytes();
  }

  /** Call it once. */
  public Forward forward(int maxOrder) throws IOException {
    Stretches stretches = genome.stretches();
    Text text = new Text(genome.bases(), stretches, genome.length());
    for (int stretch = 0; stretch < stretches.count(); stretch++) {
      // The suffixes that start with a separator come first, and the sorter leaves them out.
      addToBwt(genome.bases().code(stretches.end(stretch) - 1));
      long length = stretches.end(stretch) - stretches.start(stretch);
      substrings = substrings.add(BigInteger.valueOf(length * (length + 1) / 2));
    }
    Entropies entropies = new Entropies(maxOrder);
    LongestRepeat longest = new LongestRepeat(genome);
    try (Arena arena = Arena.ofShared()) {
      LzFactors factors = new LzFactors(text, arena);
      sort(
          text,
          block -> {
            long shared = 0;
            for (int i = 0; i < block.size(); i++) {
              addToBwt(block.leftLetter(i));
              entropies.add(block.lcp(i), text.basesFrom(block.position(i)));
              factors.add(block.position(i), block.lcp(i));
              longest.add(block.position(i), block.lcp(i));
              shared += block.lcp(i);
            }
            substrings = substrings.subtract(BigInteger.valueOf(shared));
          });
      return new Forward(bwtRuns, entropies.finish(), factors.finish(), substrings, longest);
    }
  }

  public Both both(int maxK) throws IOException {
    KmerCensus census = new KmerCensus(maxK);
    LongestRepeat longest = new LongestRepeat(genome);
    try (Arena arena = Arena.ofShared()) {
      Text text = Text.bothStrands(genome, arena);
      sort(
          text,
          block -> {
            for (int i = 0; i < block.size(); i++) {
              census.add(block.lcp(i), text.basesFrom(block.position(i)));
              longest.add(block.position(i), block.lcp(i));
            }
          });
    }
    return new Both(census.finish(genome), longest);
  }

  private void addToBwt(int letter) {
    bwtRuns += letter != lastLetter || letter == Bases.OTHER ? 1 : 0;
    lastLetter = letter;
  }

  private void sort(Text text, OrderedPool.Sink<SuffixBlock> sink) throws IOException {
    long bytes = memory.forData() - bytesBesideSorter(genome.size());
    SuffixSorter.sort(
        text, new SortMemory(text.length(), threads, true).fit(bytes), observer, sink);
  }

  /** The text of both strands is larger than the factors' bits, and they do not live together. */
  private static long bytesBesideSorter(GenomeSize size) {
    return 2 * size.tableBytes()
        + size.packedBytes()
        + PackedBases.wordsFor(2 * size.length()) * Long.BYTES;
  }
}
