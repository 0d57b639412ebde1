package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethylationTableTest {
  @TempDir static Path folder;
  private static Lab lab;
  private static Path reads;

  /** The rows that the reads should give, by position: methylated and converted molecules. */
  private static final SortedMap<Integer, int[]> TRUTH = new TreeMap<>();

  @BeforeAll
  static void sequence() throws IOException {
    lab = new Lab(folder);
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int start = 100; start < 3000; start += 7) {
      boolean isTop = start % 2 == 0;
      char[] bases = Lab.A.substring(start, start + 150).toCharArray();
      for (int i = 0; i < bases.length; i++) {
        if (bases[i] == (isTop ? 'C' : 'G')) {
          boolean isCpg = Lab.A.startsWith("CG", start + i - (isTop ? 0 : 1));
          boolean isKept = isCpg && random.nextBoolean();
          if (isCpg) {
            TRUTH.computeIfAbsent(start + i, at -> new int[2])[isKept ? 0 : 1]++;
          }
          bases[i] = isKept ? bases[i] : isTop ? 'T' : 'A';
        }
      }
      String fragment = isTop ? new String(bases) : Genomes.reverseComplement(new String(bases));
      text.append(Reports.pair("p" + start, fragment, 100))
          .append(start % 3 == 0 ? Reports.pair("copy" + start, fragment, 100) : "");
    }
    reads = lab.file(text.toString());
  }

  @Test
  void eachMoleculeCountsOnceAtEachSite() throws IOException {
    List<String> expected =
        TRUTH.entrySet().stream()
            .map(
                site ->
                    "c0\t%d\t%d\t%d\t%d\t%d"
                        .formatted(
                            site.getKey(),
                            site.getKey() + 1,
                            100 * site.getValue()[0] / (site.getValue()[0] + site.getValue()[1]),
                            site.getValue()[0],
                            site.getValue()[1]))
            .toList();
    assertThat(table("sites.bedGraph", "--sort").stream().skip(1))
        .containsExactlyElementsOf(expected);
    assertThat(table("sites.cov", "--sort").getFirst())
        .startsWith("c0\t%1$d\t%1$d\t".formatted(TRUTH.firstKey() + 1));
  }

  @Test
  void optionsAddContextsAndDuplicatesOrLeaveOutCycles() throws IOException {
    long usual = calls(table("a.cov", "--sort"));
    assertThat((double) calls(table("b.cov", "--no-mark-duplicates")) / usual).isBetween(1.3, 1.37);
    assertThat((double) calls(table("c.cov", "--sort --all-contexts")) / usual).isBetween(3.3, 4.7);
    assertThat((double) calls(table("d.cov", "--sort --methylation-ignore 15,0,15,0")) / usual)
        .isBetween(0.78, 0.82);
    lab.align("--bisulfite --methylation " + folder.resolve("e.cov"), reads)
        .assertFailed(2, "needs --sort");
  }

  @Test
  void readsThatAnEnzymeHasCutAreNoDuplicates() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int at = Lab.A.indexOf("CCGG");
        at >= 0 && at < 39_000;
        at = Lab.A.indexOf("CCGG", at + 1)) {
      String bases = Lab.A.substring(at + 1, at + 81).replace('C', 'T');
      text.append(Lab.record("a" + at, bases)).append(Lab.record("b" + at, bases));
    }
    Run run =
        lab.align(
            "--bisulfite --sort --methylation " + folder.resolve("rrbs.cov"),
            lab.file(text.toString()));
    assertThat(run.records())
        .hasSizeGreaterThan(200)
        .allMatch(record -> record.split("\t")[1].equals("0"));
    assertThat(run.err()).contains("as in RRBS");
  }

  @Test
  @Tag("slow")
  void theReportHasTheBiasAndCountsNoConversionAsAnError() throws IOException {
    table(
        "f.cov",
        "--sort --report "
            + folder.resolve("out.html")
            + " --summary "
            + folder.resolve("out.json"));
    assertThat(Reports.figure(folder.resolve("out.json"), "error_rate_percent")).isZero();
    Reports.assertShows(folder.resolve("out.html"), "M-bias", "Conversion outside CpG 100.00%");
  }

  @Test
  @Tag("slow")
  void theReportOfAncientReadsHasTheirDamage() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int at = Lab.A.indexOf('C'), n = 0; n < 4000; at = Lab.A.indexOf('C', at + 1), n++) {
      text.append(
          Lab.record(
              "r" + n, (n % 4 == 0 ? "T" : "C") + Lab.A.substring(at + 1, at + 40 + n % 30)));
    }
    lab.align("-x short --report " + folder.resolve("old.html"), lab.file(text.toString()))
        .records();
    Reports.assertShows(
        folder.resolve("old.html"),
        "Damage at the 5' end",
        "C to T at the first base 25.00%",
        "Fragment lengths");
  }

  private static long calls(List<String> rows) {
    return rows.stream()
        .map(row -> row.split("\t"))
        .mapToLong(cells -> Long.parseLong(cells[4]) + Long.parseLong(cells[5]))
        .sum();
  }

  private static List<String> table(String name, String options) throws IOException {
    lab.align("--bisulfite " + options + " --methylation " + folder.resolve(name), reads).records();
    return Files.readAllLines(folder.resolve(name));
  }
}
