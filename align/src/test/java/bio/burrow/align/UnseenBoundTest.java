package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.extend.Extender;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.align.seed.Round;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.align.seed.Seeder;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Holds the bound on unseen places against a full matrix over both strands of a small genome. */
class UnseenBoundTest {
  private static final Scoring SCORING = Scoring.ofBwa(1);
  private static final int EXTEND = SCORING.deletion().extend();
  private static final int IMPOSSIBLE = -10_000;

  @Property(tries = 20, seed = "1")
  void noAlignmentAwayFromTheSeenPlacesBeatsIt(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int rounds) throws IOException {
    Random random = new Random(seed);
    String unit = Genomes.random(random, 150);
    StringBuilder text = new StringBuilder();
    for (int copies = 2 + random.nextInt(7); copies > 0; copies--) {
      String copy = Reads.mutate(random, unit, 0.08 * random.nextDouble()).replace('N', 'A');
      text.append(Genomes.random(random, 150))
          .append(random.nextBoolean() ? copy : Genomes.reverseComplement(copy));
    }
    String genome = text + Genomes.random(random, 150);
    Preset preset = Preset.scoredBy(SCORING).build();
    int unseenAlternatives = 0;
    try (GenomeIndex index = Genomes.index(List.of(genome), Layout.CACHE_LINE)) {
      Profile work = new Profile();
      Seeder seeder = new Seeder(index, AltContigs.NONE, preset.seeding(), work);
      Extender extender =
          new Extender(
              index,
              new BandAligner(SCORING, Kernel.SCALAR),
              preset.extension(),
              preset.margins(),
              work);
      for (int i = 0; i < 12; i++) {
        int start = 130 + random.nextInt(90);
        String bases =
            Reads.mutate(random, genome.substring(start, start + 100), 0.03 * random.nextDouble());
        Seen seen = new Seen(bases.length() - index.reference().contigs().getFirst().start());
        ReadState read = new ReadState(SCORING);
        Sequence sequence = Reads.read("read", bases);
        read.reset(sequence, Conversion.NONE, Divergence.CLOSE, seen);
        for (Round round : preset.seeding().firstRounds(rounds)) {
          seeder.seed(List.of(read), (SeedRound) round);
          extender.extend(List.of(read));
        }
        int best =
            Math.max(
                bestAvoiding(seen.forward, bases, genome),
                bestAvoiding(seen.backward, Genomes.reverseComplement(bases), genome));
        assertThat(best).as(bases).isLessThanOrEqualTo(read.evidence().unseenBound());
        unseenAlternatives +=
            2 * best > read.query().perfectScore()
                    && read.evidence().unseenBound() < read.query().perfectScore()
                ? 1
                : 0;
      }
    }
    // The test says nothing unless some copies do stay unseen.
    Statistics.collect(unseenAlternatives > 0);
    Statistics.coverage(cases -> cases.check(true).percentage(share -> share > 15));
  }

  /** The diagonals that some hit has lain on, counted from the lowest. */
  private static final class Seen implements Trace {
    final BitSet forward = new BitSet();
    final BitSet backward = new BitSet();
    private final long shift;

    Seen(long shift) {
      this.shift = shift;
    }

    @Override
    public void found(Hit hit) {
      (hit.reverse() ? backward : forward)
          .set(
              (int) Math.max(0, hit.searchedLow() + shift), (int) (hit.searchedHigh() + shift + 1));
    }

    @Override
    public void realigned(Hit hit) {
      found(hit);
    }
  }

  /** The best local alignment, less its clips, that pairs no base on a seen diagonal. */
  private static int bestAvoiding(BitSet seen, String read, String genome) {
    int[] above = new int[genome.length() + 1];
    int[] inserting = new int[genome.length() + 1];
    Arrays.fill(inserting, IMPOSSIBLE);
    int best = IMPOSSIBLE;
    for (int row = 1; row <= read.length(); row++) {
      int[] current = new int[above.length];
      current[0] = -SCORING.clip();
      int deleting = IMPOSSIBLE;
      for (int column = 1; column <= genome.length(); column++) {
        int pair =
            SCORING.pair(
                Bases.code((byte) read.charAt(row - 1)),
                Bases.code((byte) genome.charAt(column - 1)));
        int paired = seen.get(column - row + read.length()) ? IMPOSSIBLE : above[column - 1] + pair;
        deleting = Math.max(deleting - EXTEND, current[column - 1] - SCORING.shift(1));
        inserting[column] = Math.max(inserting[column] - EXTEND, above[column] - SCORING.shift(-1));
        current[column] =
            Math.max(Math.max(paired, -SCORING.clip()), Math.max(deleting, inserting[column]));
        best = Math.max(best, paired - (row < read.length() ? SCORING.clip() : 0));
      }
      above = current;
    }
    return best;
  }
}
