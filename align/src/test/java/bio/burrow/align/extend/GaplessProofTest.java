package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GaplessProofTest {
  private static final int START = 60;

  /** Gaps near an end, or inside an impure tandem repeat, leave a hit whole but not the best. */
  @Property(seed = "1")
  void itHoldsOnlyWhereDpFindsNothingBetter(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Scoring scoring = random.nextBoolean() ? Scoring.DEFAULT : Scoring.ofBwa(1);
    BandAligner aligner = new BandAligner(scoring, Kernel.SCALAR);
    int proven = 0;
    int improved = 0;
    for (int i = 0; i < 25; i++) {
      String unit = Genomes.random(random, 1 + random.nextInt(12));
      String array =
          Reads.mutate(random, unit.repeat(300), 0.1 * random.nextDouble()).replace('N', 'A');
      String contig = Genomes.random(random, START + random.nextInt(100)) + array;
      Reference reference = Genomes.load(Genomes.fasta(List.of(contig)));
      for (int j = 0; j < 30; j++) {
        int at = START + random.nextInt(100);
        String slipped =
            contig.substring(START, at)
                + contig.substring(at + random.nextInt(-1, 2) * unit.length());
        Sequence read =
            Reads.read(
                "r", Reads.mutate(random, slipped.substring(0, 130), 0.02).substring(0, 100));
        ReadState state = new ReadState(scoring);
        state.reset(read, Conversion.NONE, Divergence.CLOSE, Trace.OFF);
        MutableHit hit = new MutableHit();
        new Ungapped(reference, scoring).align(state.query(), false, 0, START + 1, hit);
        int reach = scoring.longestGapUnder(state.query().perfectScore() - hit.score());
        if (reach > 0 && hit.span() == 100) {
          BandTask task = new BandTask();
          task.query = state.query().strand(false).codes();
          task.rows = 100;
          task.width = 2 * reach + 1;
          Bands.loadTarget(task, reference, 0, hit.start() - reach);
          aligner.solve(List.of(task));
          boolean holds = new GaplessProof(reference, scoring).holds(state.query(), hit, reach);
          assertThat(holds && task.score > hit.score()).as("%s on %s", read, contig).isFalse();
          proven += holds ? 1 : 0;
          improved += task.score > hit.score() ? 1 : 0;
        }
      }
    }
    assertThat(List.of(proven, improved)).doesNotContain(0);
  }
}
