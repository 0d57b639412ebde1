package bio.burrow.index.fm;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Positions and rows past 2^32, made cheap by files that are mostly holes. */
class FarPositionsTest {
  private static final long FAR = (1L << 32) - 2048;
  private static final int INTERVAL = 8;

  @TempDir Path folder;

  /** Two copies of one sequence, the second of which lies across 2^32. */
  @Test
  @Tag("slow")
  void suffixesAreSortedAndLocatedThere() throws IOException {
    int length = 4096;
    long[] words = new Random(1).longs(length / Bases.PER_WORD).toArray();
    Text text =
        new Text(
            new PackedBases(holes("bases", PackedBases.wordsFor(FAR + length + 1))),
            new Stretches(new long[] {32, 32 + length, FAR, FAR + length}),
            FAR + length + 1);
    for (int i = 0; i < words.length; i++) {
      Words.set(text.bases().words(), 1 + i, words[i]);
      Words.set(text.bases().words(), FAR / Bases.PER_WORD + i, words[i]);
    }
    FmIndex index = indexOf(text);

    BatchLocator locator = new BatchLocator(index);
    for (int offset = 0; offset + 20 <= length; offset += 7) {
      BiInterval match = index.everything();
      for (int i = 19; i >= 0; i--) {
        match = index.extendLeft(match, text.bases().code(32 + offset + i));
      }
      List<Long> found = new ArrayList<>();
      locator.add(match.row(), (int) match.size());
      locator.run((interval, position) -> found.add(position));
      assertThat(found).containsExactlyInAnyOrder(32L + offset, FAR + offset);
      assertThat(index.locate(match.row() + 1)).isEqualTo(FAR + offset);
    }
  }

  @Test
  void ranksHoldThere() throws IOException {
    long first = 5L << 30;
    LongArrayList line = new LongArrayList();
    Bwt.Encoder encoder = new CacheLineBwt.LineEncoder(line::add, word -> {});
    IntStream.range(0, 128).forEach(row -> encoder.add(row % 4, 1));
    MemorySegment lines = holes("lines", CacheLineBwt.lineWordsFor(first));
    for (int i = 0; i < line.size(); i++) {
      Words.set(lines, CacheLineBwt.lineWordsFor(first) - line.size() + i, line.getLong(i));
    }
    long[] superblocks = new long[(int) CacheLineBwt.superblockWordsFor(first)];
    Arrays.fill(superblocks, superblocks.length - 5, superblocks.length, first - 7);

    Bwt bwt = new CacheLineBwt(lines, superblocks, new SortedPositions(new long[0]));

    assertThat(bwt.letter(first + 102)).isEqualTo(2);
    assertThat(bwt.rank(2, first + 102)).isEqualTo(first - 7 + 25);
    assertThat(bwt.sampledRows().rank(first + 102)).isEqualTo(first - 7 + 102);
  }

  private FmIndex indexOf(Text text) throws IOException {
    LongArrayList lines = new LongArrayList();
    LongArrayList superblocks = new LongArrayList();
    LongArrayList samples = new LongArrayList();
    LongArrayList separators = new LongArrayList();
    LongArrayList kmers = new LongArrayList();
    int sampleBits = Words.bitsFor(text.length() / INTERVAL);
    FmEncoder.Outputs outputs =
        new FmEncoder.Outputs(
            new CacheLineBwt.LineEncoder(lines::add, superblocks::add),
            new PackedInts.Encoder(samples::add, sampleBits),
            separators::add,
            new KmerTable.Encoder(kmers::add, text, 2),
            new UniqueLengths(holes("unique", UniqueLengths.wordsFor(text.length()))));
    new FmEncoder(text, INTERVAL, outputs)
        .encode(new SortSettings(2, 5000, 1 << 22, 1 << 15, false, 0), Observer.SILENT);
    SortedPositions rows =
        new SortedPositions(new long[] {separators.getLong(0), separators.getLong(2)});
    long[] starts = {separators.getLong(1), separators.getLong(3)};
    return new FmIndex(
        new CacheLineBwt(memoryOf(lines), superblocks.toLongArray(), rows),
        FmEncoder.rowsOf(text),
        new SuffixSamples(INTERVAL, new PackedInts(memoryOf(samples), sampleBits), rows, starts),
        new KmerTable(memoryOf(kmers), 2));
  }

  private static MemorySegment memoryOf(LongArrayList words) {
    return MemorySegment.ofArray(words.toLongArray());
  }

  private MemorySegment holes(String name, long words) throws IOException {
    try (FileChannel file =
        FileChannel.open(
            Files.createFile(folder.resolve(name)),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE)) {
      return file.map(FileChannel.MapMode.READ_WRITE, 0, words * Long.BYTES, Arena.ofAuto());
    }
  }
}
