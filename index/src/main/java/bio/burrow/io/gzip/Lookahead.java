package bio.burrow.io.gzip;

import bio.burrow.io.threads.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Passes packed bytes on, while helpers make {@link SpeculativePiece}es of the pieces that are
 * still to come. A guess is used only where the true decoder finds itself at its first bit, so a
 * wrong one costs time and nothing else.
 */
final class Lookahead extends InputStream {
  private final InputStream raw;
  private final int pieceBytes;
  private final Workers helpers;
  private final Deque<ByteBuffer> pieces = new ArrayDeque<>();
  private final Deque<CompletableFuture<List<SpeculativePiece>>> underWay = new ArrayDeque<>();
  private final Deque<SpeculativePiece> ready = new ArrayDeque<>();
  private byte[] newest = {};
  private long newestOffset;
  private boolean ended;

  /** The guesses that start before this bit have been fetched. */
  private long fetchedBits;

  Lookahead(InputStream raw, int pieceBytes, int threads) {
    this.raw = raw;
    this.pieceBytes = pieceBytes;
    this.helpers = new Workers(threads);
  }

  /**
   * The finished bytes of the blocks that the decoder stands before, which it then passes over; or
   * null.
   */
  byte @Nullable [] take(BitInput in, Inflation inflation) throws IOException {
    SpeculativePiece guess = guessAt(in.bitsRead());
    if (guess == null || (guess.twin() != null && inflation.end < Inflation.HISTORY)) {
      return null;
    }
    guess.complete(inflation.window, inflation.end, helpers);
    inflation.passOver(guess.bytes(), guess.bytes().length, guess.endsMember());
    in.skipTo(guess.to());
    return guess.bytes();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? pieces.getFirst().get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, pieces.getFirst().remaining());
    pieces.getFirst().get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    helpers.close();
    raw.close();
  }

  private @Nullable SpeculativePiece guessAt(long bit) {
    for (;
        fetchedBits <= bit && !underWay.isEmpty();
        fetchedBits += (long) pieceBytes * Byte.SIZE) {
      ready.addAll(underWay.remove().join());
    }
    while (!ready.isEmpty() && ready.getFirst().from() < bit) {
      ready.remove();
    }
    return !ready.isEmpty() && ready.getFirst().from() == bit ? ready.remove() : null;
  }

  private boolean hasMore() throws IOException {
    if (!pieces.isEmpty() && !pieces.getFirst().hasRemaining()) {
      pieces.remove();
    }
    while (!ended && pieces.size() < helpers.count() + 2) {
      readPiece();
    }
    return !pieces.isEmpty();
  }

  private void readPiece() throws IOException {
    byte[] piece = newest;
    long offset = newestOffset;
    byte[] buffer = new byte[pieceBytes];
    int length = raw.readNBytes(buffer, 0, pieceBytes);
    byte[] next = length == pieceBytes ? buffer : Arrays.copyOf(buffer, length);
    if (underWay.size() > 2 * pieces.size() + 2 * helpers.count()) {
      // A block of many pieces asks for no guess, and those that it has passed must not pile up.
      underWay.remove();
      fetchedBits += (long) pieceBytes * Byte.SIZE;
    }
    if (piece.length > 0) {
      underWay.add(helpers.begin(() -> new SpeculativeInflater(piece, next, offset).run()));
    }
    newest = next;
    newestOffset += piece.length;
    ended = length == 0;
    if (!ended) {
      pieces.add(ByteBuffer.wrap(next));
    }
  }
}
