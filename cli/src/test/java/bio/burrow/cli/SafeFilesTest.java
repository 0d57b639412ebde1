package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an output does to the files that were there, and what its name means. */
class SafeFilesTest {
  private static Lab lab;
  private static Path reads;
  @TempDir Path folder;

  @BeforeAll
  static void index(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
    reads = lab.file(Lab.pairs("p", 30, 300));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----"})
  void aFileKeepsItsMode(String mode) throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            Files.createFile(folder.resolve("o.sam")), PosixFilePermissions.fromString(mode));
    lab.align("-o " + file, reads).records();
    assertThat(file).content().startsWith("@HD");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }

  @ParameterizedTest
  @CsvSource({
    "'', o.bam o.cram.crai",
    "--sort, o.bam o.bam.bai o.cram.crai",
    "--sort --csi, o.bam o.bam.csi o.cram.crai"
  })
  void noIndexOrLeftoverOfAnOlderFileStays(String options, String left) throws IOException {
    for (String name :
        List.of("o.bam.csi", "o.bam.bai", "o.bai", "o.csi", "o.cram.crai", "o.bam.3fa.partial")) {
      Files.createFile(folder.resolve(name));
    }
    lab.align(options + " -o " + folder.resolve("o.bam"), reads).records();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(left.split(" "));
    assertThat(folder.toFile().listFiles((parent, name) -> name.startsWith("o.bam")))
        .allMatch(file -> file.length() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"i.bai", "i.csi"})
  void anIndexMayBeNamedAsInSamtools(String index) throws Exception {
    String both = folder.resolve("o.bam") + "##idx##" + folder.resolve(index);
    lab.align("--sort -o " + both, reads).records();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("o.bam", index);
    assertThat(Peers.run("samtools", "view", "-c", both, "c0")).isEqualTo("60\n");
  }

  @Test
  void anEndingThatIsNotKnownIsRefused() {
    for (String name : List.of("o.bma", "o.sam.zst", "o.gaf")) {
      lab.align("-o " + folder.resolve(name), reads).assertFailed(2, name, "--format");
    }
    assertThat(folder).isEmptyDirectory();
    for (String name : List.of("o", "o.txt", "tmp.Xk3f9aQz01", "n".repeat(251) + ".sam")) {
      lab.align("-o " + folder.resolve(name), reads).records();
      assertThat(folder.resolve(name)).content().startsWith("@HD");
    }
  }

  @Test
  void noInputIsReplacedUnderAnyName() throws IOException {
    Path header = lab.file("@CO\thello\n");
    Path link = Files.createSymbolicLink(folder.resolve("link"), reads);
    for (Path input : List.of(header, link, lab.genome, Path.of(lab.genome + ".burrow"))) {
      lab.align("-v1 -H " + header + " --summary " + input, reads)
          .assertFailed(1, "is also an input");
    }
    Run.of("repeats", Files.copy(lab.genome, folder.resolve("masked.fa")), "-o", folder)
        .assertFailed(1, "is also an input");
    Path other = Files.createSymbolicLink(folder.resolve("other"), Path.of("new"));
    lab.align("-o " + other + " --summary " + folder.resolve("new"), reads)
        .assertFailed(2, "share a file");
  }

  @Test
  void chunksTogetherGiveTheRecordsOfOneRunAndEachSeesACut() throws IOException {
    String text = Lab.pairs("p", 700, 300) + Lab.pairs("q", 300, 400);
    Path file = lab.file(text);
    List<String> shares = new ArrayList<>();
    for (int chunk = 1; chunk <= 3; chunk++) {
      List<String> share = lab.align("-Yp --chunk " + chunk + "/3", file).records();
      assertThat(share).isNotEmpty();
      shares.addAll(share);
      lab.align("-p --chunk " + chunk + "/3", lab.file(text.substring(0, text.length() - 9)))
          .assertFailed(1, "record 2000");
    }
    assertThat(shares.stream().sorted())
        .isEqualTo(lab.align("-Yp", file).records().stream().sorted().toList());
    lab.align("--chunk 4/3", file).assertFailed(2, "from 1/N to N/N");
  }
}
