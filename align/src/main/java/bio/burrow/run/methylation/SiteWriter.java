package bio.burrow.run.methylation;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.run.collect.Section;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Adds up calls that come in the order of the reference, and writes each site as MethylDackel's
 * bedGraph or Bismark's coverage file has it.
 */
final class SiteWriter {
  private static final int BUFFER_CHARS = 1 << 16;

  private final Reference reference;
  private final OutputStream out;
  private final boolean isCoverage;
  private final StringBuilder text = new StringBuilder();
  private final long[] called = new long[Long.SIZE];
  private final long[] methylated = new long[Long.SIZE];
  private long window;
  private long seen;
  private long count;

  SiteWriter(Reference reference, Path file, boolean allContexts, OutputStream out) {
    this.reference = reference;
    this.out = out;
    isCoverage = file.toString().matches("(?is).*\\.cov(\\.b?gz)?");
    if (!isCoverage) {
      text.append("track type=\"bedGraph\" description=\"")
          .append(allContexts ? "Cytosine" : "CpG")
          .append(" methylation levels\"\n");
    }
  }

  /** Takes one template's calls in the 64 positions from a start, as bits. */
  void add(long start, long calls, long ofMethylation) throws IOException {
    if (start != window) {
      writeWindow();
      window = start;
    }
    seen |= calls;
    for (long left = calls; left != 0; left &= left - 1) {
      int bit = Long.numberOfTrailingZeros(left);
      called[bit]++;
      methylated[bit] += ofMethylation >>> bit & 1;
    }
  }

  void finish() throws IOException {
    writeWindow();
    flush();
  }

  long count() {
    return count;
  }

  private void writeWindow() throws IOException {
    for (; seen != 0; seen &= seen - 1, count++) {
      int bit = Long.numberOfTrailingZeros(seen);
      Contig contig = reference.contigs().get(reference.contigAt(window + bit));
      long end = window + bit - contig.start() + 1;
      text.append(contig.name())
          .append('\t')
          .append(isCoverage ? end : end - 1)
          .append('\t')
          .append(end)
          .append('\t');
      if (isCoverage && 100 * methylated[bit] % called[bit] != 0) {
        text.append(Section.rounded(100.0 * methylated[bit] / called[bit]));
      } else {
        text.append(100 * methylated[bit] / called[bit]);
      }
      text.append('\t')
          .append(methylated[bit])
          .append('\t')
          .append(called[bit] - methylated[bit])
          .append('\n');
      called[bit] = 0;
      methylated[bit] = 0;
    }
    if (text.length() >= BUFFER_CHARS) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
