package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold of any reads on any genome, and so needs no truth. Each law changes the input, and
 * looks at the reads that were sure. {@code -Dlaws.genomes=50} tries more genomes.
 */
@ParameterizedClass
@MethodSource("libraries")
class LawsTest {
  private static final int SURE = 30;
  private static final int UNSURE = 10;

  @TempDir static Path folder;

  private final Library library;
  private final Random random;
  private final List<String> genome;
  private final List<List<String>> templates;
  private List<SAMRecord> before;

  LawsTest(Library library, int seed) {
    this.library = library;
    random = new Random(seed * 1_000_003L);
    genome = Library.genome(random);
    templates = library.templates(random, genome);
  }

  static Stream<Object[]> libraries() {
    return IntStream.range(0, Integer.getInteger("laws.genomes", 1))
        .boxed()
        .flatMap(seed -> Stream.of(Library.values()).map(library -> new Object[] {library, seed}));
  }

  @BeforeEach
  void alignAsItIs() throws IOException {
    before = align("", genome, templates);
    assertThat(before.stream().filter(LawsTest::isSure)).hasSizeGreaterThan(before.size() / 3);
  }

  @Test
  void noReadIsSureOnAGenomeThatIsThereTwice() throws IOException {
    List<String> twice = Stream.concat(genome.stream(), mirrored().stream()).toList();
    assertHolds(align("", twice, templates), (was, now) -> now.getMappingQuality() < UNSURE);
    assertHolds(
        align("", twice, withEachRead(LawsTest::withTwoGaps)),
        (was, now) -> now.getMappingQuality() < UNSURE);
  }

  @Test
  void theReversedGenomeGivesTheMirroredPlace() throws IOException {
    assertHolds(
        align("", mirrored(), templates),
        (was, now) -> {
          int end = genome.get(was.getReferenceIndex()).length() + 1;
          return now.getMappingQuality() >= UNSURE
              && now.getContig().equals(was.getContig())
              && end - now.getAlignmentEnd() <= was.getAlignmentEnd()
              && end - now.getAlignmentStart() >= was.getAlignmentStart();
        });
  }

  @Test
  void aTailAndWhatFollowsItMoveNoRead() throws IOException {
    assertHolds(
        align("", genome, withEachRead(read -> read + "A".repeat(25) + Genomes.random(random, 25))),
        LawsTest::stays);
  }

  @Test
  void anUnrelatedContigChangesNothing() throws IOException {
    List<String> more =
        Stream.concat(genome.stream(), Stream.of(Genomes.random(random, 3000))).toList();
    assertHolds(
        align("", more, templates),
        (was, now) -> staysSure(was, now) && now.getCigar().equals(was.getCigar()));
  }

  /** A single read is reversed, and mates are swapped. Either is the template's other strand. */
  @Test
  void theOtherStrandOfATemplateHasTheSamePlace() throws IOException {
    List<SAMRecord> after =
        align(
            library.isConverted() ? "--pbat" : "",
            genome,
            library.mates == 1
                ? withEachRead(Genomes::reverseComplement)
                : templates.stream().map(List::reversed).toList());
    assertHolds(
        IntStream.range(0, after.size()).mapToObj(i -> after.get(i ^ library.mates - 1)).toList(),
        LawsTest::stays);
  }

  @Test
  void aNearCopyWithOneBetterBaseWins() throws IOException {
    StringBuilder copy = new StringBuilder(genome.getFirst());
    copy.setCharAt(Library.SITE, 'T');
    List<SAMRecord> records =
        align(
            "",
            List.of(
                genome.getFirst(), Genomes.reverseComplement(copy.toString()), genome.getFirst()),
            library.templatesOfSite(random, copy.toString()));
    assertThat(records.stream().filter(record -> !record.getReadUnmappedFlag()))
        .hasSizeGreaterThan(records.size() / 2)
        .allMatch(record -> record.getContig().equals("c1"));
  }

  /** A preset for DNA takes no annotation, and must show no intron. */
  @Test
  void aTrueAnnotationMakesNoAlignmentWorse() throws IOException {

    if (!library.isSpliced()) {
      assertThat(before).allMatch(record -> introns(record).isEmpty());
      return;
    }
    Path genes = Files.writeString(folder.resolve("genes.gtf"), Library.annotation(Library.EXONS));
    Set<List<Integer>> real =
        IntStream.range(1, Library.EXONS.length / 2)
            .mapToObj(i -> List.of(Library.EXONS[2 * i - 1], Library.EXONS[2 * i]))
            .collect(Collectors.toSet());
    assertHolds(
        align("--gtf " + genes, genome, templates),
        (was, now) ->
            staysSure(was, now)
                && introns(was).stream().filter(real::contains).allMatch(introns(now)::contains)
                && introns(now).stream()
                    .allMatch(each -> real.contains(each) || introns(was).contains(each)));
  }

  private void assertHolds(List<SAMRecord> after, BiPredicate<SAMRecord, SAMRecord> law) {
    List<String> broken = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      if (isSure(before.get(i)) && !law.test(before.get(i), after.get(i))) {
        broken.add(Placed.show(before.get(i)) + " became " + Placed.show(after.get(i)));
      }
    }
    assertThat(broken).isEmpty();
  }

  private List<SAMRecord> align(String flags, List<String> contigs, List<List<String>> reads)
      throws IOException {
    String preset = flags.equals("--pbat") ? "" : library.flags;
    return Placed.of(folder, preset + " " + flags, contigs, reads);
  }

  private List<String> mirrored() {
    return genome.stream().map(Genomes::reverseComplement).toList();
  }

  private List<List<String>> withEachRead(UnaryOperator<String> change) {
    return templates.stream().map(reads -> reads.stream().map(change).toList()).toList();
  }

  private static String withTwoGaps(String read) {
    int third = read.length() / 3;
    return read.substring(0, third)
        + read.substring(third + 1, 2 * third + 1)
        + read.substring(2 * third);
  }

  private static boolean isSure(SAMRecord record) {
    return record.getMappingQuality() >= SURE;
  }

  private static boolean staysSure(SAMRecord was, SAMRecord now) {
    return now.getMappingQuality() >= UNSURE && stays(was, now);
  }

  private static boolean stays(SAMRecord was, SAMRecord now) {
    return !now.getReadUnmappedFlag() && now.overlaps(was);
  }

  private static Set<List<Integer>> introns(SAMRecord record) {
    Set<List<Integer>> introns = new HashSet<>();
    int at = record.getAlignmentStart() - 1;
    for (CigarElement element : record.getCigar()) {
      if (element.getOperator() == CigarOperator.N) {
        introns.add(List.of(at, at + element.getLength()));
      }
      at += element.getOperator().consumesReferenceBases() ? element.getLength() : 0;
    }
    return introns;
  }
}
