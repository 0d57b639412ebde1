package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.KmerNumbers;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Pairs the open ends of fragments by their last k-mer, which exactly two of them share. */
final class Glue {
  private final int k;
  private final List<LongArrayList> endsByHash;

  Glue(GraphSettings settings) {
    k = settings.k();
    endsByHash = Stream.generate(LongArrayList::new).limit(settings.partitions()).toList();
  }

  /** Any thread may call it. */
  void addOpenEnds(int partition, Fragments fragments) {
    Kmer last = new Kmer(k);
    for (int end = 0; end < fragments.partners().length; end++) {
      if (fragments.partners()[end] == Fragments.OPEN) {
        fragments.paths().loadExit(end, last);
        // The low bits of the hash choose a slot in the table.
        LongArrayList ends =
            endsByHash.get((int) ((last.hash() >>> Integer.SIZE) % endsByHash.size()));
        synchronized (ends) {
          ends.add(Fragments.name(partition, end));
        }
      }
    }
  }

  /** Sets the partners of one share of the ends. There are as many shares as partitions. */
  void pair(int share, List<Fragments> all) {
    LongArrayList ends = endsByHash.get(share);
    KmerNumbers numbers = new KmerNumbers();
    LongArrayList waiting = new LongArrayList();
    Kmer last = new Kmer(k);
    for (int i = 0; i < ends.size(); i++) {
      long name = ends.getLong(i);
      all.get(Fragments.partitionOf(name)).paths().loadExit(Fragments.endOf(name), last);
      int number = numbers.add(last);
      if (number == waiting.size()) {
        waiting.add(name);
      } else {
        setPartner(all, name, waiting.getLong(number));
        setPartner(all, waiting.getLong(number), name);
      }
    }
    ends.clear();
    ends.trim();
  }

  private static void setPartner(List<Fragments> all, long name, long partner) {
    all.get(Fragments.partitionOf(name)).partners()[Fragments.endOf(name)] = partner;
  }
}
