package bio.burrow.graph.words;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The greedy common superstring: the two strings that overlap most are joined until one is left.
 * The failure links of a trie list each string's overlaps from the longest down (Ukkonen 1990). For
 * n letters in all, time is O(n log n) and memory about 50 n bytes. Ties go to the strings that
 * sort first.
 */
public final class GreedySuperstring {
  private static final int ROOT = 0;
  private static final int NONE = -1;

  /** A string, and the node of the longest suffix that it has not tried yet. */
  private record Offer(int string, int node) {}

  private final List<String> strings;
  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
  private final IntArrayList depths = IntArrayList.of(0);
  private final IntArrayList failures = IntArrayList.of(ROOT);

  /** The strings below a node are neighbours in sorted order, and this is the first. */
  private final IntArrayList firstBelow = IntArrayList.of(0);

  private final IntArrayList lastBelow = IntArrayList.of(Integer.MAX_VALUE);

  /** The nodes that lie inside a longer one. */
  private final BitSet inner = new BitSet();

  private GreedySuperstring(Collection<String> given) {
    strings = given.stream().filter(string -> !string.isEmpty()).distinct().sorted().toList();
  }

  public static String of(Collection<String> strings) {
    return new GreedySuperstring(strings).join();
  }

  private String join() {
    int[] leaves = buildTrie();
    TreeSet<Integer> heads = new TreeSet<>();
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.<Offer>comparingInt(offer -> -depths.getInt(offer.node))
                .thenComparingInt(Offer::string));
    for (int string = 0; string < leaves.length; string++) {
      if (!inner.get(leaves[string])) {
        heads.add(string);
        offers.add(new Offer(string, failures.getInt(leaves[string])));
      }
    }
    int[] otherEnd = IntStream.range(0, leaves.length).toArray();
    int[] following = new int[leaves.length];
    int[] overlaps = new int[leaves.length];
    Arrays.fill(following, NONE);
    while (heads.size() > 1) {
      Offer offer = offers.remove();
      int ownHead = otherEnd[offer.string];
      int head = headBelow(offer.node, heads, ownHead);
      if (head == NONE) {
        offers.add(new Offer(offer.string, failures.getInt(offer.node)));
      } else {
        heads.remove(head);
        following[offer.string] = head;
        overlaps[head] = depths.getInt(offer.node);
        int tail = otherEnd[head];
        otherEnd[ownHead] = tail;
        otherEnd[tail] = ownHead;
      }
    }
    StringBuilder whole = new StringBuilder();
    for (int at = heads.isEmpty() ? NONE : heads.first(); at != NONE; at = following[at]) {
      whole.append(strings.get(at).substring(overlaps[at]));
    }
    return whole.toString();
  }

  /** Joining a chain to its own head would make a cycle. */
  private int headBelow(int node, TreeSet<Integer> heads, int ownHead) {
    Integer head = heads.ceiling(firstBelow.getInt(node));
    if (head != null && head == ownHead) {
      head = heads.higher(head);
    }
    return head != null && head <= lastBelow.getInt(node) ? head : NONE;
  }

  /** Level by level, so that every failure link has its target. Returns each string's node. */
  private int[] buildTrie() {
    int[] nodes = new int[strings.size()];
    IntArrayList growing = IntArrayList.toList(IntStream.range(0, nodes.length));
    while (!growing.isEmpty()) {
      for (int i = 0; i < growing.size(); i++) {
        int string = growing.getInt(i);
        nodes[string] = descend(nodes[string], string);
      }
      growing.removeIf(
          (int string) -> depths.getInt(nodes[string]) == strings.get(string).length());
    }
    return nodes;
  }

  private int descend(int parent, int string) {
    char letter = strings.get(string).charAt(depths.getInt(parent));
    int node = child(parent, letter);
    if (node == ROOT) {
      int failure = ROOT;
      for (int at = parent; at != ROOT && failure == ROOT; ) {
        at = failures.getInt(at);
        failure = child(at, letter);
      }
      node = depths.size();
      children.put(edge(parent, letter), node);
      depths.add(depths.getInt(parent) + 1);
      failures.add(failure);
      firstBelow.add(string);
      lastBelow.add(string);
      inner.set(parent);
      inner.set(failure);
    }
    lastBelow.set(node, string);
    return node;
  }

  /** The root where there is none. */
  private int child(int parent, char letter) {
    return children.get(edge(parent, letter));
  }

  private static long edge(int parent, char letter) {
    return (long) parent << Character.SIZE | letter;
  }
}
