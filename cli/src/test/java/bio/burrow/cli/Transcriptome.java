package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded genome with a gene on each strand, a processed pseudogene, a gene in three copies, and
 * an rRNA.
 */
final class Transcriptome {
  /** The exons of the gene on the plus strand of c0, as starts and ends. The third has 12 bases. */
  static final int[] PLUS = {1000, 1300, 1380, 1500, 4000, 4012, 30_000, 30_400};

  static final int[] MINUS = {40_000, 40_300, 40_345, 40_700};

  /** A gene whose message is also in c1, with no intron. */
  static final int[] PARENT = {50_000, 50_300, 52_000, 52_300};

  static final int[] RIBOSOMAL = {56_000, 56_600};
  static final String GENOME = genome();
  static final String THRICE = Lab.changedEvery(3, Genomes.random(new Random(2), 400));

  final Path folder;
  final Path fasta;
  final Path gtf;
  private int files;

  Transcriptome(Path folder) throws IOException {
    this.folder = folder;
    Random random = new Random(3);
    fasta =
        Files.writeString(
            folder.resolve("ref.fa"),
            Genomes.fasta(
                List.of(
                    GENOME,
                    Genomes.random(random, 500)
                        + message(PARENT)
                        + Genomes.random(random, 500)
                        + "A".repeat(60),
                    THRICE,
                    THRICE,
                    THRICE)));
    gtf =
        file(
            "#!genome-build test\n"
                + rows("plus", PLUS, '+', "protein_coding")
                + rows("minus", MINUS, '-', "protein_coding")
                + rows("parent", PARENT, '+', "protein_coding")
                + rows("ribosomal", RIBOSOMAL, '+', "rRNA"));
    Run.of("index", fasta).records();
  }

  /** Its exons joined, along the reference. */
  static String message(int[] exons) {
    return IntStream.range(0, exons.length / 2)
        .mapToObj(i -> GENOME.substring(exons[2 * i], exons[2 * i + 1]))
        .collect(Collectors.joining());
  }

  /**
   * Pairs of 75 bases from every fragment of 200 that starts at a multiple of the step. The first
   * read is antisense.
   */
  static String pairs(String name, int[] exons, int step) {
    String sense = exons == MINUS ? Genomes.reverseComplement(message(exons)) : message(exons);
    return IntStream.iterate(0, at -> at + 200 <= sense.length(), at -> at + step)
        .mapToObj(
            at ->
                Reports.pair(
                    name + at, Genomes.reverseComplement(sense.substring(at, at + 200)), 75))
        .collect(Collectors.joining());
  }

  Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("input" + ++files), text);
  }

  Run align(String options, String reads) throws IOException {
    return Run.of(
        Stream.of(List.of("align", fasta, file(reads)), List.of(options.split(" ")))
            .flatMap(List::stream)
            .toArray());
  }

  private static String rows(String gene, int[] exons, char strand, String kind) {
    return IntStream.range(0, exons.length / 2)
        .mapToObj(
            i ->
                "c0\tt\texon\t%d\t%d\t.\t%c\t.\tgene_id \"%s\"; transcript_id \"%<s.1\"; note \"a; b=c\"; gene_biotype \"%s\";\n"
                    .formatted(exons[2 * i] + 1, exons[2 * i + 1], strand, gene, kind))
        .collect(Collectors.joining());
  }

  private static String genome() {
    StringBuilder bases = new StringBuilder(Genomes.random(new Random(1), 60_000));
    for (int[] exons : List.of(PLUS, MINUS, PARENT)) {
      for (int i = 2; i < exons.length; i += 2) {
        bases
            .replace(exons[i - 1], exons[i - 1] + 6, exons == MINUS ? "CTGAAA" : "GTAAGT")
            .replace(exons[i] - 6, exons[i], exons == MINUS ? "ACTTAC" : "TTTCAG");
      }
    }
    return bases.toString();
  }
}
