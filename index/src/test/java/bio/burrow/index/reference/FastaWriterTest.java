package bio.burrow.index.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FastaWriterTest {
  private static final List<String> ALPHABETS =
      List.of("ACGT", "acgt", "N", "n", "ACGU", "acgtACGT", "ACGTUNRYKMSWBDHVX.acgtunrykmswbdhvx");

  @Property(tries = 60, seed = "1")
  void aFastaAndAnyPartOfItComeBackAsTheyWere(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder fasta = new StringBuilder();
    String letters = "";
    for (int contig = random.nextInt(3); contig >= 0; contig--) {
      letters = "A";
      for (int piece = random.nextInt(8); piece > 0; piece--) {
        String alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
        letters += Genomes.random(random, random.nextInt(1 << random.nextInt(17)), alphabet);
      }
      fasta.append(record("c" + contig + "\tsome words", letters, 1 << random.nextInt(20)));
    }
    Reference reference = Genomes.load(fasta.toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FastaWriter writer = new FastaWriter(reference, reference.spelling()::apply, out);

    writer.writeAll();
    int from = random.nextInt(letters.length());
    int to = random.nextInt(from, letters.length()) + 1;
    Region region = new RegionParser(reference).parse("c0:" + (from + 1) + "-" + to);
    writer.write("part".getBytes(StandardCharsets.UTF_8), region.start(), region.end(), 7);

    assertThat(out.toString()).isEqualTo(fasta + record("part", letters.substring(from, to), 7));
  }

  private static String record(String header, String letters, int width) {
    StringBuilder text = new StringBuilder(">" + header + "\n");
    for (int at = 0; at < letters.length(); at += width) {
      text.append(letters, at, Math.min(letters.length(), at + width)).append('\n');
    }
    return text.toString();
  }
}
