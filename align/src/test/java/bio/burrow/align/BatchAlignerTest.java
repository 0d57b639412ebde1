package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.assay.LongReads;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Orientation;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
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

  @Property(tries = 12, seed = "1")
  void rearrangedLongReadsGetValidRecordsFromEitherKernel(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> contigs = new ArrayList<>(Genomes.awkward(random, 600));
    contigs.add(Genomes.random(random, 40));
    String unit = Genomes.random(random, 5 + random.nextInt(60));
    contigs.add(
        Genomes.random(random, 3000)
            + Reads.mutate(random, unit.repeat(20), 0.03)
            + Genomes.random(random, 3000));
    String genome = String.join("", contigs);
    List<Sequence> reads = new ArrayList<>();
    while (reads.size() < 20) {
      StringBuilder read = new StringBuilder();
      for (int at = random.nextInt(genome.length());
          read.length() < 2500;
          at += random.nextInt(400) - 200) {
        int from = Math.floorMod(at, genome.length());
        at = Math.min(genome.length(), from + random.nextInt(900));
        read.append(
            random.nextInt(5) == 0
                ? Genomes.reverseComplement(genome.substring(from, at))
                : genome.substring(from, at));
      }
      reads.add(
          Reads.read(
              "r" + reads.size(),
              Reads.mutate(random, read.toString(), 0.2 * Math.pow(random.nextDouble(), 2))));
    }
    LongReads assay = LongReads.values()[random.nextInt(LongReads.values().length)];
    try (TestGenome fast =
            new TestGenome(
                contigs,
                Layout.CACHE_LINE,
                assay.preset(Scoring.DEFAULT).kernel(Kernel.VECTOR).build());
        TestGenome plain =
            new TestGenome(
                contigs,
                Layout.COMPACT,
                assay.preset(Scoring.DEFAULT).kernel(Kernel.SCALAR).build())) {
      assertThat(fast.singles(reads))
          .anyMatch(record -> !record.getReadUnmappedFlag())
          .isEqualTo(plain.singles(reads));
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
