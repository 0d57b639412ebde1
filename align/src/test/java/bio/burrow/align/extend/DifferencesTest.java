package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DifferencesTest {
  private static final Scoring SCORING = Scoring.DEFAULT;

  @Property(seed = "1", tries = 200)
  void theyAreThoseOfABaseByBaseComparison(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String contig = Genomes.random(random, 400);
    StringBuilder read = new StringBuilder();
    List<Integer> steps = new ArrayList<>();
    Cigar path = new Cigar();
    int at = 0;
    for (int blocks = 1 + random.nextInt(3); blocks > 0; blocks--) {
      int length = 1 + random.nextInt(90);
      path.add(Cigar.MATCH, length);
      for (int end = at + length; at < end; at++) {
        char base = random.nextInt(8) > 0 ? contig.charAt(at) : "ACGTN".charAt(random.nextInt(5));
        read.append(base);
        steps.add(
            base == 'N'
                ? -SCORING.ambiguous()
                : base == contig.charAt(at) ? SCORING.match() : -SCORING.mismatch());
      }
      if (blocks > 1) {
        int gap = 1 + random.nextInt(20);
        boolean inserts = random.nextBoolean();
        path.add(inserts ? Cigar.INSERTION : Cigar.DELETION, gap);
        read.append(Genomes.random(random, inserts ? gap : 0));
        at += inserts ? 0 : gap;
        steps.add(-SCORING.shift(inserts ? -gap : gap));
      }
    }
    MutableHit hit = new MutableHit();
    hit.cover(0, read.length(), 1, 1 + at);
    for (int i = 0; path.size() > 1 && i < path.size(); i++) {
      hit.cigar().add(path.kind(i), path.length(i));
    }
    hit.setScore(sum(steps));
    Query query = Reads.query(read.toString());
    Differences differences =
        new Differences(Genomes.load(Genomes.fasta(List.of(contig))), SCORING, false);
    differences.list(query, hit);

    assertThat(differences.unreadable()).isEqualTo(read.chars().filter(c -> c == 'N').count());
    assertThat(differences.count())
        .isEqualTo(steps.stream().filter(step -> step < -SCORING.ambiguous()).count());
    assertThat(differences.endLoss()).isEqualTo(bestPart(steps) - sum(steps));
  }

  private static int bestPart(List<Integer> steps) {
    int best = 0;
    for (int from = 0; from < steps.size(); from++) {
      for (int to = from, score = 0; to < steps.size(); to++) {
        score += steps.get(to);
        best = Math.max(best, score);
      }
    }
    return best;
  }

  private static int sum(List<Integer> steps) {
    return steps.stream().mapToInt(step -> step).sum();
  }
}
