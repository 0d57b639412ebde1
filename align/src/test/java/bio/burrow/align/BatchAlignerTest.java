package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Orientation;
import bio.burrow.dp.Kernel;
import bio.burrow.index.Genomes;
import bio.burrow.index.store.Layout;
import bio.burrow.io.input.Sequence;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BatchAlignerTest {
  @Property(seed = "1")
  void recordsAreValidAndTheSameForAnyLayoutKernelAndBatch(
      @ForAll long seed, @ForAll Orientation orientation) throws IOException {
    Random random = new Random(seed);
    List<String> contigs = new ArrayList<>(Genomes.awkward(random, 1500));
    contigs.add(Reads.mutate(random, contigs.getFirst() + Genomes.random(random, 2000), 0.02));
    List<Sequence> reads = reads(random, String.join("", contigs));
    InsertModel model = InsertModel.parse(orientation + ":300,80,700,1");
    try (TestGenome fast = new TestGenome(contigs, Layout.CACHE_LINE, Kernel.VECTOR);
        TestGenome plain = new TestGenome(contigs, Layout.COMPACT, Kernel.SCALAR)) {
      List<SAMRecord> singles = new ArrayList<>();
      List<SAMRecord> pairs = new ArrayList<>();
      for (int i = 0; i < reads.size(); i += 2) {
        singles.addAll(plain.singles(reads.subList(i, i + 2)));
        pairs.addAll(plain.pairs(reads.subList(i, i + 2), model));
      }
      assertThat(fast.singles(reads)).isEqualTo(singles);
      assertThat(fast.pairs(reads, model)).isEqualTo(pairs);
      assertThat(pairs.stream().filter(record -> !record.getReadUnmappedFlag()).count())
          .isGreaterThan(reads.size() / 2);
    }
  }

  /** Reads run over contig ends, Ns and arrays, and a few are long. */
  private static List<Sequence> reads(Random random, String genome) {
    List<Sequence> reads = new ArrayList<>();
    for (int pair = 0; pair < 40; pair++) {
      int start = random.nextInt(genome.length());
      for (int mate = 0; mate < 2; mate++) {
        int from = Math.min(genome.length(), start + mate * random.nextInt(300));
        int to =
            Math.min(genome.length(), from + random.nextInt(random.nextInt(10) == 0 ? 3000 : 300));
        String bases = Reads.mutate(random, genome.substring(from, to), random.nextDouble(0.05));
        reads.add(
            Reads.read(
                "p" + pair, random.nextBoolean() ? bases : Genomes.reverseComplement(bases)));
      }
    }
    return reads;
  }
}
