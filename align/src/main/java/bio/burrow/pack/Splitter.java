package bio.burrow.pack;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.pack.PackFormat;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Parts the bytes of one block into bases and the rest. The file is a row of pieces, each some
 * bases and then some text, such as a line and its end. Equal pieces in a row are stored once.
 * Nothing here knows FASTA, so any file comes back.
 */
final class Splitter {
  /** Fewer bases in a row stay text: in a header or in prose they are there by chance. */
  private static final int SHORTEST_RUN = 12;

  private static final int LONGEST_TEXT = 1 << 16;
  private static final int LOWER_CASE = 0x20;
  private static final byte[] CODES = new byte[256];

  static {
    for (int letter = 0; letter < CODES.length; letter++) {
      CODES[letter] = Bases.code((byte) (letter & ~LOWER_CASE));
    }
  }

  private final Orienter bases;
  private final ByteArrayList layout = new ByteArrayList();
  private final ByteArrayList text = new ByteArrayList();
  private final ByteArrayList cases = new ByteArrayList();

  // The piece that is being read, and the one before it, which may come again.
  private int pieceBases;
  private final ByteArrayList pieceText = new ByteArrayList();
  private int lastBases;
  private int lastLength;
  private int turns;
  private boolean lower;
  private int caseRun;

  Splitter(Orienter bases) {
    this.bases = bases;
  }

  /** Whether another such chunk might take it past a limit. A byte adds under three to the side. */
  boolean isFull(int chunk) {
    return bases.room() < chunk
        || layout.size() + text.size() + cases.size() + 3L * chunk > PackFormat.MOST_SIDE_BYTES / 2
        || turns > Integer.MAX_VALUE / 2;
  }

  void add(byte[] bytes, int length) {
    for (int from = 0, to = 0; from < length; from = to) {
      while (to < length && CODES[bytes[to] & 0xFF] != Bases.OTHER) {
        to++;
      }
      if (to - from >= SHORTEST_RUN || (to > from && pieceBases > 0 && pieceText.isEmpty())) {
        addBases(bytes, from, to);
      } else {
        to = Math.max(to, from + 1);
        addText(bytes, from, to);
      }
    }
  }

  private void addBases(byte[] bytes, int from, int to) {
    if (!pieceText.isEmpty()) {
      endPiece();
    }
    pieceBases += to - from;
    for (int at = from; at < to; at++) {
      if ((bytes[at] & LOWER_CASE) != 0 != lower) {
        PackFormat.putNumber(cases, caseRun);
        caseRun = 0;
        lower = !lower;
      }
      caseRun++;
      bases.add(CODES[bytes[at] & 0xFF]);
    }
  }

  private void addText(byte[] bytes, int from, int to) {
    pieceText.addElements(pieceText.size(), bytes, from, to - from);
    if (bytes[from] == '>') {
      bases.endWindow();
    }
    if (bytes[from] == '\n' || pieceText.size() >= LONGEST_TEXT) {
      endPiece();
    }
  }

  private void endPiece() {
    if (pieceBases != lastBases
        || !Arrays.equals(
            pieceText.elements(),
            0,
            pieceText.size(),
            text.elements(),
            text.size() - lastLength,
            text.size())) {
      endTurns();
      lastBases = pieceBases;
      lastLength = pieceText.size();
      text.addElements(text.size(), pieceText.elements(), 0, lastLength);
    }
    turns++;
    pieceBases = 0;
    pieceText.clear();
  }

  private void endTurns() {
    if (lastBases + lastLength > 0) {
      PackFormat.putNumber(layout, lastBases);
      PackFormat.putNumber(layout, lastLength);
      PackFormat.putNumber(layout, turns);
    }
    turns = 0;
  }

  /** All but the bases themselves. */
  ByteArrayList finish() {
    endPiece();
    endTurns();
    PackFormat.putNumber(cases, caseRun);
    bases.endWindow();
    ByteArrayList side = new ByteArrayList();
    Stream.of(layout, text, cases, bases.windows()).forEach(part -> PackFormat.putPart(side, part));
    return side;
  }
}
