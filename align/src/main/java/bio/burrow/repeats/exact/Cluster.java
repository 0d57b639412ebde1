package bio.burrow.repeats.exact;

import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.SuffixBlock;
import bio.burrow.index.suffix.SuffixSorter;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;

/**
 * Neighbours in suffix order that all share some least number of bases. Every repeat of that length
 * or more lies inside one cluster, so no more of the stream than that is ever held.
 */
public final class Cluster {
  /** Takes each cluster, which is reused once it returns. */
  public interface Sink {
    void accept(Cluster cluster) throws IOException;
  }

  private final LongArrayList positions = new LongArrayList();
  private final IntArrayList lcps = new IntArrayList();
  private final ByteArrayList leftLetters = new ByteArrayList();
  private long previousPosition;
  private int previousLetter;

  private Cluster() {}

  /** Sorts the suffixes, and hands on each cluster of two or more. */
  public static void forEach(
      Strands strands, int leastShared, SortSettings settings, Observer observer, Sink sink)
      throws IOException {
    Cluster cluster = new Cluster();
    SuffixSorter.sort(
        strands.text(), settings, observer, block -> cluster.take(block, leastShared, sink));
    cluster.handOn(sink);
  }

  int size() {
    return positions.size();
  }

  long position(int index) {
    return positions.getLong(index);
  }

  /** What a suffix shares with the one before; 0 at both ends of the cluster. */
  int lcp(int index) {
    return index < lcps.size() ? lcps.getInt(index) : 0;
  }

  int leftLetter(int index) {
    return leftLetters.getByte(index);
  }

  private void take(SuffixBlock block, int leastShared, Sink sink) throws IOException {
    for (int i = 0; i < block.size(); i++) {
      if (block.lcp(i) < leastShared) {
        handOn(sink);
      } else {
        if (size() == 0) {
          add(previousPosition, 0, previousLetter);
        }
        add(block.position(i), block.lcp(i), block.leftLetter(i));
      }
      previousPosition = block.position(i);
      previousLetter = block.leftLetter(i);
    }
  }

  private void add(long position, int lcp, int leftLetter) {
    positions.add(position);
    lcps.add(lcp);
    leftLetters.add((byte) leftLetter);
  }

  private void handOn(Sink sink) throws IOException {
    if (size() > 0) {
      sink.accept(this);
      positions.clear();
      lcps.clear();
      leftLetters.clear();
    }
  }
}
