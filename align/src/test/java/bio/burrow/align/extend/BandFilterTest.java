package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BandFilterTest {
  private static final Scoring SCORING = Scoring.DEFAULT;
  private static final int REACH = 60;

  /** The hit is the best alignment in a narrow band, as the search leaves it. */
  @Property(tries = 30, seed = "1")
  void theNarrowedBandHoldsTheScoreOfTheWholeOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String genome =
        Genomes.random(random, 300)
            + Genomes.random(random, 1 + random.nextInt(9)).repeat(random.nextInt(8))
            + Genomes.random(random, 400, random.nextBoolean() ? "ACGT" : "AAATTTCG");
    Reference reference = Genomes.load(">c\n" + genome);
    BandFilter filter = new BandFilter(reference, SCORING);
    int narrowed = 0;
    for (int i = 0; i < 60; i++) {
      int start = 150 + random.nextInt(150);
      int cut = 50 + random.nextInt(50);
      String after =
          genome
              .substring(start + cut + (random.nextBoolean() ? random.nextInt(-40, 40) : 0))
              .substring(0, random.nextInt(1 + random.nextInt(40)));
      String bases =
          Reads.mutate(random, genome.substring(start, start + cut), 0.03)
              + Genomes.random(random, random.nextInt(2) * random.nextInt(30))
              + after
              + Genomes.random(random, random.nextInt(20));
      ReadState read = new ReadState(SCORING);
      read.reset(Reads.read("r", bases), Conversion.NONE, Divergence.CLOSE, Trace.OFF);
      long diagonal = reference.contigs().getFirst().start() + start;
      MutableHit hit = best(reference, read.query(), diagonal - 3, diagonal + 3);
      long low = Math.min(hit.startDiagonal(), hit.endDiagonal());
      long high = Math.max(hit.startDiagonal(), hit.endDiagonal());
      int reach = filter.narrow(read.query(), hit, REACH);
      assertThat(
              Math.max(
                  hit.score(), best(reference, read.query(), low - reach, high + reach).score()))
          .isEqualTo(best(reference, read.query(), low - REACH, high + REACH).score());
      narrowed += reach < REACH / 2 ? 1 : 0;
    }
    assertThat(narrowed).isPositive();
  }

  private static MutableHit best(Reference reference, Query query, long low, long high) {
    BandTask task = new BandTask();
    task.query = query.strand(false).codes();
    task.rows = query.length();
    task.width = (int) (high - low + 1);
    Bands.loadTarget(task, reference, 0, low);
    new BandAligner(SCORING, Kernel.SCALAR).solve(List.of(task));
    MutableHit hit = new MutableHit();
    hit.reset(false, 0, low, 0, 0);
    Bands.adopt(hit, task, low);
    return hit;
  }
}
