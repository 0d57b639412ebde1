package bio.burrow.align.chain;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChainerTest {
  private static final Scoring SCORING = Scoring.DEFAULT;
  private static final int MAX_GAP = 40;
  private static final Query READ = Reads.query("ACGT".repeat(200));

  @Property(tries = 200, seed = "1")
  void theBestChainEqualsTheBestOfAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    List<MutableHit> pieces = new ArrayList<>();
    for (int count = 1 + random.nextInt(9); count > 0; count--) {
      MutableHit hit = new MutableHit();
      int start = 1 + random.nextInt(600);
      hit.reset(
          random.nextInt(5) == 0,
          0,
          1000 + random.nextInt(80),
          start,
          start + 15 + random.nextInt(99));
      hit.setScore(hit.span() * SCORING.match() - READ.clipCost(hit));
      pieces.add(hit);
    }

    List<Chainer.Chain> chains =
        new Chainer(SCORING, new ChainOptions(pieces.size(), MAX_GAP, Integer.MIN_VALUE))
            .chain(READ, pieces);

    int best = 0;
    for (int subset = 1; subset < 1 << pieces.size(); subset++) {
      List<MutableHit> chosen =
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(pieces::get).toList();
      best = Math.max(best, score(chosen));
    }
    int bestAlone = pieces.stream().mapToInt(READ::rawScore).max().orElseThrow();
    assertThat(Math.max(bestAlone, chains.isEmpty() ? 0 : chains.getFirst().score()))
        .isEqualTo(best);
    chains.stream()
        .limit(1)
        .forEach(chain -> assertThat(chain.score()).isEqualTo(score(chain.hits())));
    assertThat(chains.stream().flatMap(chain -> chain.hits().stream())).doesNotHaveDuplicates();
  }

  /** What hits earn in this order, or 0 if they are no chain. */
  private static int score(List<MutableHit> hits) {
    int score = hits.getFirst().span() * SCORING.match();
    for (int i = 1; i < hits.size(); i++) {
      Hit before = hits.get(i - 1);
      Hit hit = hits.get(i);
      int gap = (int) Math.abs(hit.startDiagonal() - before.startDiagonal());
      long added =
          Math.min(
              hit.span(), Math.min(hit.queryEnd() - before.queryEnd(), hit.end() - before.end()));
      if (hit.reverse() != before.reverse()
          || hit.queryStart() <= before.queryStart()
          || gap > MAX_GAP
          || added <= 0) {
        return 0;
      }
      score += (int) added * SCORING.match() - SCORING.shift(gap);
    }
    return score;
  }
}
