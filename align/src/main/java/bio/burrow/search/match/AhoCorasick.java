package bio.burrow.search.match;

import bio.burrow.search.pattern.SearchPattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Exact search for many plain patterns at once (Aho and Corasick 1975): a trie whose missing edges
 * lead where the longest suffix would. Time is linear in the text plus the hits, and memory is 24
 * bytes a letter of the patterns.
 */
public final class AhoCorasick {
  /** Takes the number of a pattern, and where its hit ends. */
  public interface Sink {
    void accept(int pattern, long end);
  }

  private static final int NONE = -1;

  private final IntArrayList edges = IntArrayList.of(0, 0, 0, 0);

  /** For each state one pattern that ends there, and for each pattern the next that does too. */
  private final IntArrayList firstPattern = IntArrayList.of(NONE);

  private final int[] nextPattern;
  private final int longest;

  public AhoCorasick(List<SearchPattern> patterns) {
    nextPattern = new int[patterns.size()];
    longest = patterns.stream().mapToInt(SearchPattern::length).max().orElse(0);
    for (int i = 0; i < patterns.size(); i++) {
      int state = insert(patterns.get(i));
      nextPattern[i] = firstPattern.set(state, i);
    }
    linkSuffixes();
  }

  public void match(Span span, Sink sink) {
    int state = 0;
    for (long at = span.firstFor(longest); at < span.to(); at++) {
      state = edges.getInt(4 * state + span.bases().code(at));
      for (int i = firstPattern.getInt(state); i != NONE && at >= span.from(); i = nextPattern[i]) {
        sink.accept(i, at + 1);
      }
    }
  }

  private int insert(SearchPattern pattern) {
    int state = 0;
    for (int i = 0; i < pattern.length(); i++) {
      int edge = 4 * state + pattern.code(i);
      if (edges.getInt(edge) == 0) {
        edges.set(edge, firstPattern.size());
        edges.addElements(edges.size(), new int[4]);
        firstPattern.add(NONE);
      }
      state = edges.getInt(edge);
    }
    return state;
  }

  /** Breadth first, so that a state's longest suffix is complete before the state is. */
  private void linkSuffixes() {
    int[] suffixes = new int[firstPattern.size()];
    IntArrayList queue = IntArrayList.of(0);
    for (int done = 0; done < queue.size(); done++) {
      int state = queue.getInt(done);
      for (int code = 0; code < 4; code++) {
        int child = edges.getInt(4 * state + code);
        int suffix = state == 0 ? 0 : edges.getInt(4 * suffixes[state] + code);
        if (child == 0) {
          edges.set(4 * state + code, suffix);
        } else {
          suffixes[child] = suffix;
          inheritPatterns(child, firstPattern.getInt(suffix));
          queue.add(child);
        }
      }
    }
  }

  private void inheritPatterns(int state, int inherited) {
    int last = firstPattern.getInt(state);
    if (last == NONE) {
      firstPattern.set(state, inherited);
      return;
    }
    while (nextPattern[last] != NONE) {
      last = nextPattern[last];
    }
    nextPattern[last] = inherited;
  }
}
