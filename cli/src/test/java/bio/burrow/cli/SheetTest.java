package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

class SheetTest {
  private static final String ODD = "<img src=x> {{data}}";

  @TempDir Path folder;
  private Lab lab;
  private Path sheet;
  private Path out;

  @BeforeEach
  void sequence() throws IOException {
    lab = new Lab(folder);
    out = folder.resolve("out");
    StringBuilder rows = new StringBuilder("sample,lane,reads,mates\n");
    for (int sample = 0; sample < 5; sample++) {
      rows.append(
          "s" + sample + ",1," + lab.file(Lab.pairs("p", 200 + sample, 300)).getFileName() + ",\n");
    }
    rows.append("s0,2," + lab.file(Lab.pairs("q", 20, 300)) + ",\n");
    rows.append(ODD + ",1," + lab.file(Lab.pairs("p", 200, 600)) + ",\n");
    sheet = Files.writeString(folder.resolve("samples.csv"), rows);
  }

  @Test
  void eachSampleGetsTheRecordsOfARunOfItsOwnAndItsFiles() throws IOException {
    align("-t2 --mark-duplicates").records();
    assertThat(out.toFile().list())
        .contains(
            "s3.bam",
            "s3.bam.bai",
            "s3.html",
            "s3_mqc.json",
            "s3.duplicates.txt",
            "_img_src_x____data__.bam",
            "all+samples.html");
    List<String> alone =
        lab.align("--sort --mark-duplicates -R @RG\\tID:s3.1", folder.resolve("input4")).records();
    try (SamReader reader = SamReaderFactory.makeDefault().open(out.resolve("s3.bam"))) {
      assertThat(reader.iterator().stream().map(record -> record.getSAMString().strip()).toList())
          .isEqualTo(alone);
      assertThat(reader.getFileHeader().getReadGroup("s3.1").getSample()).isEqualTo("s3");
    }
  }

  @Test
  void aBadSampleStopsNoOtherAndASecondRunDoesOnlyWhatIsMissingOrChanged() throws IOException {
    Path cut = folder.resolve("input2");
    String whole = Files.readString(cut);
    Files.writeString(cut, whole.substring(0, whole.length() - 50));
    Files.move(folder.resolve("input3"), folder.resolve("late"));
    Run first = align("");
    assertThat(first.exitCode()).isOne();
    assertThat(first.err())
        .contains(
            "error: sample s1: " + cut.toRealPath() + ": record 402",
            "error: sample s2: " + sheet + ": row 4",
            "4 samples aligned, 0 done already, 2 failed");
    assertThat(out.toFile().list()).noneMatch(name -> name.matches("s[12].*"));
    Files.writeString(cut, whole);
    Files.move(folder.resolve("late"), folder.resolve("input3"));
    Files.delete(out.resolve("s3.bam.bai"));
    Files.writeString(folder.resolve("input5"), Lab.pairs("p", 100, 300));
    assertThat(align("-t1").err()).contains("4 samples aligned, 2 done already, 0 failed");
    assertThat(align("").err()).contains("0 samples aligned, 6 done already");
    assertThat(align("-B 3").err()).contains("6 samples aligned");
    assertThat(align("-B 3 -I 300 --divergence 1 -h 3").err()).contains("6 samples aligned");
    assertThat(align("-B 3 -I 300 --divergence 1 -h 3").err()).contains("0 samples aligned");
    assertThat(align("-B 3 -I 300 --divergence 2 -h 3").err()).contains("6 samples aligned");
  }

  @Test
  void optionsForOneSampleAreRefused() {
    align("--report r.html").assertFailed(2, "leave out");
    align("--sample s").assertFailed(2, "not for --sheet");
    lab.align("--sheet " + sheet).assertFailed(2, "needs -o");
    assertThat(out).doesNotExist();
  }

  @Test
  @Tag("slow")
  void thePageNamesTheSampleThatStandsOut() throws IOException {
    align("").records();
    Browser.check(
        out.resolve("all+samples.html"),
        browser -> {
          assertThat(browser.findElement(By.tagName("h1")).getText())
              .isEqualTo("6 samples: one stands out");
          assertThat(browser.findElement(By.id("findings")).getText())
              .startsWith(ODD + ": Insert ");
          assertThat(browser.findElements(By.cssSelector("circle.outlier"))).hasSize(1);
          assertThat(browser.findElements(By.cssSelector("#samples tbody tr"))).hasSize(6);
        });
  }

  private Run align(String options) {
    return lab.align(options + " --sheet " + sheet + " -o " + out);
  }
}
