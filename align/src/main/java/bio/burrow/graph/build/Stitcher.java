package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.Paths;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.List;

/**
 * Spells unitigs from glued fragments, in a form that does not depend on where they were cut: on
 * the strand that sorts first, and a cycle from its least k-mer.
 */
final class Stitcher {
  private final int k;
  private final List<Fragments> all;
  private final boolean[][] spelt;

  Stitcher(int k, List<Fragments> all) {
    this.k = k;
    this.all = all;
    spelt =
        all.stream()
            .map(fragments -> new boolean[fragments.paths().size()])
            .toArray(boolean[][]::new);
  }

  /** The unitigs whose lesser end is in a partition. Partitions may be taken side by side. */
  Paths pathsFrom(int partition) {
    Paths unitigs = new Paths();
    ByteArrayList codes = new ByteArrayList();
    for (int end = 0; end < all.get(partition).partners().length; end++) {
      long start = Fragments.name(partition, end);
      if (partnerOf(start) == Fragments.CLOSED && start < farEnd(start)) {
        long count = spell(start, codes);
        if (!readsFirst(codes)) {
          Paths.reverseComplement(codes);
        }
        unitigs.add(codes, count);
      }
    }
    unitigs.trim();
    return unitigs;
  }

  /** What is left once every partition's paths are spelt. */
  Paths cycles() {
    Paths unitigs = new Paths();
    ByteArrayList codes = new ByteArrayList();
    for (int partition = 0; partition < all.size(); partition++) {
      for (int fragment = 0; fragment < spelt[partition].length; fragment++) {
        if (!spelt[partition][fragment]) {
          long start = Fragments.name(partition, 2 * fragment);
          long count = spell(start, codes);
          // Glued fragments come round to their first k-mer again.
          int kmers = codes.size() - k + (partnerOf(start) == Fragments.CYCLE ? 1 : 0);
          unitigs.add(fromLeastKmer(codes, kmers), count);
        }
      }
    }
    return unitigs;
  }

  private long partnerOf(long name) {
    return all.get(Fragments.partitionOf(name)).partners()[Fragments.endOf(name)];
  }

  private long farEnd(long start) {
    long exit = start ^ 1;
    while (partnerOf(exit) >= 0) {
      exit = partnerOf(exit) ^ 1;
    }
    return exit;
  }

  /** Returns the sum of the counts. */
  private long spell(long start, ByteArrayList codes) {
    codes.clear();
    long count = 0;
    long entrance = start;
    do {
      Paths paths = all.get(Fragments.partitionOf(entrance)).paths();
      int end = Fragments.endOf(entrance);
      paths.spell(end, entrance == start ? 0 : k, codes);
      count += paths.count(end / 2);
      spelt[Fragments.partitionOf(entrance)][end / 2] = true;
      entrance = partnerOf(entrance ^ 1);
    } while (entrance >= 0 && entrance != start);
    return count;
  }

  private static boolean readsFirst(ByteArrayList codes) {
    for (int i = 0; i < codes.size(); i++) {
      int order = codes.getByte(i) - (3 - codes.getByte(codes.size() - 1 - i));
      if (order != 0) {
        return order < 0;
      }
    }
    return true;
  }

  private ByteArrayList fromLeastKmer(ByteArrayList codes, int kmers) {
    Kmer kmer = new Kmer(k);
    Kmer least = new Kmer(k);
    int leastEnd = -1;
    boolean reverse = false;
    for (int at = 0; at < kmers + k - 1; at++) {
      kmer.push(codes.getByte(at));
      if (at == k - 1
          || (at >= k && (kmer.compareTo(least) < 0 || least.compareToReverseOf(kmer) > 0))) {
        least.set(kmer);
        leastEnd = at;
        reverse = !kmer.isCanonical();
        if (reverse) {
          least.flip();
        }
      }
    }
    ByteArrayList turned = new ByteArrayList();
    for (int i = 0; i < kmers + k - 1; i++) {
      int code = codes.getByte(Math.floorMod(reverse ? leastEnd - i : leastEnd - k + 1 + i, kmers));
      turned.add((byte) (reverse ? 3 - code : code));
    }
    return turned;
  }
}
