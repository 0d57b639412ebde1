package bio.burrow.align.longread;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.assay.LongReads;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatchChainerTest {
  @Property(tries = 300, seed = "1")
  void theBestChainIsTheBestOverAllPredecessors(@ForAll long seed) {
    Random random = new Random(seed);
    Scoring scoring = LongReads.values()[random.nextInt(LongReads.values().length)].scoring();
    List<Match> matches = new ArrayList<>();
    for (int count = 1 + random.nextInt(50); count > 0; count--) {
      int offset = random.nextInt(4000);
      int diagonal = 1000 + random.nextInt(random.nextBoolean() ? 10 : 900);
      matches.add(
          new Match(random.nextInt(6) == 0, 0, offset, offset + diagonal, 12 + random.nextInt(90)));
    }
    matches.sort(Match.BY_LOCUS);
    MatchChainer chainer = new MatchChainer(scoring, 600, 1500);
    int[] best = new int[matches.size()];
    for (int i = 0; i < best.length; i++) {
      best[i] = matches.get(i).length() * scoring.match();
      for (int before = 0; before < i; before++) {
        best[i] =
            Math.max(best[i], best[before] + chainer.gain(matches.get(before), matches.get(i)));
      }
    }
    List<Chain> chains = chainer.chain(matches, 1);
    assertThat(chains.getFirst().score()).isEqualTo(Arrays.stream(best).max().orElseThrow());
    assertThat(chains.stream().flatMap(chain -> chain.matches().stream()))
        .containsExactlyInAnyOrderElementsOf(matches);
  }
}
