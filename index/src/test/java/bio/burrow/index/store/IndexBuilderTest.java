package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import bio.burrow.index.Genomes;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.Sizes;
import bio.burrow.io.output.PendingFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndexBuilderTest {
  private static final MemoryLimit PLENTY = new MemoryLimit(1L << 32, true);

  @TempDir Path folder;
  private Path fasta;
  private Path index;

  @BeforeEach
  void writeFasta() throws IOException {
    Random random = new Random(1);
    List<String> contigs = new ArrayList<>(Genomes.awkward(random, 5000));
    contigs.add(Genomes.random(random, 100_000) + "AC".repeat(60_000));
    fasta = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(contigs));
    index = folder.resolve("ref.burrow");
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  @Tag("slow")
  void theMemoryThatARefusalAsksForGivesTheSameBytes(Layout layout) throws IOException {
    new IndexBuilder(layout, 1, PLENTY, Observer.SILENT).build(fasta, index);
    byte[] usual = Files.readAllBytes(index);

    Throwable refusal = catchThrowable(() -> build(layout, 1000));
    Matcher need =
        Pattern.compile("ref.fa: indexing it needs (\\S+) of memory").matcher("" + refusal);
    assertThat(need.find()).as("%s", refusal).isTrue();
    long enough = Sizes.parse(need.group(1)).orElseThrow();
    assertThatThrownBy(() -> build(layout, enough - (1 << 20))).hasMessageContaining(need.group());
    build(layout, enough);

    assertThat(index).hasBinaryContent(usual);
  }

  /** What is on disk at each report of progress is what a kill at that moment would leave. */
  @Test
  void atNoMomentOfABuildDoesANewIndexOpenOrTheOlderOneChange() throws IOException {
    Files.writeString(index, "older");
    Set<String> phases = new LinkedHashSet<>();
    Observer inspector =
        new Observer() {
          @Override
          public void progress(String phase, long done, long total) {
            phases.add(phase);
            assertThat(index).hasContent("older");
            assertThat(folder.toFile().listFiles((parent, name) -> name.endsWith(".partial")))
                .singleElement()
                .satisfies(
                    file ->
                        assertThatThrownBy(() -> GenomeIndex.open(file.toPath()))
                            .isInstanceOf(FileException.class));
          }
        };

    new IndexBuilder(Layout.CACHE_LINE, 2, PLENTY, inspector).build(fasta, index);

    assertThat(phases)
        .containsExactly(
            "reading",
            "counting a sample",
            "sorting a sample",
            "ranking long repeats",
            "counting suffixes",
            "sorting suffixes");
  }

  @Test
  void aFastaThatChangesMeanwhileIsRefused() {
    Observer editor =
        new Observer() {
          @Override
          public void progress(String phase, long done, long total) {
            assertThat(fasta.toFile().setLastModified(0)).isTrue();
          }
        };
    assertThatThrownBy(
            () -> new IndexBuilder(Layout.COMPACT, 1, PLENTY, editor).build(fasta, index))
        .hasMessageContaining("changed while it was being indexed");
    assertThat(folder.toFile().list()).containsExactly("ref.fa");
  }

  @Test
  void tooLittleDiskIsSaidWithTheAmountAndLeftoversAreCleared() throws IOException {
    Path leftover = Files.createFile(folder.resolve("ref.burrow.1f.partial"));
    try (PendingFile file = new PendingFile(index)) {
      assertThat(leftover).doesNotExist();
      file.requireSpace(1);
      assertThatThrownBy(() -> file.requireSpace(1L << 53))
          .hasMessageContaining("ref.burrow: needs 8388608.0G of disk");
    }
  }

  private void build(Layout layout, long bytes) throws IOException {
    new IndexBuilder(layout, 3, new MemoryLimit(bytes, true), Observer.SILENT).build(fasta, index);
  }
}
