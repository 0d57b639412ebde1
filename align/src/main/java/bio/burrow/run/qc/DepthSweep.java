package bio.burrow.run.qc;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.run.collect.Histogram;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The depth of a genome and its contigs, from aligned blocks that come by their starts. */
final class DepthSweep {
  /** Histograms stop here. Means do not. */
  static final int DEEPEST = 100_000;

  private final Reference reference;
  private final Map<Integer, Histogram> byContig = new HashMap<>();
  private final Int2LongOpenHashMap sumByContig = new Int2LongOpenHashMap();
  private final Set<Integer> listed;
  private final Histogram others = new Histogram(DEEPEST);
  private Histogram current = others;
  private final DepthRuns runs =
      new DepthRuns((start, end, depth) -> current.add(depth, end - start));
  private int contig;
  private long contigEnd;

  private long sum;

  /** The contigs of these numbers get figures of their own. */
  DepthSweep(Reference reference, Set<Integer> listed) {
    this.reference = reference;
    this.listed = listed;
  }

  /** Takes a block on the reference's axis. */
  void add(long start, long length) {
    runs.add(start, length);
    if (start >= contigEnd) {
      contig = reference.contigAt(start);
      contigEnd = reference.contigs().get(contig).end();
      current =
          listed.contains(contig)
              ? byContig.computeIfAbsent(contig, number -> new Histogram(DEEPEST))
              : others;
    }

    sum += length;
    if (current != others) {
      sumByContig.addTo(contig, length);
    }
  }

  /** The covered positions of the genome by their depth, once all blocks have come. */
  Histogram covered() {
    runs.advanceTo(Long.MAX_VALUE);
    Histogram all = new Histogram(DEEPEST);
    all.add(others);
    byContig.values().forEach(all::add);
    return all;
  }

  Depth ofGenome() {
    long length = reference.contigs().stream().mapToLong(Contig::length).sum();
    return Depth.of("", length, reference.stretches().totalBases(), covered(), sum);
  }

  List<Depth> ofContigs() {
    runs.advanceTo(Long.MAX_VALUE);
    List<Depth> depths = new ArrayList<>();
    Stretches stretches = reference.stretches();
    for (int number : new TreeSet<>(listed)) {
      Contig own = reference.contigs().get(number);
      long bases = 0;
      for (int i = stretches.atOrAfter(own.start());
          i < stretches.count() && stretches.start(i) < own.end();
          i++) {
        bases += stretches.end(i) - stretches.start(i);
      }
      depths.add(
          Depth.of(
              own.name(),
              own.length(),
              bases,
              byContig.getOrDefault(number, new Histogram(0)),
              sumByContig.get(number)));
    }
    return depths;
  }
}
