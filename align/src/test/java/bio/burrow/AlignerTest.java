package bio.burrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignerTest {
  @Test
  void opensAGenomeAndAlignsARead(@TempDir Path folder) throws IOException {
    String contig = Genomes.random(new Random(1), 2000);
    Path fasta = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(List.of(contig)));
    try (Aligner aligner = Aligner.open(fasta)) {
      String bases = contig.substring(500, 600);
      assertThat(aligner.header().getSequence("c0").getSequenceLength()).isEqualTo(2000);
      assertThat(aligner.align("read1", bases.toLowerCase(Locale.ROOT)).getFirst().getSAMString())
          .startsWith("read1\t0\tc0\t501\t60\t100M\t*\t0\t0\t" + bases + "\t*\t");
      assertThatThrownBy(() -> aligner.align("a\tb", bases))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> aligner.align("a", "AC-GT")).hasMessageContaining("base 3");
    }
  }
}
