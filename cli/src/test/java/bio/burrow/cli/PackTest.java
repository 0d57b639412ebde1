package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.burrow.index.Genomes;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.pack.PackFormat;
import bio.burrow.io.pack.PackReader;
import bio.burrow.pack.PackWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
  @TempDir Path folder;

  private static byte[] packed(byte[] bytes, MemoryLimit memory) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new PackWriter(bytes.length + 1, "test", 2, memory, Observer.SILENT)
        .pack(new ByteArrayInputStream(bytes), out);
    return out.toByteArray();
  }

  private static byte[] packed(String text) throws IOException {
    return packed(text.getBytes(StandardCharsets.ISO_8859_1), MemoryLimit.NONE);
  }

  private static byte[] unpacked(byte[] bytes) throws IOException {
    try (InputStream in = new PackReader(new ByteArrayInputStream(bytes), 2)) {
      return in.readAllBytes();
    }
  }

  private static String wrapped(String bases, int width, String end) {
    return bases.replaceAll("(.{1," + width + "})", "$1" + end);
  }

  @Property(tries = 40)
  void anyBytesComeBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int pieces = random.nextInt(6); pieces > 0; pieces--) {
      String bases = String.join("", Genomes.awkward(random, 400));
      byte[] noise = new byte[random.nextInt(300)];
      random.nextBytes(noise);
      text.append(
          switch (random.nextInt(4)) {
            case 0 -> new String(noise, StandardCharsets.ISO_8859_1);
            case 1 -> bases.toLowerCase(Locale.ROOT) + bases;
            default ->
                ">c"
                    + pieces
                    + " ACGTACGTACGTACGT\n"
                    + wrapped(bases, 1 + random.nextInt(80), random.nextBoolean() ? "\n" : "\r\n");
          });
    }
    assertThat(new String(unpacked(packed(text.toString())), StandardCharsets.ISO_8859_1))
        .isEqualTo(text.toString());
  }

  @Test
  void longTextOutgrowsTheTableOfPhrasesAndStillShrinks() throws IOException {
    String text = Genomes.random(Random.from(new SplittableRandom(1)), 600_000, "xyz01 ");
    assertThat(packed(text)).hasSizeLessThan(text.length() / 2);
    assertThat(unpacked(packed(text))).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aRelativeOnTheOtherStrandCostsLittle() throws IOException {
    String genome = Genomes.random(Random.from(new SplittableRandom(2)), 150_000);
    String text =
        ">a\n"
            + wrapped(genome, 60, "\n")
            + ">b\n"
            + wrapped(Genomes.reverseComplement(Lab.changedEvery(1000, genome)), 70, "\n");
    byte[] packed = packed(text);
    assertThat(8.0 * packed.length / (2 * genome.length())).isLessThan(1.4);
    assertThat(unpacked(packed)).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  @Tag("slow")
  void littleMemoryMakesSeveralBlocksOfSeveralSegments() throws IOException {
    byte[] bytes =
        wrapped(Genomes.random(Random.from(new SplittableRandom(3)), 12_000_000), 60, "\n")
            .getBytes(StandardCharsets.UTF_8);
    byte[] packed = packed(bytes, new MemoryLimit(272 << 20, true));
    assertThat(ByteBuffer.wrap(packed).getInt(6))
        .as("the first block's size")
        .isBetween(PackFormat.SEGMENT / 4 + 100_000, packed.length - 100_000);
    assertThat(Arrays.mismatch(unpacked(packed), bytes)).isEqualTo(-1);
  }

  @Test
  void everyCutAndEveryChangedByteIsRefused() throws IOException {
    byte[] whole = packed(">c\n" + wrapped(Lab.TWICE, 60, "\n"));
    for (int at = 1; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      assertThatThrownBy(() -> unpacked(cut)).isInstanceOf(IOException.class);
      assertThatThrownBy(() -> unpacked(changed)).isInstanceOf(IOException.class);
    }
    Path out = folder.resolve("out.fa");
    Run.of("unpack", Files.write(folder.resolve("cut.bpk"), Arrays.copyOf(whole, 50)), "-o", out)
        .assertFailed(1, "cut.bpk", "cut short");
    assertThat(out).doesNotExist();
    whole[4] = 3;
    whole[5] = ~3;
    Run.of("unpack", Files.write(folder.resolve("new.bpk"), whole))
        .assertFailed(1, "new.bpk", "version 3", "upgrade");
    Run.of("unpack", Run.DATA.resolve("ref.fa.gz")).assertFailed(1, "is not a file of burrow pack");
  }

  @Test
  void commandsReadAPackedFileAndJoinedOnesAsTheyReadGzip() throws IOException {
    Lab lab = new Lab(folder);
    Path genome = folder.resolve("ref.bpk");
    assertThat(Run.of("pack", lab.genome, "-o", genome).exitCode()).isZero();
    assertThat(Run.of("unpack", genome).out()).isEqualTo(Files.readString(lab.genome));
    String first = Lab.pairs("a", 30, 300);
    String second = Lab.pairs("b", 30, 300);
    Path reads = Files.write(lab.file(packed(first)), packed(second), StandardOpenOption.APPEND);
    assertThat(Run.of("align", "-p", genome, reads).records())
        .hasSize(120)
        .isEqualTo(lab.align("-p", lab.file(first + second)).records());
    Path twice = folder.resolve("twice.bpk");
    assertThat(Run.of("pack", lab.file(Genomes.compress("gz", first)), "-o", twice).err())
        .contains("compressed already");
    assertThat(lab.align("-p", twice).records()).hasSize(60);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFrozenFileOfEachVersionUnpacks(int version) throws Exception {
    try (InputStream in = PackTest.class.getResourceAsStream("/version-" + version + ".bpk")) {
      assertThat(
              HexFormat.of()
                  .formatHex(MessageDigest.getInstance("MD5").digest(unpacked(in.readAllBytes()))))
          .isEqualTo(
              version == 1
                  ? "1a026fed141859dc6c1b7a457b185f3b"
                  : "493093aa04fadcafbcd06b926cc9f9a0");
    }
  }

  @Test
  void unpackCompressesAnOutputThatIsNamedSo() throws IOException {
    String text = ">c\n" + Lab.B + "\n";
    Path output = folder.resolve("ref.fa.gz");
    Run.of("unpack", Files.write(folder.resolve("ref.bpk"), packed(text)), "-o", output).records();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(output))) {
      assertThat(in).hasContent(text);
    }
  }

  @Property(tries = 15, seed = "1")
  void aStrainWithSubstitutionsAndIndelsCostsATenthOfTheFirst(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    String first = Genomes.random(random, 40_000 + random.nextInt(100));
    StringBuilder second = new StringBuilder(first);
    random
        .ints(200, 0, 39_000)
        .forEach(
            at ->
                second.replace(
                    at, at + random.nextInt(4), Genomes.random(random, random.nextInt(4))));
    String text = ">a\n" + first + "\n>b\n" + second + "\n>c\n" + "ACG".repeat(500) + "\n";
    assertThat(unpacked(packed(text))).asString().isEqualTo(text);
    assertThat(packed(text).length).isLessThan(packed(">a\n" + first).length * 11 / 10);
  }
}
