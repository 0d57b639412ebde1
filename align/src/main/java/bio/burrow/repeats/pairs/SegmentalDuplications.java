package bio.burrow.repeats.pairs;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.DropAligner;
import bio.burrow.repeats.similarity.Kmers;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Probe;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds pairs of ranges of 1 kb or more that are 90% alike. As in Bailey and others (2001), no
 * search starts in a transposon or a satellite, but alignments run through them. One k-mer in 16 is
 * a seed, chosen by its hash. The seeds of a block of the genome are sorted, and all that follows
 * is looked up in them, so memory is that of a block, and time grows with the square of their
 * number.
 */
public final class SegmentalDuplications {
  private static final int SHORTEST = 1000;
  private static final double LEAST_IDENTITY = 0.9;
  private static final int KMER = 20;
  private static final int SAMPLING = 16;
  private static final int POSITION_BITS = 28;
  private static final int CHUNK = 1 << 19;

  /** A seed with more loci in a block is of a repeat that the mask has missed. */
  private static final int MOST_LOCI = 40;

  private static final int LONGEST_GAP = 1000;
  private static final int SHORTEST_PART = 200;
  private static final int LEAST_ALIKE = 50;
  private static final int SAME_DIAGONAL = 100;

  private final Tracts tracts;
  private final LongPredicate isMasked;
  private final long origin;
  private final Tract block;

  /** A hash of each seed, and below it its position. */
  private final long[] seeds;

  private SegmentalDuplications(Tracts tracts, LongPredicate isMasked, long origin, long end) {
    this.tracts = tracts;
    this.isMasked = isMasked;
    this.origin = origin;
    block = tracts.plain(origin, end);
    LongArrayList list = new LongArrayList(block.length() / SAMPLING);
    for (int at = 0; at + KMER <= block.length(); at++) {
      long key = keyOf(block.window(at));
      if (key >= 0 && !block.quiet().get(at) && !isMasked.test(origin + at)) {
        list.add(key | at);
      }
    }
    seeds = list.toLongArray();
    LongArrays.radixSort(seeds);
  }

  public static long bytesFor(long positions) {
    return 2 * Math.min(positions, 1L << POSITION_BITS);
  }

  /** By their starts. */
  public static List<RepeatPair> find(
      Tracts tracts, LongPredicate isMasked, int threads, Observer observer) throws IOException {
    return find(tracts, isMasked, 1 << POSITION_BITS, threads, observer);
  }

  static List<RepeatPair> find(
      Tracts tracts, LongPredicate isMasked, int blockLength, int threads, Observer observer)
      throws IOException {
    long length = tracts.reference().length();
    List<RepeatPair> parts = new ArrayList<>();
    try (OrderedPool<List<RepeatPair>> pool = new OrderedPool<>(threads, parts::addAll)) {
      for (long origin = 0; origin < length; origin += blockLength) {
        SegmentalDuplications search =
            new SegmentalDuplications(
                tracts, isMasked, origin, Math.min(length, origin + blockLength));
        for (long at = origin; at < length; at += CHUNK) {
          long from = at;
          pool.submit(() -> search.ofChunk(from));
          observer.progress(
              "finding duplications",
              origin + (at - origin) * search.block.length() / (length - origin),
              length);
        }
        pool.drain();
      }
    }
    return RepeatPair.joined(parts, LONGEST_GAP, tracts.reference()).stream()
        .filter(
            pair ->
                pair.length() >= SHORTEST
                    && pair.identity() >= LEAST_IDENTITY
                    && hasOwnBases(pair, isMasked))
        .toList();
  }

  /** The bases that lie in any of them. */
  public static long basesIn(List<RepeatPair> pairs) {
    long bases = 0;
    long reached = 0;
    for (long[] range :
        pairs.stream()
            .flatMap(
                pair ->
                    Stream.of(
                        new long[] {pair.start(), pair.end()},
                        new long[] {pair.otherStart(), pair.otherEnd()}))
            .sorted(Arrays::compare)
            .toList()) {
      bases += Math.max(0, range[1] - Math.max(reached, range[0]));
      reached = Math.max(reached, range[1]);
    }
    return bases;
  }

  /** Whether a pair is more than two copies of a transposon. */
  private static boolean hasOwnBases(RepeatPair pair, LongPredicate isMasked) {
    return LongStream.range(pair.start(), pair.end())
        .filter(isMasked.negate())
        .skip(SHORTEST_PART)
        .findAny()
        .isPresent();
  }

