package bio.burrow.align.longread;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.ReadRange;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LocalSeederTest {
  @Property(tries = 50, seed = "1")
  void itFindsEveryNineMerThatPlainSearchDoes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String genome = Genomes.random(random, 900);
    String piece = Reads.mutate(random, genome.substring(300, 450), 0.08).replace('N', 'A');
    String read =
        Genomes.random(random, 500)
            + (random.nextBoolean() ? piece : Genomes.reverseComplement(piece))
            + Genomes.random(random, 100);
    Reference reference = Genomes.load(Genomes.fasta(List.of(genome)));
    long origin = reference.contigs().getFirst().start();
    ReadRange range = new ReadRange(480, 680);
    LongArrayList anchors = new LongArrayList();
    new LocalSeeder(reference)
        .seed(Reads.query(read), range, 0, origin - 50, origin + 600, anchors);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < anchors.size(); i += 2) {
      found.add(
          Anchor.isReverse(anchors.getLong(i))
              + " "
              + anchors.getLong(i + 1)
              + " "
              + (Anchor.position(anchors.getLong(i)) - origin));
    }
    List<String> plain = new ArrayList<>();
    for (boolean reverse : List.of(false, true)) {
      String strand = reverse ? Genomes.reverseComplement(read) : read;
      ReadRange along = range.along(reverse, read.length());
      for (int offset = along.from(); offset + 9 <= along.to(); offset++) {
        for (int position = 0; position + 9 <= 600; position++) {
          if (strand.regionMatches(offset, genome, position, 9)) {
            plain.add(reverse + " " + offset + " " + position);
          }
        }
      }
    }
    assertThat(found).isNotEmpty().containsExactlyInAnyOrderElementsOf(plain);
  }
}
