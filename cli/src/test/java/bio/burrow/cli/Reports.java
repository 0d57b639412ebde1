package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.By;

/** Reads what a run has reported. */
final class Reports {
  private Reports() {}

  /** The first figure of this name in a summary. */
  static double figure(Path summary, String name) throws IOException {
    Matcher found =
        Pattern.compile("\"" + name + "\"\\s*:\\s*([-\\d.E]+)").matcher(Files.readString(summary));
    assertThat(found.find()).as(name).isTrue();
    return Double.parseDouble(found.group(1));
  }

  static List<SAMRecord> records(Path file) throws IOException {
    try (SamReader reader = SamReaderFactory.makeDefault().open(file)) {
      return reader.iterator().toList();
    }
  }

  /** The page must draw this chart, or none for null, and have these words. */
  static void assertShows(Path page, String chart, String... words) {
    Browser.check(
        page,
        browser -> {
          if (chart != null) {
            assertThat(
                    browser.findElements(By.cssSelector("#charts [aria-label=\"" + chart + "\"]")))
                .hasSize(1);
          }
          assertThat(browser.findElement(By.tagName("body")).getText()).contains(words);
        });
  }

  /** Two interleaved reads of a fragment, of at most this length. */
  static String pair(String name, String fragment, int length) {
    int kept = Math.min(length, fragment.length());
    return Lab.record(name + "/1", fragment.substring(0, kept))
        + Lab.record(name + "/2", Genomes.reverseComplement(fragment).substring(0, kept));
  }
}
