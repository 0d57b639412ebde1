package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flips bytes in every section of an index, and cuts it in each. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedIndexTest {
  private static final Path FORMATS = Path.of("../index/src/test/resources/formats");
  private static final int TABLE_OFFSET = 24;
  private static final int ENTRY_BYTES = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1-cache-line.burrow", "1-compact.burrow"})
  @Tag("slow")
  void checkCatchesEachAndNoCommandGivesAnotherResult(String name) throws IOException {
    byte[] sound = Files.readAllBytes(FORMATS.resolve(name));
    Path reads = writeReads();
    assertThat(Run.of("check", FORMATS.resolve(name)).err()).contains("is sound");
    assertThat(Run.of("align", FORMATS.resolve(name), reads).records())
        .filteredOn(record -> record.contains("AS:i:60"))
        .hasSizeGreaterThan(60);
    List<List<String>> right =
        uses(FORMATS.resolve(name), reads).stream().map(Run::records).toList();
    assertThat(right).allSatisfy(lines -> assertThat(lines).isNotEmpty());
    Random random = new Random(1);
    int start = 0;
    for (int end : sectionEnds(sound)) {
      assertHandled(Arrays.copyOf(sound, random.nextInt(start, end)), reads, right);
      for (int flips : new int[] {1, 1, 3, 15, 63}) {
        byte[] damaged = sound.clone();
        for (int i = 0; i < flips; i++) {
          damaged[random.nextInt(start, end)] ^= (byte) random.nextInt(1, 256);
        }
        assertHandled(damaged, reads, right);
      }
      start = end;
    }
  }

  @Test
  void checkBuildsNoIndex() throws IOException {
    Path fasta = Files.writeString(folder.resolve("ref.fa"), ">a\nACGT\n");
    Run.of("check", fasta).assertFailed(1, "ref.fa: has no index");
  }

  private void assertHandled(byte[] damaged, Path reads, List<List<String>> right)
      throws IOException {
    Path index = Files.write(folder.resolve("damaged.burrow"), damaged);
    Run.of("check", index).assertFailed(1, "damaged.burrow: ");
    Run extract = Run.of("extract", index);
    if (extract.exitCode() == 0) {
      assertThat(FORMATS.resolve("genome.fa")).hasContent(extract.out());
    } else {
      extract.assertFailed(1, "damaged.burrow: ");
    }
    List<Run> runs = uses(index, reads);
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).exitCode() == 0) {
        assertThat(runs.get(i).records()).isEqualTo(right.get(i));
      } else {
        runs.get(i).assertFailed(1, "damaged.burrow: ");
      }
    }
  }

  private static List<Run> uses(Path index, Path reads) {
    return List.of(
        Run.of("align", "-t1", index, reads),
        Run.of("search", "-t1", index, "CACACACACACACACA", "GATTACAGATT", "--mismatches", 1),
        Run.of("matches", "-t1", index, FORMATS.resolve("genome.fa"), "--kind", "smem"));
  }

  /** Each line of the genome is a read. */
  private Path writeReads() throws IOException {
    return Files.write(
        folder.resolve("reads.fa"),
        Files.readAllLines(FORMATS.resolve("genome.fa")).stream()
            .filter(line -> !line.startsWith(">"))
            .map(line -> ">read\n" + line)
            .toList());
  }

  /** The header counts as a section. */
  private static Set<Integer> sectionEnds(byte[] index) {
    ByteBuffer header = ByteBuffer.wrap(index).order(ByteOrder.LITTLE_ENDIAN);
    Set<Integer> ends = new TreeSet<>(Set.of(index.length));
    for (int i = 0; i < header.getInt(12); i++) {
      ends.add((int) header.getLong(TABLE_OFFSET + i * ENTRY_BYTES + 8));
    }
    assertThat(ends).hasSizeGreaterThan(11);
    return ends;
  }
}