  /** The same for both strands, or negative for a k-mer that is no seed. */
  private static long keyOf(long window) {
    long hash = Kmers.hash(window, KMER);
    return (hash & SAMPLING - 1) == 0 ? hash >>> POSITION_BITS + 1 << POSITION_BITS : -1;
  }

  private List<RepeatPair> ofChunk(long from) {
    List<RepeatPair> found = new ArrayList<>();
    DropAligner aligner = new DropAligner();
    Stretches stretches = tracts.reference().stretches();
    for (int i = stretches.atOrAfter(from);
        i < stretches.count() && stretches.start(i) < from + CHUNK;
        i++) {
      long start = Math.max(from, stretches.start(i));
      new Query(tracts.plain(start, Math.min(from + CHUNK, stretches.end(i))), start, aligner)
          .search(found);
    }
    return found;
  }

  /** Bases with no N among them, which are looked up in the block. */
  private final class Query {
    private final Tract tract;
    private final long start;
    private final DropAligner aligner;
    private final List<Match> open = new ArrayList<>();
    private List<Probe> strands = List.of();

    Query(Tract tract, long start, DropAligner aligner) {
      this.tract = tract;
      this.start = start;
      this.aligner = aligner;
    }

    void search(List<RepeatPair> found) {
      for (int at = 0; at + KMER <= tract.length(); at++) {
        long key = keyOf(tract.window(at));
        if (key >= 0 && !isMasked.test(start + at)) {
          int place = Arrays.binarySearch(seeds, key);
          int first = place < 0 ? ~place : place;
          boolean isCommon =
              first + MOST_LOCI < seeds.length
                  && seeds[first + MOST_LOCI] >>> POSITION_BITS == key >>> POSITION_BITS;
          long limit = key + Math.min(block.length(), start + at - origin - SHORTEST / 2);
          for (int i = first; !isCommon && i < seeds.length && seeds[i] < limit; i++) {
            extend(at, (int) (seeds[i] - key), found);
          }
        }
      }
    }

    private void extend(int at, int position, List<RepeatPair> found) {
      boolean reverse = (tract.window(at) ^ block.window(position)) >>> Long.SIZE - 2 * KMER != 0;
      Site site = reverse ? new Site(at + KMER - 1, -1) : new Site(at, 1);
      int unlike =
          Long.bitCount(
                  Bases.differences(
                      site.window(tract, KMER / 2), block.window(position + KMER / 2)))
              + Long.bitCount(
                  Bases.differences(
                      site.window(tract, KMER / 2 - Bases.PER_WORD),
                      block.window(position + KMER / 2 - Bases.PER_WORD)));
      open.removeIf(match -> match.last() + KMER < at);
      int offset = reverse ? tract.length() - at - KMER : at;
      if (2 * Bases.PER_WORD - unlike < LEAST_ALIKE
          || open.stream()
              .anyMatch(
                  match -> match.probe().reverse() == reverse && has(match, offset, position))) {
        return;
      }
      if (strands.isEmpty()) {
        strands = Probe.of(List.<byte[]>of(tract.codes(0, tract.length())));
      }
      Match match = aligner.align(strands.get(reverse ? 1 : 0), offset, block, position);
      if (match != null) {
        open.add(match);
        // A palindrome aligns with itself through its centre, and its arms are the pair.
        RepeatPair whole = RepeatPair.of(match, origin, start);
        Match arm =
            reverse
                ? match.within(
                    0,
                    (int) Math.min(block.length(), (whole.start() + whole.otherEnd()) / 2 - origin),
                    block)
                : match;
        if (arm != null
            && arm.length() >= SHORTEST_PART
            && whole.distance() >= (reverse ? -whole.length() : SHORTEST / 2)) {
          found.add(RepeatPair.of(arm.trimmed(block), origin, start));
        }
      }
    }

    private static boolean has(Match match, int offset, int position) {
      int first = match.from() - match.start();
      int last = match.to() - match.end();
      int slack = SAME_DIAGONAL + match.length() / 100;
      return position >= match.start() - KMER
          && position <= match.end()
          && offset - position > Math.min(first, last) - slack
          && offset - position < Math.max(first, last) + slack;
    }
  }
}
