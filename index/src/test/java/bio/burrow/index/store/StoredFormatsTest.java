package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.fm.BiInterval;
import bio.burrow.index.fm.KmerTable;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.FastaWriter;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files under formats/ are frozen: every release has to open each of them whole. */
class StoredFormatsTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  static Stream<Path> frozenIndexes() {
    return IntStream.rangeClosed(1, Header.VERSION)
        .boxed()
        .flatMap(
            version ->
                Stream.of("cache-line", "compact")
                    .map(layout -> FORMATS.resolve(version + "-" + layout + ".burrow")));
  }

  @ParameterizedTest
  @MethodSource("frozenIndexes")
  void itPassesTheCheckAndGivesBackItsFasta(Path file) throws IOException {
    try (GenomeIndex index = GenomeIndex.open(file)) {
      index.check(2, Observer.SILENT);
      ByteArrayOutputStream fasta = new ByteArrayOutputStream();
      new FastaWriter(index.reference(), index.reference().spelling()::apply, fasta).writeAll();

      assertThat(FORMATS.resolve("genome.fa")).hasBinaryContent(fasta.toByteArray());
      assertThat(index.isCurrentFor(FORMATS.resolve("genome.fa"), HashMemo.in(Path.of("unused"))))
          .isTrue();
    }
  }

  /** The check does not look into these tables. */
  @ParameterizedTest
  @MethodSource("frozenIndexes")
  void itsTablesMeanWhatThoseOfANewIndexDo(Path file, @TempDir Path folder) throws IOException {
    Path fresh = folder.resolve("fresh.burrow");
    new IndexBuilder(Layout.CACHE_LINE, 1, MemoryLimit.ofMachine(), Observer.SILENT)
        .build(FORMATS.resolve("genome.fa"), fresh);
    try (GenomeIndex frozen = GenomeIndex.open(file);
        GenomeIndex today = GenomeIndex.open(fresh)) {
      assertThat(frozen.reference().contigs())
          .usingRecursiveComparison()
          .isEqualTo(today.reference().contigs());
      for (long at = 0; at < today.reference().length(); at += UniqueLengths.STRIDE) {
        assertThat(frozen.uniqueLengths().at(at)).isEqualTo(today.uniqueLengths().at(at));
      }
      KmerTable kmers = frozen.fm().kmers();
      for (long kmer = 0; kmer < KmerTable.wordsFor(kmers.length()); kmer++) {
        BiInterval rows = today.fm().everything();
        for (int i = 0; i < kmers.length(); i++) {
          rows = today.fm().extendLeft(rows, (int) (kmer >> 2 * i & 3));
        }
        assertThat(KmerTable.row(kmers.entry(kmer))).isEqualTo(rows.row());
        assertThat(KmerTable.size(kmers.entry(kmer))).isEqualTo(rows.size());
      }
    }
  }
}
