package bio.burrow.io.gzip;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a piece from the middle of a gzip stream, by trying each bit as the start of a block
 * (Kerbiriou and Chikhi 2019; Knespel and Brunst 2023). It costs two decodings, or one for a member
 * that starts in the piece.
 */
final class SpeculativeInflater {
  /** Bounds the memory of a guess. FASTQ unpacks to about four times its size. */
  private static final int MOST_GROWTH = 12;

  private static final int OWN_CODES = 2;
  private static final int MOST_EXTRA_SYMBOLS = 29;
  private static final int COUNTS_BITS = 17;
  private static final int LENGTH_BITS = 3;
  private static final int WHOLE_CODE = 1 << 7;

  private final BitInput in;
  private final Inflation inflation;
  private final long firstBit;
  private final int pieceBits;
  private final ByteArrayList decoded = new ByteArrayList();
  private int room;

  // Where the last whole block ends.
  private int wholeBits;
  private int wholeBytes;
  private boolean endsMember;

  /** The next piece is there for the block that goes on into it. */
  SpeculativeInflater(byte[] piece, byte[] next, long offset) {
    in = new BitInput(piece, next);
    inflation = new Inflation(in);
    firstBit = offset * Byte.SIZE;
    pieceBits = piece.length * Byte.SIZE;
    room = piece.length * MOST_GROWTH;
  }

  /** One for each member that has blocks in the piece, in order. */
  List<SpeculativePiece> run() {
    List<SpeculativePiece> guesses = new ArrayList<>();
    for (int bit = 0; bit < pieceBits && room > 0; bit++) {
      SpeculativePiece guess = mayStartBlock(bit) ? guessFrom(bit) : null;
      if (guess != null) {
        guesses.add(guess);
        room = guess.endsMember() ? room - guess.bytes().length : 0;
        bit = wholeBits - 1;
      }
    }
    return guesses;
  }

  /**
   * Whether a header could start here that gives a block its own codes, with no bit pattern left
   * over.
   */
  private boolean mayStartBlock(int bit) {
    long head = BitInput.peek(in.buffer, bit);
    if ((head >>> 1 & 3) != OWN_CODES
        || Math.max(head >>> 3 & 31, head >>> 8 & 31) > MOST_EXTRA_SYMBOLS) {
      return false;
    }
    long lengths = BitInput.peek(in.buffer, bit + COUNTS_BITS);
    int used = 0;
    for (long left = 4 + (head >>> 13 & 15); left > 0; left--, lengths >>>= LENGTH_BITS) {
      used += WHOLE_CODE >>> (lengths & 7) & WHOLE_CODE - 1;
    }
    return used == WHOLE_CODE;
  }

  private @Nullable SpeculativePiece guessFrom(int bit) {
    boolean standsAlone = decode(bit, ByteArrays.EMPTY_ARRAY);
    if (!standsAlone && !decode(bit, SpeculativePiece.FIRST_HISTORY)) {
      return null;
    }
    byte[] bytes = Arrays.copyOf(decoded.elements(), wholeBytes);
    byte[] twin =
        !standsAlone && decode(bit, SpeculativePiece.SECOND_HISTORY)
            ? Arrays.copyOf(decoded.elements(), wholeBytes)
            : null;
    return new SpeculativePiece(firstBit + bit, firstBit + wholeBits, endsMember, bytes, twin);
  }

  /** Returns whether there was a whole block, and no fault. */
  private boolean decode(int bit, byte[] history) {
    in.position = bit;
    inflation.reset();
    inflation.passOver(history, history.length, false);
    decoded.clear();
    wholeBits = bit;
    try {
      while (wholeBits < pieceBits && decoded.size() < room && inflation.advance()) {
        decoded.addElements(
            decoded.size(), inflation.window, inflation.start, inflation.end - inflation.start);
        if (inflation.isAtBoundary()) {
          wholeBits = in.position;
          wholeBytes = decoded.size();
          endsMember = inflation.isInLastBlock();
        }
      }
    } catch (IOException e) {
      return e instanceof EOFException && wholeBits > bit;
    }
    return wholeBits > bit;
  }
}
