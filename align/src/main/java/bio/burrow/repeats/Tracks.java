package bio.burrow.repeats;

import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.tandem.TandemArray;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes tandem arrays as BED, and mappability as bedGraph. */
final class Tracks {
  private static final int BEST_BED_SCORE = 1000;

  private static final int LONGEST_BED_NAME = 255;

  private Tracks() {}

  static String copiesOf(TandemArray array) {
    long tenths = Math.round(10 * array.copies());
    return tenths / 10 + "." + tenths % 10;
  }

  static String purityOf(TandemArray array) {
    return Lines.decimal(array.purity(), 3);
  }

  /** A motif that is too long is cut, and then ends in dots. */
  private static String nameOf(TandemArray array) {
    String motif = array.motif();
    return motif.length() <= LONGEST_BED_NAME
        ? motif
        : motif.substring(0, LONGEST_BED_NAME - 3) + "...";
  }

  /** BED6, named by the motif, and then the period, the copies and the purity. */
  static void writeArrays(List<TandemArray> arrays, Lines lines) throws IOException {
    for (TandemArray array : arrays) {
      StringBuilder text = lines.bedColumns(array.start(), array.end()).append(nameOf(array));
      text.append('\t').append(Math.round(BEST_BED_SCORE * array.purity())).append("\t.\t");
      text.append(array.period())
          .append('\t')
          .append(copiesOf(array))
          .append('\t')
          .append(purityOf(array));
      lines.endLine();
    }
    lines.flush();
  }

  /**
   * The spill has the copy number of each repeated k-mer. Where no k-mer starts there is no line.
   */
  static void writeMappability(Stretches stretches, Spill repeated, int kmerLength, Lines lines)
      throws IOException {
    Map<Long, String> shares = new HashMap<>();
    repeated.advance();
    for (int i = 0; i < stretches.count(); i++) {
      long limit = stretches.end(i) - kmerLength + 1;
      for (long start = stretches.start(i), end; start < limit; start = end) {
        long copies = repeated.position() == start ? repeated.value() : 1;
        end = Math.min(limit, repeated.position());
        for (; repeated.position() == end && repeated.value() == copies; end++) {
          repeated.advance();
        }
        lines
            .bedColumns(start, end)
            .append(shares.computeIfAbsent(copies, n -> Lines.decimal(1.0 / n, 6)));
        lines.endLine();
      }
    }
    lines.flush();
  }
}
