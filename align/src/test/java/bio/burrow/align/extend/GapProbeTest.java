package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Draft;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Reference;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The probe is a filter for DP, so it has to pass the gaps that DP would find. */
class GapProbeTest {
  private static final int REACH = 7;
  private static final int START = 100;
  private static final int LENGTH = 100;

  @Property(tries = 40, seed = "1")
  void aGapBeyondAClippedEndLiesInTheBandThatItReports(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Place place = new Place(Genomes.random(random, 400));
    for (int i = 0; i < 50; i++) {
      int gap = (1 + random.nextInt(31)) * (random.nextBoolean() ? 1 : -1);
      int at = 45 + random.nextInt(10);
      String read =
          place.contig.substring(START, START + at)
              + Genomes.random(random, Math.max(0, -gap))
              + place.contig.substring(START + at + Math.max(0, gap)).substring(0, 50);
      Query query = Reads.query(read);
      int seededShift = random.nextBoolean() ? 0 : gap;

      assertThat(place.probe.findsBeyondEnds(query, place.hit(query, seededShift), 31)).isTrue();
      assertThat(List.of(place.probe.low, place.probe.high))
          .containsExactly(START + 1L + Math.min(0, gap), START + 1L + Math.max(0, gap));
    }
  }

  @Property(tries = 20, seed = "2")
  void anUnrelatedEndIsSeldomSentToDp(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Place place = new Place(Genomes.random(random, 400));
    int passed = 0;
    for (int i = 0; i < 100; i++) {
      Query query =
          Reads.query(place.contig.substring(START, START + 60) + Genomes.random(random, 60));
      passed += place.probe.findsBeyondEnds(query, place.hit(query, 0), REACH) ? 1 : 0;
    }
    assertThat(passed).isLessThan(10);
  }

  /** Gaps near an end, or inside a short tandem repeat, leave a hit whole but not the best. */
  @Property(tries = 20, seed = "3")
  void itPassesEveryWholeHitThatOneGapImproves(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int improved = 0;
    for (int i = 0; i < 10; i++) {
      String unit = Genomes.random(random, 1 + random.nextInt(3));
      String array = Reads.mutate(random, unit.repeat(200), 0.05).replace('N', 'A');
      Place place = new Place(Genomes.random(random, START + 40) + array);
      for (int at = 40; at < LENGTH - 5; at++) {
        String read =
            new StringBuilder(place.contig.substring(START, START + LENGTH + unit.length()))
                .delete(at, at + unit.length())
                .toString();
        Query query = Reads.query(read);
        Hit hit = place.hit(query, 0);
        if (query.longestClip(hit) == 0 && place.scoreByDp(query) > hit.score()) {
          improved++;
          assertThat(place.probe.findsInside(query, hit, REACH)).as(read).isTrue();
        }
      }
    }
    assertThat(improved).isPositive();
  }

  /** A contig, in which reads belong at {@link #START}. */
  private static final class Place {
    final String contig;
    final Reference reference;
    final GapProbe probe;

    Place(String contig) throws IOException {
      this.contig = contig;
      reference = Genomes.load(Genomes.fasta(List.of(contig)));
      probe = new GapProbe(reference, Scoring.DEFAULT);
    }

    Hit hit(Query query, int shift) {
      Draft hit = new Draft();
      new Ungapped(reference, Scoring.DEFAULT).alignByBase(query, false, 0, START + 1 + shift, hit);
      return hit;
    }

    int scoreByDp(Query query) {
      BandTask task = new BandTask();
      task.query = query.strand(false).codes();
      task.rows = query.length();
      task.width = 8;
      Bands.loadTarget(task, reference, 0, START + 1 - 3);
      new BandAligner(Scoring.DEFAULT, Kernel.SCALAR).solve(List.of(task));
      return task.score;
    }
  }
}
