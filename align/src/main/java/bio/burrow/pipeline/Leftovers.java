package bio.burrow.pipeline;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.input.Sequence;
import bio.burrow.reads.InputRead;
import htsjdk.samtools.SAMUtils;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where reads go as FASTQ that have found no place. Each stream may be null.
 *
 * @param reads takes every unmapped read
 * @param firsts with {@code seconds}, takes the pairs that are not the genome's by the {@link
 *     HostRule}
 */
public record Leftovers(
    @Nullable OutputStream reads, @Nullable OutputStream firsts, @Nullable OutputStream seconds) {
  public static final Leftovers NONE = new Leftovers(null, null, null);

  /** What samtools gives the bases of a read that has no qualities. */
  private static final byte UNKNOWN_QUALITY = 1;

  /** The text of one batch. */
  final class Buffer {
    private final FastByteArrayOutputStream readText = new FastByteArrayOutputStream();
    private final FastByteArrayOutputStream firstText = new FastByteArrayOutputStream();
    private final FastByteArrayOutputStream secondText = new FastByteArrayOutputStream();

    void addRead(AlignedRead aligned, String suffix) throws IOException {
      if (reads != null && aligned.parts().isEmpty()) {
        write(aligned.read().name() + suffix, aligned.read(), readText);
      }
    }

    boolean takesPairs() {
      return firsts != null;
    }

    void addPair(InputRead first, InputRead second) throws IOException {
      write(first.header(), first.sequence(), firstText);
      write(second.header(), second.sequence(), secondText);
    }

    void handOver() throws IOException {
      move(readText, reads);
      move(firstText, firsts);
      move(secondText, seconds);
    }
  }

  Buffer newBuffer() {
    return new Buffer();
  }

  private static void move(FastByteArrayOutputStream text, @Nullable OutputStream file)
      throws IOException {
    if (file != null) {
      file.write(text.array, 0, text.length);
    }
    text.reset();
  }

  private static void write(String header, Sequence read, OutputStream out) throws IOException {
    byte[] qualities = Arrays.copyOf(read.qualities(), read.bases().length);
    Arrays.fill(qualities, read.qualities().length, qualities.length, UNKNOWN_QUALITY);
    String bases = new String(read.bases(), StandardCharsets.US_ASCII);
    out.write(
        ("@" + header + "\n" + bases + "\n+\n" + SAMUtils.phredToFastq(qualities) + "\n")
            .getBytes(StandardCharsets.ISO_8859_1));
  }
}
