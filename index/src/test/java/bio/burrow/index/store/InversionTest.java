package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.burrow.index.Genomes;
import bio.burrow.index.fm.Inversion;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InversionTest {
  @Property(tries = 30, seed = "1")
  void aSoundIndexAgreesWithItsReferenceAndWithNoOther(@ForAll long seed, @ForAll Layout layout)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = new ArrayList<>(Genomes.awkward(random, 2000));
    try (GenomeIndex index = Genomes.index(contigs, layout)) {
      index.check(2, Observer.SILENT);

      char[] changed = contigs.getLast().toCharArray();
      int at = random.nextInt(changed.length);
      changed[at] = changed[at] == 'C' ? 'G' : 'C';
      contigs.set(contigs.size() - 1, new String(changed));
      Inversion inversion = new Inversion(index.fm(), Genomes.load(Genomes.fasta(contigs)));
      assertThatThrownBy(() -> inversion.run(1, Observer.SILENT))
          .isInstanceOf(Inversion.Mismatch.class);
    }
  }

  /** Memory that fails during a build gives wrong bytes under a right checksum. */
  @ParameterizedTest
  @EnumSource(names = {"BASES", "SAMPLES", "SEPARATORS", "LINES"})
  void damageUnderARightChecksumIsFound(Section section, @TempDir Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/formats/1-cache-line.burrow"));
    Header header = Header.read(folder, MemorySegment.ofArray(bytes));
    List<Header.Entry> entries = new ArrayList<>();
    for (Header.Entry entry : header.entries()) {
      bytes[(int) entry.offset() + 24] ^= (byte) (entry.id() == section.id() ? 1 : 0);
      CRC32C checksum = new CRC32C();
      checksum.update(bytes, (int) entry.offset(), (int) SectionWriter.padded(entry.length()));
      entries.add(
          new Header.Entry(entry.id(), (int) checksum.getValue(), entry.offset(), entry.length()));
    }
    new Header(bytes.length, entries).toBytes().get(bytes, 0, Header.BYTES);

    try (GenomeIndex index = GenomeIndex.open(Files.write(folder.resolve("forged"), bytes))) {
      assertThatThrownBy(() -> index.check(1, Observer.SILENT))
          .hasMessageContaining("the index is damaged")
          .hasMessageNotContaining("checksum");
    }
  }
}
