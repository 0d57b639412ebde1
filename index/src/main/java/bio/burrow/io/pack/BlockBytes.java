package bio.burrow.io.pack;

import bio.burrow.io.threads.Workers;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Puts the bytes of one block together again from its bases, its other text and its layout. */
final class BlockBytes {
  private static final int LOWER_CASE = 0x20;

  private final ByteBuffer layout;
  private final ByteBuffer text;
  private final ByteBuffer cases;
  private final BlockBases bases;

  // The piece that is being repeated, and what is left of this turn.
  private int pieceBases;
  private ByteBuffer pieceText = ByteBuffer.allocate(0);
  private int turnsLeft;
  private int basesLeft;
  private boolean lower = true;
  private int caseLeft;

  BlockBytes(ByteBuffer block, int version, Workers workers) {
    int length = Objects.checkIndex(PackFormat.getNumber(block), PackFormat.MOST_SIDE_BYTES + 1);
    ByteBuffer stored = PackFormat.getPart(block);
    ByteBuffer side =
        stored.remaining() == length ? stored : ByteBuffer.wrap(Lzw.unpack(stored, length));
    layout = PackFormat.getPart(side);
    text = PackFormat.getPart(side);
    cases = PackFormat.getPart(side);
    bases = new BlockBases(block, PackFormat.getPart(side), version, workers);
  }

  /** Returns how many bytes it has copied, which is fewer than asked for only at its end. */
  int read(byte[] into, int offset, int length) {
    int at = offset;
    for (int end = offset + length; at < end; ) {
      if (basesLeft > 0) {
        at += readBases(into, at, Math.min(basesLeft, end - at));
      } else if (pieceText.hasRemaining()) {
        int count = Math.min(pieceText.remaining(), end - at);
        pieceText.get(into, at, count);
        at += count;
      } else if (turnsLeft > 0) {
        turnsLeft--;
        basesLeft = pieceBases;
        pieceText.rewind();
      } else if (layout.hasRemaining()) {
        nextPiece();
      } else {
        break;
      }
    }
    return at - offset;
  }

  private void nextPiece() {
    pieceBases = PackFormat.getNumber(layout);
    int length = PackFormat.getNumber(layout);
    turnsLeft = PackFormat.getNumber(layout);
    Objects.checkIndex(0, pieceBases + length);
    pieceText = text.slice(text.position(), length).position(length);
    text.position(text.position() + length);
  }

  private int readBases(byte[] into, int offset, int most) {
    while (caseLeft == 0) {
      caseLeft = PackFormat.getNumber(cases);
      lower = !lower;
    }
    int count = bases.read(into, offset, Math.min(most, caseLeft));
    for (int i = 0; lower && i < count; i++) {
      into[offset + i] |= LOWER_CASE;
    }
    caseLeft -= count;
    basesLeft -= count;
    return count;
  }
}
