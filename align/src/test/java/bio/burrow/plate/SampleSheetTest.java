package bio.burrow.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SampleSheetTest {
  private static final String HEADER = "sample,lane,reads,mates\n";
  private static final String CLEAN = HEADER + "caf\u00e9,1,a.fq,b.fq\ncaf\u00e9,2,c.fq,\n";

  @TempDir Path folder;

  static Stream<String> forms() {
    return Stream.of(
        CLEAN,
        CLEAN.replaceFirst("\u00e9", "e\u0301"),
        "\uFEFF" + CLEAN.replace(",", ";").replace("\n", "\r\n;;;\r\n"),
        CLEAN.replace(",", "\t"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("\n", "\r"),
        "Run of May,,\n" + CLEAN,
        "\nNote,Lane, Sample ,Reads,Mates\n\"x,\ny\",1, \"caf\u00e9\",a.fq,b.fq\n,2,caf\u00e9,c.fq");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameLanes(String text) throws IOException {
    assertThat(read(text))
        .singleElement()
        .satisfies(
            sample -> {
              assertThat(sample.name() + " " + sample.key()).isEqualTo("caf\u00e9 caf_");
              assertThat(sample.lanes())
                  .map(lane -> lane.id() + lane.files().stream().map(folder::relativize).toList())
                  .containsExactly("caf_.1[a.fq, b.fq]", "caf_.2[c.fq]");
            });
  }

  @Test
  void samplesThatLookAlikeGetTheirOwnFilesInAnyOrder() throws IOException {
    List<String> rows =
        List.of(
            "TGF-\u03b1,1,a.fq,\n",
            "TGF-\u03b2,1,b.fq,\n",
            "lab \uD83D\uDC69\u200d\uD83D\uDD2C,1,c.fq,\n");
    List<String> keys =
        read(HEADER + String.join("", rows)).stream().map(SampleSheet.Sample::key).toList();
    assertThat(keys).doesNotHaveDuplicates().endsWith("lab____");
    assertThat(read(HEADER + String.join("", rows.reversed())))
        .map(SampleSheet.Sample::key)
        .isEqualTo(keys.reversed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|no row",
        "/s,,a.fq,|row 3: the cell 'lane' is empty",
        "s,1,a.fq,b.fq,c.fq|more cells",
        "s,1,a.fq,/s,1,b.fq,|row 3: an earlier row",
        "s,1,a.fq,/s,2,a.fq,|named twice",
        "s\u00a01,1,a.fq,|no-break space (U+00A0)",
        "s\\tSM:t,1,a.fq,|backslash",
        "s,1,\"a.fq,|row 2: a quote"
      })
  void aMistakeIsNamed(String rows, String cause) {
    assertThatIOException()
        .isThrownBy(() -> read(HEADER + (rows == null ? "" : rows.replace('/', '\n'))))
        .withMessageContaining(cause);
  }

  @Test
  void aMistypedTitleAndOtherEncodingsAreRefused() {
    assertThatIOException()
        .isThrownBy(() -> read("sample,lane,reads,mate\ns,1,a.fq,b.fq"))
        .withMessageContaining("column 'mates'");
    for (Charset other : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16)) {
      assertThatIOException()
          .isThrownBy(
              () -> SampleSheet.read(Files.writeString(folder.resolve("sheet"), CLEAN, other)))
          .withMessageContaining("not UTF-8");
    }
  }

  private List<SampleSheet.Sample> read(String text) throws IOException {
    return SampleSheet.read(Files.writeString(folder.resolve("sheet"), text));
  }
}
