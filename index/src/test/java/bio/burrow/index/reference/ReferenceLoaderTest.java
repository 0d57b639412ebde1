package bio.burrow.index.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bio.burrow.index.Genomes;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceLoaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a one\nACGTNNRA\n>b\nTT\n",
        ">a one\r\nACGT\r\nNNRA\r\n>b\r\nTT",
        "# a note\n;another >\n>a\nACGT-*RA\n>b\nTT\n",
        ">a one\rACGTNNRA\r>b\rTT\r",
        "\uFEFF\n\n> a\tone \n\nacgu .nra  \n\n\uFEFF>b\ntT\n\n",
        ">empty\n>a\nACGTNNRA\n>b\nTT\n>also\n"
      })
  void ordinaryFormsGiveTheSameReference(String fasta) throws IOException {
    Reference reference = Genomes.load(fasta);
    assertThat(reference.contigs())
        .map(contig -> contig.name() + "=" + letters(reference, contig))
        .containsExactly("a=ACGTNNRA", "b=TT");
    assertThat(reference.contigs().getLast().md5()).isEqualTo("df1f3edb9115acb0a1e04209b7a9937b");
    assertThat(reference.stretches().count()).isEqualTo(3);
  }

  @Test
  void keepsALongDescription() throws IOException {
    String header = "HLA-A*01:01 " + "d".repeat(300_000);
    Reference reference = Genomes.load(">" + header + "\nACgtnA\nc\n>gi|1|\nt\n");
    assertThat(reference.contigs().getFirst().header()).asString().isEqualTo(header);
  }

  @Test
  @Tag("slow")
  void aContigThatSamCannotHoldIsRefusedAsItIsRead() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'A';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'A');
            return length;
          }
        };
    try (ByteSource source =
        new ByteSource(
            "test",
            0,
            () ->
                new SequenceInputStream(
                    new ByteArrayInputStream(">big\n".getBytes(StandardCharsets.UTF_8)),
                    endless))) {
      assertThatThrownBy(
              () ->
                  ReferenceLoader.load(
                      source,
                      Arena.ofAuto(),
                      Observer.SILENT,
                      new ReferenceLoader.Demands(ContigNames.REFUSED, 1 << 20, size -> {})))
          .hasMessageContaining("record 1 (big): is longer than the limit of 2147483647 bases");
    }
  }

  static Stream<Arguments> broken() {
    return Stream.of(
        arguments("", "the reference has no bases"),
        arguments(">a\nNNNN\n", "the reference has no bases other than N"),
        arguments(">a\nAC\n>a x\nGT\n", "record 2 (a): an earlier contig has the same name"),
        arguments(">a,b\nAC\n", "record 1 (a,b): SAM forbids ','"),
        arguments(">\nAC\n", "record 1: the contig has no name"),
        arguments(
            ">p\nMKVLA\n", "record 1 (p): at base 4, 'L' is not a nucleotide; is this protein?"),
        arguments(">a\nAC>b\nGT\n", "record 1 (a): at base 3, '>' is not a nucleotide"),
        arguments("@r\nAC\n+\nII\n", "is FASTQ, not a FASTA reference"),
        arguments("ACGT\n", "is not FASTA: it starts with 'A'"),
        arguments("LOCUS       X 5 bp", "is not FASTA but a GenBank"),
        arguments("C'A\032\0\0\0\0", "is not FASTA but a .2bit"),
        arguments(">\u00e9\nAC\n", "record 1 (\u00e9): SAM forbids '\u00e9' (U+00E9)"),
        arguments("<!DOCTYPE html>", "is not FASTA but an HTML or XML page"),
        arguments("x".repeat(257) + "ustar", "is not FASTA but a tar archive"));
  }

  @ParameterizedTest
  @MethodSource("broken")
  void brokenFilesAreExplained(String fasta, String message) {
    assertThatThrownBy(() -> Genomes.load(fasta))
        .isInstanceOf(FileException.class)
        .hasMessageStartingWith("test: " + message);
  }

  private static String letters(Reference reference, Contig contig) {
    StringBuilder letters = new StringBuilder();
    LongStream.range(contig.start(), contig.end())
        .forEach(at -> letters.append((char) reference.letter(at)));
    return letters.toString();
  }
}
