package bio.burrow.repeats.families;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.KmerIndex;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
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

  /** The progress of a step is told in so many parts. */
  private static final int PARTS = 100;

  /** Words are counted again at each step, since masking changes their order. */
  private static final int[] LEAST_LOCI = {1000, 200, 50, 20, 10, 5, 3};

  /**
   * So many bases are shuffled and searched first. A family must gain more than any that is found
   * there.
   */
  private static final int DECOY = 2 << 20;

  private record Attempt(int kmer, List<Site> sites, FamilyBuilder.Candidate candidate) {}

  private final KmerIndex index;
  private final Tract tract;
  private final FrequentKmers kmers;
  private final ThreadLocal<FamilyBuilder> builders;

  /** The calling thread outlives the sample, so it must hold no builder of those. */
  private final FamilyBuilder ownBuilder;

  private final List<Consensus> found;
  private final Workers workers;
  private long leastGain;
  private long highestGain;

  private Discovery(Tract tract, IntArrayList room, List<Consensus> found, Workers workers) {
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
    return 6 * Math.min(positions, SAMPLE) + (4L << 2 * coreFor(positions));
  }

  /** With a base on either side, a k-mer of this length recurs about once by chance. */
  private static int coreFor(long positions) {
    return Math.clamp(Words.bitsFor(positions) / 2 - 1, 8, 12);
  }

  /** The families of some LTR elements, and all others beside those that are known. */
  static List<Consensus> run(
      Tracts tracts, List<byte[]> known, List<Consensus> elements, int threads, Observer observer)
      throws IOException {
    List<Consensus> found = new ArrayList<>();
    int samples = tracts.samplesOf(SAMPLE);
    int used = Math.min(MOST_SAMPLES, samples);
    IntArrayList room = new IntArrayList();
    long leastGain = highestGain(tracts.sample(0, tracts.samplesOf(DECOY)).shuffled(), threads);
    for (int sample = 0; sample < used; sample++) {
      // New threads, so that none keeps the last sample's index.
      try (Workers workers = new Workers(threads)) {
        Discovery discovery =
            new Discovery(tracts.sample(sample * samples / used, samples), room, found, workers);
        discovery.leastGain = leastGain;
        if (sample == 0) {
          found.addAll(discovery.inParallel(elements, discovery::refined));
        }
        discovery.maskAll(
            Stream.concat(
                    known.stream(),
                    found.stream().filter(each -> !each.isOldElement()).map(Consensus::codes))
                .toList());
        for (int step = 0; step < LEAST_LOCI.length; step++) {
          long done = (long) (sample * LEAST_LOCI.length + step) * PARTS;
          discovery.tryKmers(
              LEAST_LOCI[step],
              part ->
                  observer.progress(
                      "finding families", done + part, (long) used * LEAST_LOCI.length * PARTS));
        }
      }
    }
    return found;
  }

  private static long highestGain(Tract decoy, int threads) throws IOException {
    try (Workers workers = new Workers(threads)) {
      Discovery discovery = new Discovery(decoy, new IntArrayList(), new ArrayList<>(), workers);
      discovery.tryKmers(ConsensusExtender.FEWEST_COPIES, part -> {});
      return discovery.highestGain;
    }
  }

  private Consensus refined(Consensus draft) {
    return LtrFamilies.refined(
        draft, builders.get().copiesOf(draft.codes(), LtrFamilies.DEPTH), tract);
  }

  private void maskAll(List<byte[]> consensuses) throws IOException {
    for (int from = 0; from < consensuses.size(); from += TOGETHER) {
      inParallel(
              consensuses.subList(from, Math.min(consensuses.size(), from + TOGETHER)),
              consensus -> builders.get().copiesOf(consensus, Integer.MAX_VALUE))
          .forEach(this::mask);
    }
  }

  private void tryKmers(int least, LongConsumer progress) throws IOException {
    index.dropMasked();
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
    Arrays.stream(kmers.withLoci(least, workers)).forEach(waiting::enqueue);
    long all = waiting.size();
    while (!waiting.isEmpty() && found.size() < CopyFinder.MOST_FAMILIES / 4) {
      progress.accept(PARTS * (all - waiting.size()) / all);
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
    if (ownBuilder.isFamily(attempt.candidate) && attempt.candidate.gain() > leastGain) {
      int length = attempt.candidate.consensus().length;
      long bases = copies.stream().mapToLong(Match::length).sum();
      boolean isYoung = Subfamilies.isYoung(length, copies);
      attempt
          .candidate
          .parts()
          .forEach(
              part -> found.add(new Consensus(part, bases * part.length / length, isYoung, null)));
      highestGain = Math.max(highestGain, attempt.candidate.gain());
      mask(copies);
    } else {
      copies.forEach(copy -> kmers.giveUp(copy.start(), copy.end()));
    }
    attempt.sites.forEach(
        site -> kmers.giveUp(site.position() - Bases.PER_WORD, site.position() + Bases.PER_WORD));
  }

  private void mask(List<Match> copies) {
    BitSet quiet = tract.quiet();
    for (Match copy : Subfamilies.withoutYoungRelatives(copies, tract)) {
      // What is left between two copies may be too short for a family.
      int before =
          quiet.get(Math.max(0, copy.start() - FamilyBuilder.SHORTEST), copy.start()).isEmpty()
              ? copy.start()
              : quiet.previousSetBit(copy.start());
      int after =
          quiet.get(copy.end(), copy.end() + FamilyBuilder.SHORTEST).isEmpty()
              ? copy.end()
              : quiet.nextSetBit(copy.end());
      tract.mask(before, after);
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
