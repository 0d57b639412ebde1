package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.assay.Assay;
import bio.burrow.align.assay.Bisulfite;
import bio.burrow.align.assay.ShortReads;
import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.index.Genomes;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the aligner to the {@link PlainAligner}: a read of MAPQ 20 or more has no equal or better
 * place. {@code -Dplain.genomes=200 -Dplain.first=1000} searches more genomes, and other ones.
 */
class PlainAlignerTest {
  private static final int SURE = 20;
  private static final int READS_OF_A_GENOME = 500;

  /** Alignments whose diagonals are this near are one place. */
  private static final int SAME_PLACE = 8;

  private static final int INSERT = 300;
  private static final int SPREAD = 30;

  /** A kind of short reads, and the genomes that once showed a fault with it. */
  enum Kind {
    SINGLE("", ShortReads.USUAL, 1, 7),
    PAIRED("", ShortReads.USUAL, 2, 13, 17),
    VERY_SHORT("-x short", ShortReads.VERY_SHORT, 1, 5, 9, 15, 1004, 1011, 1024, 1027, 1056),
    BISULFITE("--bisulfite", new Bisulfite(ShortReads.USUAL, Protocol.DIRECTIONAL), 1, 9),
    BISULFITE_PAIRED(
        "--bisulfite", new Bisulfite(ShortReads.USUAL, Protocol.DIRECTIONAL), 2, 13, 17);

    private final String flags;
    private final Assay assay;
    private final int mates;
    private final int[] finds;

    Kind(String flags, Assay assay, int mates, int... finds) {
      this.flags = flags;
      this.assay = assay;
      this.mates = mates;
      this.finds = finds;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSureReadHasNoEqualOrBetterPlace(Kind kind, @TempDir Path folder) throws IOException {
    int first = Integer.getInteger("plain.first", 0);
    int[] seeds =
        IntStream.concat(
                IntStream.of(kind.finds),
                IntStream.range(first, first + Integer.getInteger("plain.genomes", 2)))
            .toArray();
    List<String> faults = new ArrayList<>();
    long sure = 0;
    for (int seed : seeds) {
      Random random = new Random(seed * 1_000_003L);
      String genome = NearCopies.genome(random);
      List<List<String>> templates =
          IntStream.range(0, READS_OF_A_GENOME / kind.mates)
              .mapToObj(i -> template(kind, random, genome))
              .toList();
      List<SAMRecord> records =
          Placed.of(
              folder, kind.flags + " -I " + INSERT + "," + SPREAD, List.of(genome), templates);
      sure += records.stream().filter(record -> record.getMappingQuality() >= SURE).count();
      IntStream.range(0, records.size())
          .parallel()
          .filter(i -> records.get(i).getMappingQuality() >= SURE)
          .filter(i -> hasRival(kind, genome, records.get(i), records.get(i ^ kind.mates - 1)))
          .forEachOrdered(i -> faults.add("genome " + seed + ": " + Placed.show(records.get(i))));
    }
    System.out.printf(
        "%s: %d of %d sure reads have an equal or better place%n", kind, faults.size(), sure);
    assertThat(faults).isEmpty();
    assertThat(sure).isGreaterThan(seeds.length * READS_OF_A_GENOME / 5);
  }

  private static List<String> template(Kind kind, Random random, String genome) {
    boolean isVeryShort = kind == Kind.VERY_SHORT;
    int length = isVeryShort ? random.nextInt(25, 70) : random.nextInt(75, 151);
    int insert = kind.mates == 1 ? length : INSERT + (int) (SPREAD * random.nextGaussian());
    int start = random.nextInt(genome.length() - insert);
    String fragment = genome.substring(start, start + insert);
    fragment = random.nextBoolean() ? fragment : Genomes.reverseComplement(fragment);
    fragment = kind.assay instanceof Bisulfite ? NearCopies.converted(random, fragment) : fragment;
    return List.of(fragment, Genomes.reverseComplement(fragment)).subList(0, kind.mates).stream()
        .map(strand -> NearCopies.sequenced(random, strand.substring(0, length), !isVeryShort))
        .toList();
  }

  /**
   * The rival of a read in a proper pair is a pair as good, whose insert is as likely. That of any
   * other read must make up for no mate.
   */
  private static boolean hasRival(Kind kind, String genome, SAMRecord read, SAMRecord mate) {
    int[][] elsewhere = scores(kind, genome, read, true);
    int score = score(kind, genome, read);
    if (read == mate || !read.getProperPairFlag()) {
      boolean leansOnMate = read != mate && !mate.getReadUnmappedFlag();
      return !leansOnMate
          && Arrays.stream(elsewhere).flatMapToInt(Arrays::stream).anyMatch(each -> each >= score);
    }
    int[][] ofMate = scores(kind, genome, mate, false);
    int together = score + score(kind, genome, mate);
    int slack = Math.abs(Math.abs(read.getInferredInsertSize()) - INSERT);
    for (int strand = 0; strand < 2; strand++) {
      for (int end = 0; end < elsewhere[strand].length; end++) {
        int middle = genome.length() + INSERT - end;
        int last = Math.min(middle + slack, ofMate[0].length - 1);
        for (int other = Math.max(0, middle - slack); other <= last; other++) {
          if (elsewhere[strand][end] + ofMate[1 - strand][other] >= together) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** By the read's 5' end, for each strand of the genome that its reverse complement may lie on. */
  private static int[][] scores(Kind kind, String genome, SAMRecord record, boolean elsewhere) {
    boolean isReverse = record.getReadNegativeStrandFlag();
    String read = record.getReadString();
    IntSummaryStatistics diagonals =
        record.getAlignmentBlocks().stream()
            .mapToInt(block -> block.getReferenceStart() - block.getReadStart())
            .map(diagonal -> isReverse ? diagonal : genome.length() - read.length() - diagonal)
            .summaryStatistics();
    int[][] scores = new int[2][];
    for (int strand = 0; strand < 2; strand++) {
      boolean bars = elsewhere && isReverse == (strand == 0);
      scores[strand] =
          aligner(kind, record, true)
              .scores(
                  isReverse ? read : Genomes.reverseComplement(read),
                  strand == 0 ? genome : Genomes.reverseComplement(genome),
                  bars ? diagonals.getMin() - SAME_PLACE : 1,
                  bars ? diagonals.getMax() + SAME_PLACE : 0);
    }
    return scores;
  }

  private static int score(Kind kind, String genome, SAMRecord record) {
    PlainAligner aligner = aligner(kind, record, record.getReadNegativeStrandFlag());
    int score = 0;
    for (AlignmentBlock block : record.getAlignmentBlocks()) {
      for (int i = -1; i < block.getLength() - 1; i++) {
        score +=
            aligner.pair(
                record.getReadString().charAt(block.getReadStart() + i),
                genome.charAt(block.getReferenceStart() + i));
      }
    }
    for (CigarElement element : record.getCigar()) {
      score -=
          switch (element.getOperator()) {
            case S -> aligner.scoring().clip();
            case I -> aligner.scoring().shift(-element.getLength());
            case D -> aligner.scoring().shift(element.getLength());
            default -> 0;
          };
    }
    return score;
  }

  /** For the read as it was sequenced, or for its reverse complement. */
  private static PlainAligner aligner(Kind kind, SAMRecord record, boolean isComplement) {
    boolean isSecond = record.getReadPairedFlag() && record.getSecondOfPairFlag();
    return new PlainAligner(
        kind.assay.scoring(),
        kind != Kind.VERY_SHORT,
        kind.assay instanceof Bisulfite ? isSecond == isComplement ? 'C' : 'G' : ' ');
  }
}
