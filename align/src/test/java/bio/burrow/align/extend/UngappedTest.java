package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UngappedTest {
  @Property(tries = 60, seed = "1")
  void theWordwiseAlignmentEqualsTheBasewiseOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String contig = Genomes.random(random, 1000, "AAACGT");
    Ungapped ungapped = new Ungapped(Genomes.load(Genomes.fasta(List.of(contig))), Scoring.DEFAULT);
    for (int i = 0; i < 100; i++) {
      int start = random.nextInt(600);
      String bases = contig.substring(start, start + 20 + random.nextInt(300));
      bases =
          Reads.mutate(random, bases, random.nextDouble(0.2)).replace('N', i % 2 == 0 ? 'A' : 'N');
      int anchor = random.nextInt(Math.max(1, bases.length() - 8));
      bases =
          new StringBuilder(bases)
              .replace(anchor, anchor + 8, contig.substring(start + anchor, start + anchor + 8))
              .toString();
      boolean reverse = random.nextBoolean();
      Query query = Reads.query(reverse ? Genomes.reverseComplement(bases) : bases);
      MutableHit fast = new MutableHit();
      MutableHit plain = new MutableHit();
      ungapped.align(query, reverse, 0, start + 1, fast);
      ungapped.alignByBase(query, reverse, 0, start + 1, plain);
      assertThat(List.of(fast.score(), fast.queryStart(), fast.queryEnd()))
          .containsExactly(plain.score(), plain.queryStart(), plain.queryEnd());
    }
  }
}
