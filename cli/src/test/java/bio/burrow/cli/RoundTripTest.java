package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * SAM, BAM and CRAM give the same records back, for any letter of the reference, any TLEN and any
 * tag.
 */
class RoundTripTest {
  private static final List<String> TAGS =
      List.of(
          "Xa:A:!",
          "Xi:i:-2147483648",
          "Xu:i:4294967295",
          "Xf:f:-0.25",
          "Xz:Z:a b",
          "Xe:Z:",
          "Xh:H:1AE301",
          "Bc:B:c,-128,127",
          "BC:B:C,255",
          "Bs:B:s,-32768",
          "BS:B:S,65535,0",
          "Bi:B:i,-7",
          "BI:B:I,4294967295",
          "Bf:B:f,1.5,-2.5");

  @TempDir Path folder;
  private Path genome;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  @Tag("slow")
  void inSamtools(long seed) throws Exception {
    Path reads = makeData(new Random(seed), seed == 1 ? 300 : 6, TAGS);
    List<String> expected =
        Run.of("align", "-pC", "-I200,100", genome, reads).records().stream()
            .map(Lab::normal)
            .sorted()
            .toList();
    assertThat(String.join("\n", expected)).contains(TAGS).doesNotContain("CO:Z");
    for (String name : List.of("o.bam", "o.cram", "sorted.sam", "sorted.bam", "sorted.cram")) {
      assertSame(
          name,
          Peers.run("samtools", "view", "-T", genome, write(name, reads))
              .lines()
              .map(Lab::normal)
              .sorted()
              .toList(),
          expected);
    }
    assertSame(
        "realigned",
        Run.of("align", "-I200,100", genome, folder.resolve("o.bam")).records().stream()
            .map(Lab::normal)
            .sorted()
            .toList(),
        expected);
    for (String contig : List.of("c0", "c3", "c5:200-210")) {
      assertThat(
              Peers.run(
                  "samtools", "view", "-c", "-T", genome, folder.resolve("sorted.cram"), contig))
          .isEqualTo(Peers.run("samtools", "view", "-c", folder.resolve("sorted.bam"), contig));
    }
    assertThat(Peers.run("samtools", "view", "-H", folder.resolve("o.cram")))
        .contains("\tUR:" + genome);
    // Small contigs share containers.
    assertThat(Files.size(folder.resolve("sorted.cram")))
        .isLessThan(Files.size(folder.resolve("o.cram")) * 3 / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  @Tag("slow")
  void inPicard(int contigs) throws Exception {

    // Debian's Picard reads every array of a CRAM as signed, whoever wrote it.
    Path reads =
        makeData(
            new Random(contigs),
            contigs,
            TAGS.stream().filter(tag -> !tag.matches("B[CSI].*")).toList());
    Peers.run("samtools", "faidx", genome);
    Peers.run("samtools", "dict", "-o", folder.resolve("ref.dict"), genome);
    List<List<String>> seen = new ArrayList<>();
    for (String name : List.of("o.sam", "o.bam", "o.cram", "sorted.cram")) {
      Path back = folder.resolve("back.sam");
      Peers.run(
          "PicardCommandLine",
          "SamFormatConverter",
          "-I",
          write(name, reads),
          "-O",
          back,
          "-R",
          genome,
          "--VALIDATION_STRINGENCY",
          "SILENT");
      seen.add(
          Files.readAllLines(back).stream()
              .filter(line -> line.charAt(0) != '@')
              .map(Lab::normal)
              .sorted()
              .toList());
      assertSame(name, seen.getLast(), seen.getFirst());
    }
  }

  @Test
  void tagsOfEachBaseTurnAndAreCutWithTheRead() throws IOException {
    Lab lab = new Lab(folder);
    String bases = Lab.A.substring(0, 100) + Genomes.reverseComplement(Lab.B.substring(0, 50));
    String depths =
        IntStream.range(0, 150).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String qualities = Lab.record("r", bases).lines().toList().getLast();
    Path reads =
        lab.file(
            Lab.record(
                "r OQ:Z:"
                    + qualities
                    + "\tt0:Z:"
                    + qualities
                    + "\ttp:B:s,"
                    + depths
                    + "\tE2:Z:"
                    + bases
                    + "\tcd:B:S,"
                    + depths
                    + "\tMM:Z:C+m,1;\tML:B:C,9",
                bases));
    List<String> records = lab.align("-C", reads).records();
    assertThat(records)
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains(
                        "E2:Z:" + line.split("\t")[9] + "\t",
                        "t0:Z:" + line.split("\t")[10],
                        "OQ:Z:" + line.split("\t")[10] + "\t"));
    assertThat(records.getFirst()).contains("MM:Z:C+m,1;", "ML:B:C,9", depths);
    assertThat(records.getLast())
        .contains("cd:B:S,149,148,", "tp:B:s,149,148,")
        .doesNotContain("MM:", "ML:", ",50,");
  }

  @Test
  @Tag("slow")
  void anEarlierAlignmentsTagsGoAndTheOthersTurnBack() throws Exception {
    Lab lab = new Lab(folder);
    Path sam =
        lab.file(
            "@SQ\tSN:x\tLN:99\nr\t16\tx\t1\t0\t4M\t*\t0\t0\tAACG\tABCD\tOQ:Z:1234\tE2:Z:AACC\tNH:i:2\tX0:i:1\tts:A:+\tXT:i:3\tXM:Z:ACGT\n");
    Peers.run("samtools", "view", "-o", folder.resolve("in.bam"), sam);
    assertThat(Lab.normal(lab.align("", folder.resolve("in.bam")).records().getFirst()))
        .endsWith("CGTT\tDCBA\tAS:i:0\tE2:Z:GGTT\tOQ:Z:4321\tXM:Z:ACGT\tXS:i:0\tXT:i:3");
  }

  private static void assertSame(String what, List<String> records, List<String> expected) {
    assertThat(records.size()).as(what).isPositive().isEqualTo(expected.size());
    for (int i = 0; i < records.size(); i++) {
      assertThat(records.get(i)).as(what).isEqualTo(expected.get(i));
    }
  }

  private Path write(String name, Path reads) {
    Path file = folder.resolve(name);
    Run.of(
            "align",
            "-pC",
            "-I200,100",
            name.startsWith("sorted") ? "--sort" : "-v1",
            "-o",
            file,
            genome,
            reads)
        .records();
    return file;
  }

  /**
   * Mates lie apart, inside each other, dovetailed or on one strand, and some have no qualities.
   */
  private Path makeData(Random random, int count, List<String> tags) throws IOException {
    List<String> contigs = new ArrayList<>();
    StringBuilder reads = new StringBuilder();
    for (int contig = 0; contig < count; contig++) {
      String plain = Genomes.random(random, 500);
      StringBuilder spelt = new StringBuilder(contig % 3 == 2 ? plain.replace('T', 'U') : plain);
      random
          .ints(12, 0, 500)
          .forEach(
              at -> spelt.replace(at, at + 1, Genomes.random(random, 1, "NRYKMSWBDHVUX.-*nxur")));
      contigs.add(contig % 2 == 0 ? spelt.toString() : spelt.toString().toLowerCase(Locale.ROOT));
      for (int i = 0; i < 2 * Math.ceilDiv(300, count); i++) {
        int start = random.nextInt(3) * random.nextInt(200);
        String bases =
            (random.nextInt(4) == 0 ? spelt.toString().replaceAll("[-*]", "N") : plain)
                .substring(start, start + random.nextInt(50, 100));
        bases = random.nextBoolean() ? bases : Genomes.reverseComplement(bases);
        String header = "p" + contig + "_" + i / 2 + " " + tags.get(random.nextInt(tags.size()));
        reads.append(
            contig == count - 1 && i / 2 == Math.ceilDiv(300, count) - 1
                ? ">" + header + "\n" + bases + "\n"
                : Lab.record(header, bases));
      }
    }
    genome = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(contigs));
    return Files.writeString(folder.resolve("reads.fq"), reads);
  }
}
