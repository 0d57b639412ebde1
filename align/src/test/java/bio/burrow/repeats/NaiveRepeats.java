package bio.burrow.repeats;

import bio.burrow.index.Genomes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definitions of repeats, by listing every substring. */
final class NaiveRepeats {
  /** A copy of a string, and the letters beside it as that string is read. */
  record Copy(int contig, int start, int length, boolean reverse, char left, char right) {
    @Override
    public String toString() {
      return "c" + contig + ":" + (start + 1) + "-" + (start + length) + (reverse ? "(-)" : "(+)");
    }
  }

  private final List<String> contigs;
  private final Map<String, List<Copy>> copies = new HashMap<>();

  NaiveRepeats(List<String> contigs, boolean bothStrands) {
    this.contigs = contigs;
    for (int contig = 0; contig < contigs.size(); contig++) {
      String text = "N" + contigs.get(contig).replaceAll("[^ACGT]", "N") + "N";
      for (int from = 1; from < text.length(); from++) {
        for (int to = from + 1; text.charAt(to - 1) != 'N'; to++) {
          String word = text.substring(from, to);
          add(
              word,
              new Copy(contig, from - 1, to - from, false, text.charAt(from - 1), text.charAt(to)));
          String other = Genomes.reverseComplement(text.substring(from - 1, to + 1));
          if (bothStrands && !other.startsWith(word, 1)) {
            add(
                other.substring(1, word.length() + 1),
                new Copy(
                    contig,
                    from - 1,
                    to - from,
                    true,
                    other.charAt(0),
                    other.charAt(word.length() + 1)));
          }
        }
      }
    }
  }

  /** Of any length, and with both strands each in both its readings. */
  List<String> maximal() {
    return copies.keySet().stream()
        .filter(word -> differ(word, Copy::left) && differ(word, Copy::right))
        .toList();
  }

  List<String> supermaximal() {
    List<String> maximal = maximal();
    return maximal.stream()
        .filter(
            word ->
                maximal.stream()
                    .noneMatch(other -> other.length() > word.length() && other.contains(word)))
        .toList();
  }

  /** In the order of the reference. */
  List<Copy> copiesOf(String word) {
    return copies.getOrDefault(word, List.of());
  }

  /** For each position of a contig, the copies of the window that starts there, or 0. */
  int[] windowCopies(int contig, int length) {
    String text = contigs.get(contig);
    return IntStream.range(0, text.length())
        .map(
            at ->
                at + length > text.length() ? 0 : copiesOf(text.substring(at, at + length)).size())
        .toArray();
  }

  private boolean differ(String word, Function<Copy, Character> side) {
    Set<Character> letters = copiesOf(word).stream().map(side).collect(Collectors.toSet());
    return copiesOf(word).size() > 1 && (letters.size() > 1 || letters.contains('N'));
  }

  private void add(String word, Copy copy) {
    copies.computeIfAbsent(word, key -> new ArrayList<>()).add(copy);
  }
}
