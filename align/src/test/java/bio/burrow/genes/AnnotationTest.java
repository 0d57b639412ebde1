package bio.burrow.genes;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.junction.Intron;
import bio.burrow.index.Genomes;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnnotationTest {
  @Property(tries = 200, seed = "1")
  void aRangeHasTheGenesThatAScanOfAllExonsFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<Gene> genes =
        IntStream.range(0, 8)
            .mapToObj(
                number -> {
                  long[] exons =
                      random
                          .longs(1, 200)
                          .distinct()
                          .limit(2L * random.nextInt(1, 4))
                          .sorted()
                          .toArray();
                  return new Gene(number, 1, false, exons, exons);
                })
            .toList();
    int start = random.nextInt(210);
    int end = start + random.nextInt(1, 20);
    Set<Integer> found = new HashSet<>();
    Annotation annotation = new Annotation(List.of(), genes, new Long2ByteOpenHashMap());
    annotation.forEachGene(start, end, found::add);
    assertThat(found)
        .isEqualTo(
            genes.stream()
                .filter(
                    gene ->
                        IntStream.range(0, gene.exons().length / 2)
                            .anyMatch(
                                i -> gene.exons()[2 * i] < end && gene.exons()[2 * i + 1] > start))
                .map(Gene::number)
                .collect(Collectors.toSet()));
    assertThat(annotation.isInGene(start))
        .isEqualTo(
            genes.stream()
                .anyMatch(
                    gene ->
                        gene.exons()[0] <= start && start < gene.exons()[gene.exons().length - 1]));
  }

  @Test
  void ncbisGff3GivesGenesOfExonsOrOfCdsAlone() throws IOException {
    String text =
        """
        c0\tR\tregion\t1\t500\t.\t+\t.\tID=c0:1..500;Is_circular=true
        c0\tR\tgene\t1\t200\t.\t-\t.\tID=gene-a;gene_biotype=rRNA
        c0\tR\trRNA\t1\t200\t.\t-\t.\tID=rna-a;Parent=gene-a
        c0\tR\texon\t151\t200\t.\t-\t.\tID=exon-1;Parent=rna-a
        c0\tR\texon\t1\t50\t.\t-\t.\tID=exon-2;Parent=rna-a
        c0\tR\tCDS\t401\t520\t.\t+\t0\tID=cds-b;Parent=gene-b;product=a=b 5%;pseudo;
        other\tR\tCDS\t1\t9\t.\t+\t0\tID=c
        """;
    Annotation annotation =
        new AnnotationReader("file", Genomes.load(Genomes.fasta(List.of("ACGT".repeat(125)))))
            .read(Genomes.source(text.getBytes(StandardCharsets.UTF_8)), Observer.SILENT);
    assertThat(annotation.ids()).containsExactly("gene-a", "gene-b", "c");
    assertThat(annotation.genes())
        .extracting(gene -> Arrays.toString(gene.exons()) + gene.isRibosomal())
        .containsExactly("[1, 51, 151, 201]true", "[401, 501]false");
    assertThat(annotation.introns()).isEqualTo(Map.of(Intron.of(51, 151), (byte) -1));
  }
}
