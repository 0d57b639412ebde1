package bio.burrow.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bio.burrow.index.Genomes;
import bio.burrow.io.FileException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordCutterTest {
  private static final String CLEAN = "@a\nACGTN\n+\n@+III\n@empty\n\n+\n\n@b\nTT\n+\n+@\n";
  private static final List<String> RECORDS = List.of("a ACGTN @+III", "empty  ", "b TT +@");

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "@a\r\nACGTN\r\n+\r\n@+III\r\n@empty\r\n\r\n+\r\n\r\n@b\nTT\r+\r+@",
        "\uFEFF\n\n@a 1:N:0 \nacgu.  \n+a\n@+III \n\n@empty\n+\n\n\n@b\tx\ntt\n+\n+@\n\n\n",
        "@a\nAC\nGT\nN\n+\n@\n+I\nII\n@empty\n+\n@b\nT\nT\n+\n+\n@\n"
      })
  void ordinaryFormsGiveTheSameRecords(String fastq) throws IOException {
    assertThat(read(bytes(fastq))).isEqualTo(RECORDS);
  }

  @Test
  void fastaHasNoQualities() throws IOException {
    assertThat(read(bytes(">a x\nAC\ngt\n>e\n>b\nR"))).containsExactly("a ACGT ", "e  ", "b R ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void joinedMembersOfAnyCompressionAreKnownByContent(String format) throws IOException {
    byte[] member = Genomes.compress(format, CLEAN);
    assertThat(read(join(member, member)))
        .hasSize(6)
        .startsWith(RECORDS.getFirst())
        .endsWith(RECORDS.getLast());
  }

  @Test
  void gzipCutAnywhereButBetweenMembersFails() throws IOException {
    byte[] member = Genomes.compress("gz", CLEAN);
    byte[] both = join(member, member);
    for (int length = 1; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      if (length == member.length) {
        assertThat(read(cut)).isEqualTo(RECORDS);
      } else {
        assertThatThrownBy(() -> read(cut), "cut at %d", length)
            .isInstanceOf(FileException.class)
            .hasMessageStartingWith("test: record ");
      }
    }
  }

  @Test
  void aWrongChecksumFails() throws IOException {
    byte[] member = Genomes.compress("gz", CLEAN);
    member[member.length - 6] ^= 1;
    assertThatThrownBy(() -> read(member)).hasMessageContaining("the gzip data is damaged");
  }

  static Stream<Arguments> broken() {
    return Stream.of(
        arguments("@a\nACGT\n+\nIIIII\n", "record 1 (a): has 4 bases but 5 qualities"),
        arguments(
            "@a\nACGT\n+\nIII\n@next\nA\n+\nI\n", "record 1 (a): has 4 bases but 3 qualities"),
        arguments("@a\nACGT\n+\nIII\n", "record 1 (a): has 4 bases but 3 qualities"),
        arguments("@a\nA\n+\nI\n@b\nACGT\n+\nII", "record 2 (b): the file ends inside this record"),
        arguments("@a\nACGT\n", "record 1 (a): the file ends inside this record"),
        arguments("@a\nACGT\n@b\nAC\n+\nII\n", "record 1 (a): the '+' line is missing"),
        arguments("@a\nAC1T\n+\nIIII\n", "record 1 (a): at base 3, '1' is not a nucleotide"),
        arguments("@a\nAC\n+\nI\u0001\n", "record 1 (a): byte 0x01 is not a quality"),
        arguments("@a\nA\n+\nI\nACGT\n", "record 2: a record must start with '@' or '>', not 'A'"),
        arguments(">chr\n" + "A".repeat(3_000_000), "record 1 (chr): is longer than the limit"),
        arguments("@HD\tVN:1.6\n", "is not FASTQ or FASTA but SAM"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("broken")
  void brokenFilesAreExplained(String fastq, String message) {
    assertThatThrownBy(() -> read(bytes(fastq)))
        .isInstanceOf(FileException.class)
        .hasMessageStartingWith("test: " + message);
  }

  @Property(tries = 15, seed = "1")
  void recordsSurviveAnyWrappingAcrossChunks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> expected = new ArrayList<>();
    StringBuilder fastq = new StringBuilder();
    while (fastq.length() < 3 * ByteSource.CHUNK_BYTES) {
      int length = random.nextInt(random.nextInt(50) == 0 ? 20_000 : 60);
      String bases = Genomes.random(random, length);
      String qualities = Genomes.random(random, length, "@+>I");
      String end = random.nextInt(4) == 0 ? "\r\n" : "\n";
      String line = "(.{" + (1 + random.nextInt(200)) + "})";
      String name = "r" + expected.size();
      fastq.append(
          String.join(
              end,
              "@" + name,
              bases.replaceAll(line, "$1" + end),
              "+",
              qualities.replaceAll(line, "$1" + end),
              ""));
      expected.add(name + " " + bases + " " + qualities);
    }
    assertThat(read(bytes(fastq.toString()))).isEqualTo(expected);
  }

  @Property(tries = 400, seed = "2")
  void damageGivesWholeRecordsOrOneLineOfExplanation(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] damaged = Arrays.copyOf(bytes(CLEAN), CLEAN.length() - random.nextInt(8));
    for (int i = random.nextInt(3); i >= 0; i--) {
      damaged[random.nextInt(damaged.length)] = (byte) "@+>\n\r A\0\377".charAt(random.nextInt(9));
    }
    try {
      assertThat(read(damaged)).allMatch(record -> record.matches("(?s)[^ ]* [A-Z]* [!-~]*"));
    } catch (FileException e) {
      assertThat(e.getMessage()).matches("test: record \\d+\\P{Cc}*");
    }
  }

  private static List<String> read(byte[] content) throws IOException {
    RecordBlock block = new RecordBlock();
    List<String> records = new ArrayList<>();
    try (RecordCutter cutter = new RecordCutter(Genomes.source(content))) {
      while (cutter.cutInto(block)) {
        Sequence read = block.parse(block.size() - 1);
        StringBuilder text =
            new StringBuilder(
                read.name() + " " + new String(read.bases(), StandardCharsets.US_ASCII) + " ");
        for (byte quality : read.qualities()) {
          text.append((char) ('!' + quality));
        }
        records.add(text.toString());
      }
    }
    return records;
  }

  private static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
