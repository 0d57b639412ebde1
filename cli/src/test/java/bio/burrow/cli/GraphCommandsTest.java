package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphCommandsTest {
  private static final Path GENOME = Run.DATA.resolve("ref.fa.gz");
  private static final Path READS = Run.DATA.resolve("reads_1.fq.gz");

  @TempDir Path folder;

  @Test
  void spillingAndThreadsChangeNoByte() throws IOException {
    Path histogram = folder.resolve("counts");
    Run spilled =
        Run.of(
            "graph",
            "build",
            GENOME,
            READS,
            READS,
            "-k21",
            "--min-count",
            3,
            "-t3",
            "--memory",
            "1M",
            "--tmp-dir",
            folder,
            "--histogram",
            histogram);
    assertThat(spilled.err()).contains("spilled", " k-mers in ", "bubbles: ");
    assertThat(spilled.out())
        .startsWith("H\tVN:Z:1.0\nS\t1\t")
        .isEqualTo(
            Run.of("graph", "build", READS, GENOME, READS, "-k21", "--min-count", 3, "-t1").out());
    assertThat(Files.readString(histogram)).matches("(?s)1 \\d+\n2 \\d+\n.*");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  @Tag("slow")
  void aRegionAndItsBasesCutOutTheSamePiece() throws IOException {
    Path piece = folder.resolve("piece.fa");
    Run.of(
        "graph",
        "build",
        GENOME,
        "-k31",
        "--around",
        "X_slice:150001-150040",
        "--radius",
        1,
        "-o",
        piece);
    assertThat(piece)
        .content()
        .startsWith(">")
        .isEqualTo(
            Run.of(
                    "graph",
                    "build",
                    GENOME,
                    "-k31",
                    "--around",
                    "aaaggtgcttaaacaagcaatcatgcacacttctgcaaca",
                    "--radius",
                    1,
                    "--format",
                    "fasta")
                .out());
  }

  @Test
  void superstringsAndSequences() throws IOException {
    Path probes = Files.writeString(folder.resolve("probes.fa"), ">a\nacgta\n>b\nGTACC\n>c\nTAC\n");
    assertThat(Run.of("graph", "superstring", "--greedy", probes).out())
        .isEqualTo(">superstring\nACGTACC\n");
    assertThat(Run.of("graph", "superstring", "-k5", probes).err())
        .contains("2 k-mers in 2 strings");
    assertThat(Run.of("graph", "sequence", "-k3", "--alphabet", "01", "--linear").out())
        .isEqualTo("0001011100\n");
  }

  @Test
  void statsTellOfTheIndexOnceThereIsOne() throws IOException {
    Path genome = Files.writeString(folder.resolve("g.fa"), ">a\nCTAATAATGNNR\n>b\nGGCC\n");
    assertThat(Run.of("stats", genome).out()).containsPattern("N50 +12\n").doesNotContain("Index");
    Run.of("index", genome);
    JsonObject json =
        JsonParser.parseString(Run.of("stats", genome, "--full", "--json").out()).getAsJsonObject();
    assertThat(json.get("n_bases").getAsInt()).isEqualTo(2);
    assertThat(json.getAsJsonObject("index_section_bytes").get("lines").getAsInt()).isPositive();
    assertThat(json.getAsJsonObject("forward_strand").get("longest_repeat_loci"))
        .hasToString("[\"a:2-5(+)\",\"a:5-8(+)\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "build GENOME|2|-k is missing",
        "build GENOME -k64|2|from 3 to 63",
        "build GENOME absent.fa -k5|1|absent.fa: no such file",
        "build GENOME -k9 --radius 2|2|--around",
        "build GENOME -k31 --around chr9|1|no contig chr9",
        "build READS -k31 --around chr9|2|31 or more bases",
        "superstring GENOME|2|either -k",
        "superstring GENOME -k9 --greedy|2|either -k",
        "sequence -k 40|2|4^40 letters",
        "sequence -k 16 --seed 1|2|with --seed",
        "sequence -k 3 --alphabet ABA|2|different"
      })
  void mistakesGetOneLine(String words, int code, String message) {
    Run.of(
            Stream.of(("graph " + words).split(" "))
                .map(word -> word.equals("GENOME") ? GENOME : word.equals("READS") ? READS : word)
                .toArray())
        .assertFailed(code, message);
  }
}
