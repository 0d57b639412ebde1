package bio.burrow.graph.build;

import bio.burrow.graph.Graph;
import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.Paths;
import bio.burrow.io.Observer;
import bio.burrow.io.Sizes;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.Records;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Builds the compacted de Bruijn graph, after Chikhi, Limasset and Medvedev (2016). Junctions are
 * partitioned by minimizer, each partition is counted and compacted on its own, and the fragments
 * are glued. Time is linear in the input. Memory is the buffers, one partition for each thread, and
 * the fragments, which are linear in the k-mers that are kept.
 */
public final class GraphBuilder {
  private final GraphSettings settings;
  private final Observer observer;
  private final SortedMap<Integer, Long> spectrum = new TreeMap<>();

  private interface Step<T> {
    T run(int partition) throws IOException;
  }

  public GraphBuilder(GraphSettings settings, Observer observer) {
    this.settings = settings;
    this.observer = observer;
  }

  /** Reads FASTA or FASTQ files. One builder builds once. */
  public Graph build(List<Path> inputs) throws IOException {
    return new Graph(settings.k(), sorted(unitigsOf(inputs)));
  }

  /** How many canonical k-mers had each count, the dropped ones too. */
  public SortedMap<Integer, Long> spectrum() {
    return spectrum;
  }

  private List<Paths> unitigsOf(List<Path> inputs) throws IOException {
    Glue glue = new Glue(settings);
    List<Fragments> fragments;
    try (Bins bins = new Bins(settings)) {
      split(inputs, bins);
      if (bins.spilledBytes() > 0) {
        observer.note("spilled " + Sizes.atMost(bins.spilledBytes()) + " of k-mers to disk");
      }
      ThreadLocal<Junctions> table = ThreadLocal.withInitial(() -> new Junctions(settings.k()));
      fragments =
          eachPartition("counting", partition -> compact(partition, bins, table.get(), glue));
    }
    eachPartition(
        "gluing",
        share -> {
          glue.pair(share, fragments);
          return share;
        });
    Stitcher stitcher = new Stitcher(settings.k(), fragments);
    List<Paths> unitigs = eachPartition("spelling", stitcher::pathsFrom);
    unitigs.add(stitcher.cycles());
    return unitigs;
  }

  private void split(List<Path> inputs, Bins bins) throws IOException {
    try (InputSet files = new InputSet(inputs);
        OrderedPool<byte[]> pool = new OrderedPool<>(settings.threads(), done -> {})) {
      Chunker chunker =
          new Chunker(
              settings.k(),
              codes ->
                  pool.submit(
                      () -> {
                        new Splitter(settings, bins, codes).run();
                        return codes;
                      }));
      for (Path input : inputs) {
        try (ByteSource source = files.open(input)) {
          Records.read(source, observer, chunker);
        }
      }
      chunker.finish();
      pool.drain();
    }
  }

  private Fragments compact(int partition, Bins bins, Junctions junctions, Glue glue)
      throws IOException {
    junctions.clear();
    bins.drain(partition, junctions::add);
    Int2LongOpenHashMap counts = junctions.filter(settings.minCount());
    synchronized (spectrum) {
      counts.forEach((count, kmers) -> spectrum.merge(count, kmers, Long::sum));
    }
    Fragments fragments = new Compactor(junctions, settings.k()).run();
    glue.addOpenEnds(partition, fragments);
    return fragments;
  }

  private <T> List<T> eachPartition(String phase, Step<T> step) throws IOException {
    List<T> results = new ArrayList<>();
    try (OrderedPool<T> pool = new OrderedPool<>(settings.threads(), results::add)) {
      for (int i = 0; i < settings.partitions(); i++) {
        int partition = i;
        pool.submit(() -> step.run(partition));
        observer.progress(phase, partition, settings.partitions());
      }
      pool.drain();
    }
    return results;
  }

  /** By their first k-mers, since the order so far depends on the threads. */
  private Paths sorted(List<Paths> groups) {
    int total = groups.stream().mapToInt(Paths::size).reduce(0, Math::addExact);
    long[][] keys = new long[3][total];
    Kmer first = new Kmer(settings.k());
    int next = 0;
    for (int group = 0; group < groups.size(); group++) {
      for (int path = 0; path < groups.get(group).size(); path++, next++) {
        groups.get(group).loadExit(2 * path, first);
        first.flip();
        keys[0][next] = first.high();
        keys[1][next] = first.low() + Long.MIN_VALUE;
        keys[2][next] = Fragments.name(group, 2 * path);
      }
    }
    LongArrays.radixSort(keys);
    Paths unitigs = new Paths();
    ByteArrayList codes = new ByteArrayList();
    for (long name : keys[2]) {
      Paths group = groups.get(Fragments.partitionOf(name));
      codes.clear();
      group.spell(Fragments.endOf(name), 0, codes);
      unitigs.add(codes, group.count(Fragments.endOf(name) / 2));
    }
    return unitigs;
  }
}
