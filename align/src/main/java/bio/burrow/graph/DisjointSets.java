package bio.burrow.graph;

import java.util.stream.IntStream;

/** Union-find with path halving: O(log n) amortised for each call. */
final class DisjointSets {
  private final int[] parents;

  DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Puts one set into another, whose root stays. Returns whether they were two. */
  boolean merge(int member, int into) {
    int root = find(member);
    parents[root] = find(into);
    return parents[root] != root;
  }
}
