package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Minimap2UsersTest {
  private static final String GENOME =
      Genomes.random(new Random(6), 2000) + "AAGTCCGTAC" + Genomes.random(new Random(7), 8000);
  private static final String TWICE = Genomes.random(new Random(8), 1500);
  private static final String SPLIT =
      GENOME.substring(0, 3000) + Genomes.reverseComplement(GENOME.substring(6000, 8000));
  private static final String MODIFICATIONS = "MM:Z:C+m?,3,400;\tML:B:C,200,10";

  @TempDir static Path folder;
  private static LongReadLab lab;

  @BeforeAll
  static void makeGenome() throws IOException {
    lab = new LongReadLab(folder, List.of(GENOME, TWICE, TWICE));
  }

  private static String withGaps() {
    return GENOME.substring(1000, 2000) + "ATGTCGTAC" + GENOME.substring(2010, 3000);
  }

  @Test
  void csSpellsEachDifferenceAlongTheReference() throws IOException {
    Path reads =
        lab.file(">a\n" + withGaps() + "\n>b\n" + Genomes.reverseComplement(withGaps()) + "\n");
    String cs = "cs:Z::1001*at:2-c:995";
    assertThat(lab.align("-x asm5 --format paf", reads).out().lines())
        .hasSize(2)
        .allMatch(row -> row.endsWith(cs));
    assertThat(lab.align("-x asm5 --cs", reads).records())
        .hasSize(2)
        .allMatch(record -> record.contains(cs));
    assertThat(lab.align("-x asm5 --MD", reads).out())
        .doesNotContain("cs:Z")
        .contains("MD:Z:1001A2^C995");
    assertThat(lab.align("-x asm5 --format paf --MD --cs=long", reads).out().lines())
        .hasSize(2)
        .allMatch(
            row ->
                row.endsWith(
                    "cs:Z:="
                        + GENOME.substring(1000, 2001)
                        + "*at=GT-c="
                        + GENOME.substring(2005, 3000)
                        + "\tMD:Z:1001A2^C995"));
    Path inserted =
        lab.file(
            ">c\n" + GENOME.substring(1000, 2003) + "AA" + GENOME.substring(2003, 3000) + "\n");
    assertThat(lab.align("-x asm5 --cs=short", inserted).out()).contains("cs:Z::1003+aa:997");
  }

  @ParameterizedTest
  @CsvSource({
    "-x map-ont, 1",
    "-ax map-ont, 2",
    "-ax map-ont --secondary=no, 1",
    "-x lr:hq --secondary=yes, 2"
  })
  void secondaryRecordsAreAskedForAsInMinimap2(String options, int records) throws IOException {
    assertThat(lab.align(options, lab.file(">r\n" + TWICE + "\n")).records()).hasSize(records);
  }

  @ParameterizedTest
  @CsvSource({
    "-ax map-ont -y, give -C",
    "-y -x map-ont, give -C",
    "-cx asm5, --format paf",
    "-x map-ont -z 400, -d sets",
    "-x map-ont -N5, --secondary=yes"
  })
  void aFlagOfMinimap2GetsAMessageThatNamesOurs(String options, String cure) throws IOException {
    Run run = lab.align(options, lab.file(">r\n" + TWICE + "\n"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("minimap2's").contains(cure);
  }

  @Test
  void modificationsReachEveryRecordFromFastqAndBam() throws IOException {
    Path fastq =
        lab.file(
            "@r\trunid=1\t"
                + MODIFICATIONS
                + "\n"
                + SPLIT
                + "\n+\n"
                + "5".repeat(SPLIT.length())
                + "\n");
    Path bam = folder.resolve("unaligned.bam");
    Path sam =
        lab.file(
            "@HD\tVN:1.6\nr\t4\t*\t0\t0\t*\t*\t0\t0\t"
                + SPLIT
                + "\t*\t"
                + MODIFICATIONS
                + "\tpa:B:i,100,10,900\n");
    try (SamReader reader = SamReaderFactory.makeDefault().open(sam);
        SAMFileWriter writer =
            new SAMFileWriterFactory().makeBAMWriter(reader.getFileHeader(), true, bam)) {
      reader.forEach(writer::addAlignment);
    }
    for (Path reads : List.of(fastq, bam)) {
      assertThat(lab.align("-x map-ont", reads).records())
          .hasSize(2)
          .allSatisfy(
              record -> {
                assertThat(record.split("\t"))
                    .contains(MODIFICATIONS.split("\t"))
                    .noneMatch(field -> field.startsWith("CO:"));
                assertThat(record.split("\t")[9]).hasSameSizeAs(SPLIT);
              });
    }
    assertThat(lab.align("-x map-ont", bam).records())
        .allMatch(record -> record.contains("pa:B:i,100,10,900"));
    assertThat(
            lab.align("-x map-ont", lab.file(">r\n" + SPLIT + "\n"))
                .records()
                .getLast()
                .split("\t")[5])
        .contains("H");
  }

  @Test
  void theReportHasLengthsAndIdentity() throws IOException {
    StringBuilder fastq = new StringBuilder();
    for (String read :
        List.of(
            GENOME.substring(0, 1000),
            GENOME.substring(0, 1000),
            withGaps(),
            GENOME.substring(0, 3000))) {
      fastq.append(
          "@r\n"
              + read
              + "\n+\n"
              + (read.equals(withGaps()) ? "5" : "?").repeat(read.length())
              + "\n");
    }
    Path summary = folder.resolve("summary.json");
    lab.align(
        "-x map-ont --report " + folder.resolve("report.html") + " --summary " + summary,
        lab.file(fastq.toString()));
    assertThat(Files.readString(summary).replaceAll("\\s", ""))
        .contains(
            "\"read_n50\":1999",
            "\"longest_read\":3000",
            "\"identity_percent\":99.9714",
            "\"read_lengths\":{\"1000\":2,\"1950\":1,\"3000\":1}",
            "\"identity_by_length\":{\"1000\":100.0,\"1950\":99.9,\"3000\":100.0}",
            "\"identity_by_quality\":{\"20\":99.9,\"30\":100.0}");
  }
}
