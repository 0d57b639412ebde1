package bio.burrow.io.gzip;

import bio.burrow.io.threads.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Some DEFLATE blocks, decoded before it is known whether a block starts there, and what came
 * before. Copies may reach into that unknown history, so the blocks are decoded after two made-up
 * ones. A byte that comes out alike is known, and the two forms of any other spell its place in the
 * history.
 *
 * @param from its first bit in the stream
 * @param endsMember whether its last block is marked as the last
 * @param twin the bytes after the second history, or null where no copy reaches so far
 */
record SpeculativePiece(
    long from, long to, boolean endsMember, byte[] bytes, byte @Nullable [] twin) {
  static final byte[] FIRST_HISTORY = new byte[Inflation.HISTORY];
  static final byte[] SECOND_HISTORY = new byte[Inflation.HISTORY];

  private static final int BYTES = 256;

  static {
    for (int place = 0; place < Inflation.HISTORY; place++) {
      FIRST_HISTORY[place] = (byte) place;
      SECOND_HISTORY[place] = (byte) (place ^ 1 + place / BYTES);
    }
  }

  /** Puts the true history, which ends here in the window, into its bytes. */
  void complete(byte[] window, int end, Workers helpers) {
    byte[] second = twin;
    if (second == null) {
      return;
    }
    byte[] meanings = new byte[BYTES + Inflation.HISTORY];
    System.arraycopy(FIRST_HISTORY, 0, meanings, 0, BYTES);
    System.arraycopy(window, end - Inflation.HISTORY, meanings, BYTES, Inflation.HISTORY);
    int slice = Math.ceilDiv(bytes.length, helpers.count());
    helpers
        .ahead(
            helpers.count(),
            number -> {
              int stop = Math.min(bytes.length, (number + 1) * slice);
              for (int at = number * slice; at < stop; at++) {
                bytes[at] =
                    meanings[((bytes[at] ^ second[at]) & 0xFF) * BYTES + (bytes[at] & 0xFF)];
              }
              return number;
            })
        .forEachRemaining(number -> {});
  }
}
