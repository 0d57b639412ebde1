package bio.burrow.graph.build;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.Letters;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.util.Arrays;

/**
 * Cuts sequences into chunks of base codes for the workers, with {@link Bases#OTHER} between
 * sequences. Chunks overlap by k - 1, so each k-mer of the input lies in exactly one.
 */
final class Chunker implements FastaParser.Handler {
  private static final int CHUNK_CODES = 1 << 18;

  private final int overlap;
  private final OrderedPool.Sink<byte[]> sink;
  private byte[] codes = new byte[CHUNK_CODES];
  private int size;

  Chunker(int k, OrderedPool.Sink<byte[]> sink) {
    this.overlap = k - 1;
    this.sink = sink;
  }

  @Override
  public void begin(String name, byte[] description) throws IOException {
    append((byte) Bases.OTHER);
  }

  @Override
  public void letters(byte[] bytes, int from, int to) throws IOException {
    for (int at = from; at < to; at++) {
      append(Bases.code(Letters.normalizeInGenome(bytes[at])));
    }
  }

  void finish() throws IOException {
    sink.accept(Arrays.copyOf(codes, size));
  }

  private void append(byte code) throws IOException {
    if (size == CHUNK_CODES) {
      sink.accept(codes);
      codes = Arrays.copyOfRange(codes, size - overlap, size - overlap + CHUNK_CODES);
      size = overlap;
    }
    codes[size++] = code;
  }
}
