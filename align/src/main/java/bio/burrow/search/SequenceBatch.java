package bio.burrow.search;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.Letters;
import bio.burrow.io.input.Records;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Some whole sequences of a stream, packed end to end. */
record SequenceBatch(
    PackedBases bases,
    Stretches stretches,
    SortedPositions starts,
    List<String> names,
    long length) {
  private static final int ENOUGH_BASES = 1 << 20;

  /** Takes each batch. */
  interface Sink {
    void accept(SequenceBatch batch) throws IOException;
  }

  /** Reads FASTA or FASTQ. Memory is two bits for each base of the longest sequence. */
  static void readAll(ByteSource source, Observer observer, Sink sink) throws IOException {
    Packer packer = new Packer(sink);
    Records.read(source, observer, packer);
    packer.flush();
  }

  private static final class Packer implements FastaParser.Handler {
    private final Sink sink;
    private final LongArrayList words = new LongArrayList();
    private final LongArrayList bounds = new LongArrayList();
    private final LongArrayList starts = new LongArrayList();
    private final List<String> names = new ArrayList<>();
    private long position;
    private long word;

    Packer(Sink sink) {
      this.sink = sink;
    }

    @Override
    public void begin(String name, byte[] description) throws IOException {
      if (position >= ENOUGH_BASES) {
        flush();
      }
      append(Bases.OTHER);
      starts.add(position);
      names.add(name);
    }

    @Override
    public void letters(byte[] bytes, int from, int to) {
      for (int at = from; at < to; at++) {
        append(Bases.code(Letters.normalizeInGenome(bytes[at])));
      }
    }

    void flush() throws IOException {
      long length = position;
      while (words.size() < PackedBases.wordsFor(length)) {
        append(Bases.OTHER);
      }
      MemorySegment packed = Words.allocate(Arena.ofAuto(), words.size());
      MemorySegment.copy(words.elements(), 0, packed, Words.WORD, 0, words.size());
      sink.accept(
          new SequenceBatch(
              new PackedBases(packed),
              new Stretches(bounds.toLongArray()),
              new SortedPositions(starts.toLongArray()),
              List.copyOf(names),
              length));
      List.of(words, bounds, starts, names).forEach(List::clear);
      position = 0;
    }

    private void append(int code) {
      boolean inStretch = bounds.size() % 2 == 1;
      if (inStretch == (code == Bases.OTHER)) {
        bounds.add(position);
      }
      word = word << 2 | code & 3;
      if (++position % Bases.PER_WORD == 0) {
        words.add(word);
      }
    }
  }
}
