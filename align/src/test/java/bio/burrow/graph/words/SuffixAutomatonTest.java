package bio.burrow.graph.words;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SuffixAutomatonTest {
  @Property(tries = 60)
  void itAcceptsTheSuffixesWithOneStateForEachSetOfEnds(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(40);
    String text =
        List.of(
                Genomes.fibonacci(length),
                Genomes.thueMorse(length),
                Genomes.random(random, length, "aab"),
                Genomes.random(random, length))
            .get(random.nextInt(4));
    SuffixAutomaton automaton = new SuffixAutomaton(text);
    Set<List<Integer>> classes = new HashSet<>();
    for (int from = 0; from <= length; from++) {
      for (int to = from, state = 0;
          to <= length;
          state = to < length ? automaton.move(state, text.charAt(to)) : 0, to++) {
        String word = text.substring(from, to);
        classes.add(
            IntStream.rangeClosed(0, length)
                .filter(end -> text.substring(0, end).endsWith(word))
                .boxed()
                .toList());
        assertThat(automaton.accepting().get(state)).isEqualTo(text.endsWith(word));
        for (char letter : "ACGTab".toCharArray()) {
          assertThat(automaton.move(state, letter) != SuffixAutomaton.NONE)
              .isEqualTo(text.contains(word + letter));
        }
      }
    }
    assertThat(automaton.states()).isEqualTo(classes.size());
  }

  @Test
  void theTreeOfBananaIsDrawnWithItsLinks() {
    assertThat(
            Drawings.suffixTree("banana")
                .lines()
                .filter(line -> line.contains("->"))
                .map(line -> line.replaceAll("\\[label=|[\"\\];]|\\[style.*", "").strip()))
        .containsExactly(
            "n0 -> s6 $",
            "n0 -> n1 a",
            "n1 -> s5 $",
            "n1 -> n2 na",
            "n2 -> s3 $",
            "n2 -> s1 na$",
            "n0 -> s0 banana$",
            "n0 -> n3 na",
            "n3 -> s4 $",
            "n3 -> s2 na$",
            "n1 -> n0",
            "n2 -> n3",
            "n3 -> n1");
    assertThat(Drawings.automaton("\"\\"))
        .contains("0 -> 1 [label=\"\\\"\"]", "1 -> 2 [label=\"\\\\\"]", "2 [shape=doublecircle]");
  }
}
