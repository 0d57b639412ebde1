package bio.burrow.repeats.families;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds consensuses with no library, in samples of the genome. It takes the commonest k-mer that is
 * left, builds its family, and masks the copies. Words are tried a fixed number at a time and
 * accepted in their order, so the result does not depend on the threads.
 */
final class Discovery {
  /** It bounds the memory, and is enough to hold a few copies of any family that matters. */
  static final int SAMPLE = 80 << 20;

  /** Each further sample is masked first, and shows rarer families. */
  private static final int MOST_SAMPLES = 3;

  private static final int TOGETHER = 4;

  /** Words are counted again at each step, since masking changes their order. */
  private static final int[] LEAST_LOCI = {1000, 200, 50, 20, 10, 5, 3};

  /** A consensus, and the bases of its copies in its sample. */
  record Found(byte[] consensus, long bases) {}

  private record Attempt(int kmer, List<Site> sites, FamilyBuilder.Candidate candidate) {}

  private final KmerIndex index;
  private final Tract tract;
  private final FrequentKmers kmers;
  private final ThreadLocal<FamilyBuilder> builders;

  /** The calling thread outlives the sample, so it must hold no builder of those. */
  private final FamilyBuilder ownBuilder;

  private final List<Found> found;
  private final Workers workers;

  private Discovery(Tract tract, IntArrayList room, List<Found> found, Workers workers) {
    this.tract = tract;
    this.found = found;
    this.workers = workers;
    KmerIndex own =
        new KmerIndex(tract, new KmerIndex.Shape("#".repeat(coreFor(tract.length()))), room);
    index = own;
    kmers = new FrequentKmers(own);
    ownBuilder = new FamilyBuilder(own);
    builders = ThreadLocal.withInitial(() -> new FamilyBuilder(own));
  }

  /** The index of a sample, and its bases and masks. */
  static long bytesFor(long positions) {
    return 5 * Math.min(positions, SAMPLE) + (4L << 2 * coreFor(positions));
  }

  /** With a base on either side, a k-mer of this length recurs about once by chance. */
  private static int coreFor(long positions) {
    return Math.clamp(Words.bitsFor(positions) / 2 - 1, 8, 12);
  }

  /** The families beside those that are known. */
  static List<Found> run(Tracts tracts, List<byte[]> known, int threads, Observer observer)
      throws IOException {
    List<Found> found = new ArrayList<>();
    int samples = tracts.samplesOf(SAMPLE);
    int used = Math.min(MOST_SAMPLES, samples);
    IntArrayList room = new IntArrayList();
    for (int sample = 0; sample < used; sample++) {
      // New threads, so that none keeps the last sample's index.
      try (Workers workers = new Workers(threads)) {
        Discovery discovery =
            new Discovery(tracts.sample(sample * samples / used, samples), room, found, workers);
        discovery.maskAll(
            Stream.concat(known.stream(), found.stream().map(Found::consensus)).toList());
        for (int step = 0; step < LEAST_LOCI.length; step++) {
          observer.progress(
              "finding families",
              sample * LEAST_LOCI.length + step,
              (long) used * LEAST_LOCI.length);
          discovery.tryKmers(LEAST_LOCI[step]);
        }
      }
    }
    return found;
  }

  private void maskAll(List<byte[]> consensuses) throws IOException {
    for (int from = 0; from < consensuses.size(); from += TOGETHER) {
      inParallel(
              consensuses.subList(from, Math.min(consensuses.size(), from + TOGETHER)),
              consensus -> builders.get().copiesOf(consensus, Integer.MAX_VALUE))
          .forEach(this::mask);
    }
  }

  private void tryKmers(int least) throws IOException {
    index.dropMasked();
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
    Arrays.stream(kmers.withLoci(least)).forEach(waiting::enqueue);
    while (!waiting.isEmpty() && found.size() < CopyFinder.MOST_FAMILIES / 4) {
      List<Map.Entry<Integer, List<Site>>> batch = new ArrayList<>();
      while (batch.size() < TOGETHER && !waiting.isEmpty()) {
        int kmer = waiting.dequeueInt();
        List<Site> sites = kmers.sitesOf(kmer, least);
        if (sites.size() >= ConsensusExtender.FEWEST_COPIES) {
          batch.add(Map.entry(kmer, sites));
        }
      }
      for (Attempt attempt :
          inParallel(
              batch,
              next ->
                  new Attempt(
                      next.getKey(),
                      next.getValue(),
                      builders.get().build(next.getValue(), kmers.length())))) {
        judge(attempt, least);
      }
    }
  }

  private void judge(Attempt attempt, int least) {

    if (kmers.sitesOf(attempt.kmer, least).size() < ConsensusExtender.FEWEST_COPIES) {
      return; // An earlier family of its batch has taken its loci.
    }
    List<Match> copies = attempt.candidate.copies();
    if (ownBuilder.isFamily(attempt.candidate)) {
      found.add(
          new Found(attempt.candidate.consensus(), copies.stream().mapToLong(Match::length).sum()));
      mask(copies);
    } else {
      copies.forEach(copy -> kmers.giveUp(copy.start(), copy.end()));
    }
    attempt.sites.forEach(
        site -> kmers.giveUp(site.position() - Bases.PER_WORD, site.position() + Bases.PER_WORD));
  }

  private void mask(List<Match> copies) {
    BitSet quiet = tract.quiet();
    for (Match copy : copies) {
      // What is left between two copies may be too short for a family.
      int before =
          quiet.get(Math.max(0, copy.start() - FamilyBuilder.SHORTEST), copy.start()).isEmpty()
              ? copy.start()
              : quiet.previousSetBit(copy.start());
      int after =
          quiet.get(copy.end(), copy.end() + FamilyBuilder.SHORTEST).isEmpty()
              ? copy.end()
              : quiet.nextSetBit(copy.end());
      quiet.set(before, after);
    }
  }

  private <T, R> List<R> inParallel(List<T> items, Function<T, R> job) throws IOException {
    List<R> results = new ArrayList<>();
    try (OrderedPool<R> pool = new OrderedPool<>(workers, results::add)) {
      for (T item : items) {
        pool.submit(() -> job.apply(item));
      }
      pool.drain();
    }
    return results;
  }
}
