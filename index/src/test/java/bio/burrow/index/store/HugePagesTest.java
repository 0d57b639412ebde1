package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.burrow.index.bits.Words;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HugePagesTest {
  @TempDir Path folder;

  @Test
  void onlyALargeMappingAsksForThem() throws IOException {
    assumeTrue(Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage")), "no huge pages");
    try (Arena arena = Arena.ofConfined();
        FileChannel channel = create(folder.resolve("sparse"))) {
      MemorySegment mapping = channel.map(FileChannel.MapMode.READ_WRITE, 0, 100 << 20, arena);
      assertThat(HugePages.askFor(mapping.asSlice(0, 1 << 20))).isFalse();
      assertThat(HugePages.askFor(mapping)).isTrue();
    }
  }

  @Test
  void sectionsThatEndAroundTheEdgeOfOneComeBackWhole() throws IOException {
    long wordsToEdge = (HugePages.BYTES - Header.BYTES) / Long.BYTES;
    for (long past : new long[] {-8, -1, 0, 1, 8}) {
      long[] first = LongStream.range(0, wordsToEdge + past).toArray();
      long[] second = LongStream.range(0, 600_001).map(word -> ~word).toArray();
      Path file = folder.resolve("past" + past);
      try (FileChannel channel = create(file)) {
        SectionWriter writer = new SectionWriter(channel);
        writer.reserve(Section.BASES, first.length);
        writer.reserve(Section.SPELLING, 0);
        writer.reserve(Section.KMERS, second.length);
        writer.write(Section.KMERS, second);
        writer.write(Section.BASES, first);
        writer.finish();
      }
      try (Arena arena = Arena.ofConfined()) {
        MappedSections sections = new MappedSections(file, arena);
        assertThat(sections.checked(Section.BASES).toArray(Words.WORD)).isEqualTo(first);
        assertThat(sections.words(Section.SPELLING)).isEmpty();
        assertThat(sections.words(Section.KMERS)).isEqualTo(second);
      }
    }
  }

  private static FileChannel create(Path file) throws IOException {
    return FileChannel.open(
        file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }
}
