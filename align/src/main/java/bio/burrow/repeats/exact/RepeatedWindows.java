package bio.burrow.repeats.exact;

import java.io.IOException;

/**
 * Finds each window of one length that lies at two or more loci, in time linear in the suffixes.
 */
public record RepeatedWindows(Strands strands, int length, Sink sink) implements Cluster.Sink {
  /** Takes the windows of the forward strand, in no useful order. */
  public interface Sink {
    void accept(long start, int copies) throws IOException;
  }

  @Override
  public void accept(Cluster cluster) throws IOException {
    for (int from = 0, to; from < cluster.size(); from = to) {
      long first = cluster.position(from);
      long last = first;
      for (to = from + 1; cluster.lcp(to) >= length; to++) {
        first = Math.min(first, cluster.position(to));
        last = Math.max(last, cluster.position(to));
      }
      int copies = strands.isPalindrome(first, last, length) ? (to - from) / 2 : to - from;
      for (int i = from; copies > 1 && i < to; i++) {
        if (strands.isForward(cluster.position(i))) {
          sink.accept(cluster.position(i), copies);
        }
      }
    }
  }
}
