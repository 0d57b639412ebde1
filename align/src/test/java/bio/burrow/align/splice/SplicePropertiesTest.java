package bio.burrow.align.splice;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.assay.SplicedReads;
import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.junction.SpliceMotif;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.longs.Long2ByteMaps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SplicePropertiesTest {
  @Property(tries = 300, seed = "1")
  void theScannerFindsWhatIndexOfDoes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = Genomes.random(random, 300, "AACT");
    String word = Genomes.random(random, MotifScanner.BASES, "AAAC");
    int pattern = word.chars().reduce(0, (code, letter) -> code << 2 | Bases.code((byte) letter));
    int from = random.nextInt(200);
    int to = from + random.nextInt(90);
    int[] starts =
        IntStream.range(from, to)
            .filter(at -> text.startsWith(word, at))
            .map(at -> at + 1)
            .toArray();
    PackedBases bases = load(text).bases();
    assertThat(MotifScanner.find(bases, pattern, from + 1, to + 1, true))
        .isEqualTo(IntStream.of(starts).min().orElse(-1));
    assertThat(MotifScanner.find(bases, pattern, from + 1, to + 1, false))
        .isEqualTo(IntStream.of(starts).max().orElse(-1));
  }

  @Property(tries = 200, seed = "2")
  void aSegmentAndAChainScoreWhatTheirBasesAndStepsDo(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = Genomes.random(random, 600);
    int cut = random.nextInt(30, 70);
    int shift = random.nextInt(-8, 200);
    char[] letters =
        (text.substring(100, 100 + cut) + text.substring(100 + cut + shift, 220 + shift))
            .toCharArray();
    random.ints(2, 0, letters.length).forEach(at -> letters[at] = 'C');
    RnaRead read = new RnaRead();
    read.reset(
        new Sequence("r", new String(letters).getBytes(StandardCharsets.US_ASCII), new byte[0]));
    Reference reference = load(text);
    SpliceScoring scoring = new SpliceScoring(Scoring.ofBwa(1), reference.bases());
    SegmentExtender extender = new SegmentExtender(reference, scoring);
    Segment left = extender.around(read, false, reference.contigs().getFirst(), 101, 15);
    Segment right = extender.around(read, false, reference.contigs().getFirst(), 101 + shift, 100);
    read.segments.addAll(List.of(left, right));
    new SegmentChainer(reference, scoring, extender, 1000).chain(read, Junctions.NONE);

    assertThat(left.score)
        .isEqualTo(
            IntStream.range(left.from, left.to)
                .map(
                    at ->
                        letters[at] == text.charAt(100 + at)
                            ? SpliceScoring.MATCH
                            : -scoring.mismatch)
                .sum());
    SplicedHit hit = read.hits.getFirst();
    int score =
        -scoring.clip
            * ((hit.from() > read.from(false) ? 1 : 0) + (hit.to() < read.to(false) ? 1 : 0));
    long position = hit.start();
    Cigar cigar = hit.cigar();
    for (int i = 0, offset = hit.from();
        i < cigar.size();
        offset += cigar.queryLength(i), position += cigar.targetLength(i++)) {
      long end = position + cigar.targetLength(i);
      score -=
          cigar.kind(i) == Cigar.SKIP
              ? scoring.ofNew(SpliceMotif.of(reference.bases(), position, end), position, end)
              : scoring.shift(cigar.targetLength(i) - cigar.queryLength(i));
      for (int j = 0; cigar.isPaired(i) && j < cigar.length(i); j++) {
        score +=
            letters[offset + j] == text.charAt((int) position + j - 1)
                ? SpliceScoring.MATCH
                : -scoring.mismatch;
      }
    }
    assertThat(hit.score()).isEqualTo(score);
    assertThat(position).isEqualTo(hit.end());
  }

  /**
   * The target is one window and its introns lie within one power of 2, so the best entry is the
   * plain one's within a bit.
   */
  @Property(tries = 100, seed = "3")
  void theDpScoresWhatARecursionOverAllStepsDoes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = Genomes.random(random, 90);
    Reference reference = load(text);
    byte[] query =
        (text.substring(10, 10 + random.nextInt(15))
                + Genomes.random(random, random.nextInt(random.nextBoolean() ? 3 : 40))
                + text.substring(50 - random.nextInt(15), 50))
            .getBytes(StandardCharsets.US_ASCII);
    IntStream.range(0, query.length).forEach(at -> query[at] = Bases.code(query[at]));
    SpliceScoring scoring = new SpliceScoring(SplicedReads.LONG.scoring(), reference.bases());
    int from = random.nextInt(15);
    int to = random.nextInt(25, 41);
    Junctions known =
        Junctions.annotated(Long2ByteMaps.singleton(Intron.of(11 + from, 11 + to), (byte) 1));
    IntronCosts costs = new IntronCosts(known, random.nextInt(100), false);
    SplicedTarget target = SplicedTarget.of(reference, new long[] {11, 51}, 1, scoring, costs);
    int[][] best = new int[query.length + 1][41];
    for (int row = 0; row <= query.length; row++) {
      for (int column = row == 0 ? 1 : 0; column <= 40; column++) {
        int score =
            row > 0 && column > 0
                ? best[row - 1][column - 1]
                    + scoring.points(scoring.user.pair(query[row - 1], target.codes()[column - 1]))
                : -100_000;
        for (int gap = 1; gap <= row; gap++) {
          score = Math.max(score, best[row - gap][column] - scoring.shift(-gap));
        }
        for (int gap = 1; gap <= column; gap++) {
          int intron =
              gap < Intron.SHORTEST
                  ? 100_000
                  : costs.surcharge()
                      + SpliceScoring.ofLength(gap)
                      + target.enter()[column - gap]
                      + target.leave()[column];
          score = Math.max(score, best[row][column - gap] - Math.min(scoring.shift(gap), intron));
        }
        best[row][column] =
            column == to ? Math.max(score, best[row][from] - costs.ofWhole(0)) : score;
      }
    }
    SplicedDp.Path path = new SplicedDp(scoring).align(query, target, true);
    assertThat(path.score())
        .isBetween(best[query.length][40] - SpliceScoring.BIT, best[query.length][40]);
    assertThat(path.cigar().queryBases()).isEqualTo(query.length);
    assertThat(path.cigar().targetBases()).isEqualTo(40);
  }

  private static Reference load(String text) throws IOException {
    return Genomes.load(Genomes.fasta(List.of(text)));
  }
}
