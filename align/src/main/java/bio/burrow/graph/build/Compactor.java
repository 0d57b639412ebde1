package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.Paths;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Joins the k-mers of one partition through its passable junctions. A k-mer whose two junctions lie
 * in different partitions ends a fragment in each.
 */
final class Compactor {
  private final Junctions junctions;
  private final Kmer here;
  private final Kmer before;
  private final Paths paths = new Paths();
  private final LongArrayList ends = new LongArrayList();
  private final ByteArrayList codes = new ByteArrayList();
  private long count;

  Compactor(Junctions junctions, int k) {
    this.junctions = junctions;
    here = new Kmer(k - 1);
    before = new Kmer(k - 1);
  }

  Fragments run() {
    for (int exit = 0; exit < 8 * junctions.size(); exit++) {
      if (junctions.isFree(exit)) {
        addFragment(exit);
      }
    }
    paths.trim();
    return new Fragments(paths, ends.toLongArray());
  }

  private void addFragment(int exit) {
    int port = exit / 4;
    junctions.load(port, here);
    codes.clear();
    count = 0;
    for (int i = 0; i < here.length(); i++) {
      codes.add((byte) here.code(i));
    }
    long first = walk(exit);
    long last = first == Fragments.CYCLE ? first : Fragments.CLOSED;
    Paths.reverseComplement(codes);
    if (first != Fragments.CYCLE && junctions.isPassable(port)) {
      junctions.load(port ^ 1, here);
      last = walk(junctions.onlyExit(port ^ 1));
    }
    paths.add(codes, count);
    ends.add(first);
    ends.add(last);
  }

  /** Appends bases for as long as there is no choice, and returns why it stopped. */
  private long walk(int firstExit) {
    for (int exit = firstExit; junctions.isFree(exit); ) {
      int seen = junctions.take(exit);
      codes.add((byte) (exit % 4));
      before.set(here);
      here.push(exit % 4);
      int strand = before.compareToReverseOf(here);
      int port = junctions.portOf(here);
      if (port == Junctions.FOREIGN) {
        count += strand < 0 ? seen : 0; // Or else the other partition counts it.
        return Fragments.OPEN;
      }
      count += seen;
      junctions.take(4 * Junctions.back(port, here) + 3 - before.code(0));
      // Past a palindromic k-mer the walk would go back the way that it came.
      if (strand == 0 || !junctions.isPassable(port)) {
        return Fragments.CLOSED;
      }
      exit = junctions.onlyExit(port);
    }
    return Fragments.CYCLE;
  }
}
