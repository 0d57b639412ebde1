package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.TextLines;
import com.sun.management.ThreadMXBean;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged files end in a result or one line, soon, and in little memory. ReadFilesTest does this
 * for BAM.
 */
class ParserFuzzTest {
  private static final long MOST_BYTES = 16 << 20;
  private static final byte[] TELLING =
      "\0\n\r >@+-#;\177\200\377".getBytes(StandardCharsets.ISO_8859_1);
  private static final String FASTA =
      "#c\n>a one\nACGTNNacgtRY\nACGU\n>b\nTTGACCA-\n" + ">c\n" + "ACGGT".repeat(60);
  private static final String FASTQ =
      "@a x\nACGT\n+\n@+II\n@b\nAC\nGT\n+b\nII\nII\n@c\n\n+\n\n".repeat(8);

  @Property(tries = 300, seed = "1")
  void fastaFastqAndLinesPlainOrGzipped(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = random.nextBoolean() ? FASTA : FASTQ;
    byte[] content =
        damaged(
            random.nextBoolean()
                ? Genomes.compress("gz", text)
                : text.getBytes(StandardCharsets.UTF_8),
            random);
    assertEndsWell(
        () -> ReferenceLoader.load(Genomes.source(content), Arena.ofAuto(), Observer.SILENT));
    assertEndsWell(
        () ->
            RecordCutter.forEach(
                Genomes.source(content),
                read -> assertThat(read.qualities().length).isIn(0, read.bases().length)));
    assertEndsWell(
        () -> {
          for (TextLines lines = new TextLines(Genomes.source(content), 1000); lines.advance(); ) {
            assertThat(lines.text()).isNotEmpty().doesNotContain("\n");
          }
        });
  }

  /** The header gets a right checksum again, or nothing behind that would be tried. */
  @Test
  void theHeaderOfAnIndex(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ref.burrow");
    new IndexBuilder(Layout.CACHE_LINE, 1, MemoryLimit.NONE, Observer.SILENT)
        .build(Files.writeString(folder.resolve("ref.fa"), FASTA), file);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(2);
    for (int i = 0; i < 600; i++) {
      byte[] changed = whole.clone();
      byte[] table = damaged(Arrays.copyOf(whole, 300), random);
      System.arraycopy(table, 0, changed, 0, table.length);
      CRC32C checksum = new CRC32C();
      checksum.update(changed, 0, Header.BYTES - Integer.BYTES);
      ByteBuffer.wrap(changed)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(Header.BYTES - Integer.BYTES, (int) checksum.getValue());
      Files.write(file, changed);
      assertEndsWell(
          () -> {
            try (GenomeIndex index = GenomeIndex.open(file)) {
              index.check(1, Observer.SILENT);
            }
          });
    }
  }

  private static byte[] damaged(byte[] whole, Random random) {
    ByteArrayList bytes = new ByteArrayList(whole);
    for (int changes = 1 + random.nextInt(3); changes > 0 && !bytes.isEmpty(); changes--) {
      int at = random.nextInt(bytes.size());
      switch (random.nextInt(7)) {
        case 0 -> bytes.size(at);
        case 1 -> bytes.removeByte(at);
        case 2 -> bytes.addElements(at, whole, 0, random.nextInt(whole.length));
        case 3, 4 -> bytes.set(at, TELLING[random.nextInt(TELLING.length)]);
        default -> bytes.set(at, (byte) (bytes.getByte(at) ^ 1 << random.nextInt(8)));
      }
    }
    return bytes.toByteArray();
  }

  private static void assertEndsWell(Executable parse) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    Assertions.assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> {
          try {
            parse.execute();
          } catch (FileException e) {
            assertThat(e.getMessage()).matches("\\P{Cc}+");
          }
          assertThat(threads.getCurrentThreadAllocatedBytes()).isLessThan(MOST_BYTES);
        });
  }
}
