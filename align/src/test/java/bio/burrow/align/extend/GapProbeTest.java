package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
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
      MutableHit hit = new MutableHit();
      new Ungapped(reference, Scoring.DEFAULT).alignByBase(query, false, 0, START + 1 + shift, hit);
      return hit;
    }
  }
}
