package bio.burrow.graph.words;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;

/**
 * The least automaton that accepts the suffixes of a text, or DAWG (Blumer and others 1985). A
 * state stands for the words that end at the same places. It is built letter by letter, with under
 * two states for each, in time and space linear in the text times its alphabet.
 */
public final class SuffixAutomaton {
  public static final int LONGEST = 100_000_000;

  /** Where there is no move or no link. */
  public static final int NONE = -1;

  private final String alphabet;
  private final int[] moves;
  private final int[] links;
  private final int[] lengths;
  private int states = 1;
  private int last;

  /** State 0 is the start. */
  public SuffixAutomaton(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("the text is longer than " + LONGEST + " letters");
    }
    BitSet letters = new BitSet();
    text.chars().forEach(letters::set);
    alphabet =
        letters.stream()
            .mapToObj(letter -> String.valueOf((char) letter))
            .collect(Collectors.joining());
    links = new int[2 * text.length() + 1];
    lengths = new int[links.length];
    moves = new int[Math.multiplyExact(links.length, alphabet.length())];
    Arrays.fill(moves, NONE);
    links[0] = NONE;
    text.chars().forEach(letter -> append(alphabet.indexOf(letter)));
  }

  public int states() {
    return states;
  }

  /** The text's letters, in order. */
  public String alphabet() {
    return alphabet;
  }

  public int move(int state, char letter) {
    int code = alphabet.indexOf(letter);
    return code < 0 ? NONE : moves[state * alphabet.length() + code];
  }

  public BitSet accepting() {
    BitSet accepting = new BitSet();
    for (int state = last; state != NONE; state = links[state]) {
      accepting.set(state);
    }
    return accepting;
  }

  /** The first of the longest parts of another text that this one has too. */
  public String longestFactorOf(String other) {
    int bestEnd = 0;
    int best = 0;
    for (int at = 0, state = 0, length = 0; at < other.length(); at++) {
      while (state > 0 && move(state, other.charAt(at)) == NONE) {
        state = links[state];
        length = lengths[state];
      }
      if (move(state, other.charAt(at)) != NONE) {
        state = move(state, other.charAt(at));
        length++;
      }
      if (length > best) {
        best = length;
        bestEnd = at + 1;
      }
    }
    return other.substring(bestEnd - best, bestEnd);
  }

  private void append(int code) {
    int width = alphabet.length();
    int state = last;
    last = states++;
    lengths[last] = lengths[state] + 1;
    for (; state != NONE && moves[state * width + code] == NONE; state = links[state]) {
      moves[state * width + code] = last;
    }
    if (state == NONE) {
      return;
    }
    int next = moves[state * width + code];
    if (lengths[next] == lengths[state] + 1) {
      links[last] = next;
      return;
    }
    // Only the shorter words of that state end here too, so they get a state of their own.
    int shorter = states++;
    System.arraycopy(moves, next * width, moves, shorter * width, width);
    lengths[shorter] = lengths[state] + 1;
    links[shorter] = links[next];
    links[next] = shorter;
    links[last] = shorter;
    for (; state != NONE && moves[state * width + code] == next; state = links[state]) {
      moves[state * width + code] = shorter;
    }
  }
}
