package bio.burrow.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatAnnotationTest {
  private static final RepeatSettings.Masking SOFT = new RepeatSettings.Masking(false, false);

  private static final int ALL_LOCI = 100_000;

  @Test
  void workedExample() throws IOException {
    Annotated run =
        new Annotated(List.of("CTAATAATG"), new RepeatSettings(1, false, 2, 99, 2, 1, SOFT));
    assertThat(run.rows(Product.MAXIMAL).map(row -> row[4] + " " + row[2]))
        .containsExactlyInAnyOrder("bases copies", "A 4", "T 3", "TAAT 2");
    assertThat(run.text(Product.SUPERMAXIMAL))
        .endsWith("\t4\t2\tc0:2-5(+),c0:5-8(+)\tTAAT\n")
        .hasLineCount(2);
  }

  @Property(seed = "1")
  void everyFileEqualsBruteForce(@ForAll long seed, @ForAll boolean bothStrands)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = new ArrayList<>(Genomes.awkward(random, 1 + random.nextInt(30)));
    String arm = Genomes.random(random, 1 + random.nextInt(30));
    contigs.add(
        arm
            + Genomes.reverseComplement(arm)
            + Genomes.random(random, 5)
            + arm.substring(arm.length() / 2));
    boolean filtered = random.nextInt(3) == 0;
    RepeatSettings settings =
        new RepeatSettings(
            1 + random.nextInt(12),
            bothStrands,
            filtered ? 3 : 2,
            filtered ? 11 : Long.MAX_VALUE,
            ALL_LOCI,
            1 + random.nextInt(12),
            new RepeatSettings.Masking(random.nextBoolean(), false));
    NaiveRepeats naive = new NaiveRepeats(contigs, bothStrands);

    Annotated run = new Annotated(contigs, settings);

    assertTable(run, Product.MAXIMAL, naive.maximal(), naive);
    assertTable(run, Product.SUPERMAXIMAL, naive.supermaximal(), naive);
    for (int contig = 0; contig < contigs.size(); contig++) {
      assertCoverage(run, contig, naive.windowCopies(contig, settings.minLength()));
      assertMappability(run, contig, naive.windowCopies(contig, settings.kmerLength()));
    }
    for (RepeatSummary.Reads reads : run.summary.reads()) {
      int[] all =
          IntStream.range(0, contigs.size())
              .flatMap(i -> Arrays.stream(naive.windowCopies(i, reads.length())))
              .toArray();
      assertThat(reads.starts()).isEqualTo(Arrays.stream(all).filter(n -> n > 0).count());
      assertThat(reads.repeatedStarts()).isEqualTo(Arrays.stream(all).filter(n -> n > 1).count());
    }
    assertFeatures(run);
  }

  /** It is longer than a period of the sorter, so its length comes from range minima. */
  @Test
  void aLongInvertedRepeatHasItsExactLength() throws IOException {
    String copy = Genomes.random(new Random(2), 5000);
    Annotated run =
        new Annotated(
            List.of(copy, "N" + Genomes.reverseComplement(copy)),
            new RepeatSettings(50, true, 2, 9, 1, 100, SOFT));
    assertThat(run.text(Product.MAXIMAL))
        .contains("r1\t5000\t2\tc0:1-5000(+)\t" + copy.substring(0, 50))
        .hasLineCount(2);
    assertThat(run.text(Product.GFF3))
        .contains("c1\tburrow\tinverted_repeat\t2\t5001\t.\t-\t.\tName=r1;copies=2");
  }

  private static void assertTable(
      Annotated run, Product table, List<String> words, NaiveRepeats naive) {
    List<String> expected = new ArrayList<>();
    for (String word : words) {
      List<NaiveRepeats.Copy> copies = naive.copiesOf(word);
      if (word.length() >= run.settings.minLength()
          && run.settings.admits(copies.size())
          && !copies.getFirst().reverse()) {
        String loci = copies.stream().map(String::valueOf).collect(Collectors.joining(","));
        expected.add(
            word.length()
                + " "
                + copies.size()
                + " "
                + loci
                + " "
                + word.substring(0, Math.min(50, word.length())));
      }
    }
    assertThat(
            run.rows(table)
                .skip(1)
                .map(row -> String.join(" ", List.of(row).subList(1, 5)))
                .sorted())
        .isEqualTo(expected.stream().sorted().toList());
  }

  private static void assertCoverage(Annotated run, int contig, int[] windows) {
    int[] highest = new int[windows.length + 1];
    for (int start = 0; start < windows.length; start++) {
      for (int i = 0; run.settings.admits(windows[start]) && i < run.settings.minLength(); i++) {
        highest[start + i] = Math.max(highest[start + i], windows[start]);
      }
    }
    BitSet covered = new BitSet();
    IntStream.range(0, windows.length).filter(at -> highest[at] > 0).forEach(covered::set);
    List<String> regions = new ArrayList<>();
    for (int start = covered.nextSetBit(0), end; start >= 0; start = covered.nextSetBit(end)) {
      end = covered.nextClearBit(start);
      regions.add(
          "c"
              + contig
              + " "
              + start
              + " "
              + end
              + " "
              + Arrays.stream(highest, start, end).max().orElseThrow());
    }
    assertThat(run.rows(Product.COVERAGE, contig).map(row -> String.join(" ", row)))
        .isEqualTo(regions);

    run.rows(Product.TANDEM, contig)
        .forEach(row -> covered.set(Integer.parseInt(row[1]), Integer.parseInt(row[2])));
    char[] masked = run.contigs.get(contig).toCharArray();
    covered.stream()
        .forEach(
            at ->
                masked[at] =
                    run.settings.masking().hard() ? 'N' : Character.toLowerCase(masked[at]));
    assertThat(run.text(Product.MASKED)).contains(">c" + contig + "\n" + new String(masked) + "\n");
    RepeatSummary.Totals totals = run.summary.contigs().get(contig);
    assertThat(totals.maskedBases()).isEqualTo(covered.cardinality());
    assertThat(totals.twoCopies()).isEqualTo(Arrays.stream(highest).filter(n -> n == 2).count());
    assertThat(totals.threeToNineCopies())
        .isEqualTo(Arrays.stream(highest).filter(n -> n > 2 && n < 10).count());
    assertThat(totals.tenOrMoreCopies())
        .isEqualTo(Arrays.stream(highest).filter(n -> n >= 10).count());
  }

  private static void assertMappability(Annotated run, int contig, int[] kmers) {
    int[] written = new int[kmers.length];
    run.rows(Product.MAPPABILITY, contig)
        .forEach(
            row ->
                Arrays.fill(
                    written,
                    Integer.parseInt(row[1]),
                    Integer.parseInt(row[2]),
                    (int) Math.round(1 / Double.parseDouble(row[3]))));
    assertThat(written).isEqualTo(kmers);
  }

  private static void assertFeatures(Annotated run) {
    List<String[]> features = run.rows(Product.GFF3).filter(row -> row.length == 9).toList();
    assertThat(features)
        .isSortedAccordingTo(
            Comparator.<String[], String>comparing(row -> row[0])
                .thenComparingInt(row -> Integer.parseInt(row[3])));
    assertThat(features.stream().filter(row -> row[2].equals("repeat_region")).count())
        .isEqualTo(run.rows(Product.COVERAGE).count());
    assertThat(features.stream().filter(row -> row[2].equals("tandem_repeat")).count())
        .isEqualTo(run.rows(Product.TANDEM).count());
    assertThat(
            features.stream()
                .filter(row -> row[8].startsWith("Name="))
                .map(row -> row[0] + ":" + row[3] + "-" + row[4] + "(" + row[6] + ")")
                .sorted())
        .isEqualTo(
            run.rows(Product.SUPERMAXIMAL)
                .skip(1)
                .flatMap(row -> Stream.of(row[3].split(",")))
                .sorted()
                .toList());
  }

  /** All files of one run, in memory. */
  private static final class Annotated {
    final List<String> contigs;
    final RepeatSettings settings;
    final RepeatSummary summary;
    private final Map<Product, OutputStream> files = new EnumMap<>(Product.class);

    Annotated(List<String> contigs, RepeatSettings settings) throws IOException {
      this.contigs = contigs;
      this.settings = settings;
      Stream.of(Product.values())
          .forEach(product -> files.put(product, new ByteArrayOutputStream()));
      summary =
          new RepeatAnnotation(
                  Genomes.load(Genomes.fasta(contigs)),
                  settings,
                  KnownSequences.NONE,
                  files,
                  Observer.SILENT)
              .run(Path.of("target"), 2, MemoryLimit.ofMachine())
              .orElseThrow()
              .exact();
    }

    String text(Product product) {
      return files.get(product).toString();
    }

    Stream<String[]> rows(Product product) {
      return text(product).lines().map(line -> line.split("\t"));
    }

    Stream<String[]> rows(Product product, int contig) {
      return rows(product).filter(row -> row[0].equals("c" + contig));
    }
  }
}
