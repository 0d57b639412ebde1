package bio.burrow.graph.words;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The suffix tree and the suffix automaton of a small text, in Graphviz's DOT. */
public final class Drawings {
  /** A longer text gives no picture that a person can read. */
  public static final int LONGEST = 1000;

  public static final char END = '$';

  private final StringBuilder dot = new StringBuilder();
  private final Map<String, Integer> innerNodes = new LinkedHashMap<>();

  private Drawings() {}

  /**
   * The text gets {@link #END}, which it must not hold. A leaf shows where its suffix starts, and
   * suffix links are dashed.
   */
  public static String suffixTree(String text) {
    String ended = text + END;
    Drawings tree = new Drawings();
    tree.dot.append(
        "digraph suffix_tree {\n  rankdir=LR;\n  node [shape=circle, label=\"\", width=0.2];\n");
    tree.branch(
        IntStream.range(0, ended.length()).mapToObj(ended::substring).sorted().toList(),
        0,
        ended.length());
    tree.innerNodes.forEach(
        (word, number) -> {
          if (!word.isEmpty()) {
            tree.dot.append(
                "  n"
                    + number
                    + " -> n"
                    + tree.innerNodes.get(word.substring(1))
                    + " [style=dashed, color=gray, constraint=false];\n");
          }
        });
    return tree.dot + "}\n";
  }

  /** Draws the node above some sorted suffixes, which share so many letters. */
  private void branch(List<String> suffixes, int depth, int textLength) {
    int number = innerNodes.size();
    innerNodes.put(suffixes.getFirst().substring(0, depth), number);
    for (List<String> group :
        suffixes.stream()
            .collect(
                Collectors.groupingBy(
                    suffix -> suffix.charAt(depth), TreeMap::new, Collectors.toList()))
            .values()) {
      String first = group.getFirst();
      if (group.size() == 1) {
        int start = textLength - first.length();
        dot.append("  s" + start + " [shape=box, label=" + start + "];\n");
        edge("n" + number, "s" + start, first.substring(depth));
      } else {
        int shared = Arrays.mismatch(first.toCharArray(), group.getLast().toCharArray());
        edge("n" + number, "n" + innerNodes.size(), first.substring(depth, shared));
        branch(group, shared, textLength);
      }
    }
  }

  /** The states that accept have two rings. */
  public static String automaton(String text) {
    SuffixAutomaton automaton = new SuffixAutomaton(text);
    Drawings graph = new Drawings();
    graph.dot.append("digraph dawg {\n  rankdir=LR;\n  node [shape=circle];\n");
    automaton.accepting().stream()
        .forEach(state -> graph.dot.append("  " + state + " [shape=doublecircle];\n"));
    for (int state = 0; state < automaton.states(); state++) {
      for (char letter : automaton.alphabet().toCharArray()) {
        if (automaton.move(state, letter) != SuffixAutomaton.NONE) {
          graph.edge("" + state, "" + automaton.move(state, letter), "" + letter);
        }
      }
    }
    return graph.dot + "}\n";
  }

  private void edge(String from, String to, String label) {
    dot.append(
        "  "
            + from
            + " -> "
            + to
            + " [label=\""
            + label.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;")
            + "\"];\n");
  }
}
