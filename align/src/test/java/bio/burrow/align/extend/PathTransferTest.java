package bio.burrow.align.extend;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.dp.Cigar;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;

class PathTransferTest {
  private static final int LENGTH = 400;
  private static final int MIDDLE = LENGTH / 2;

  /** Both paths pair the 20 bases around the middle alike, and wander before and after them. */
  @Property(tries = 100, seed = "1")
  void aPathIsTakenOverWhereTheLociAreTheSameAndNowhereElse(
      @ForAll long seed, @ForAll boolean turned) throws IOException {
    Random random = new Random(seed);
    String text = Genomes.random(random, LENGTH);
    Cigar head = wandering(random);
    Cigar tail = wandering(random);
    Cigar ownHead = wandering(random);
    Cigar ownTail = wandering(random);
    String halfSame = text.substring(0, MIDDLE + 10) + other(text.substring(MIDDLE + 10));

    for (String copy : List.of(text, halfSame, other(text))) {
      Reference reference =
          Genomes.load(
              Genomes.fasta(List.of(turned ? Genomes.reverseComplement(text) : text, copy)));
      PathTransfer.Path model = path(reference.contigs().getFirst(), head, tail, turned);
      Contig contig = reference.contigs().getLast();
      PathTransfer.Path found =
          PathTransfer.of(reference.bases(), LENGTH, model, path(contig, ownHead, ownTail, false));
      PathTransfer.Path expected =
          path(
              contig,
              copy.startsWith(text.substring(0, MIDDLE)) ? head : ownHead,
              copy.equals(text) ? tail : ownTail,
              false);
      if (copy.equals(text)) {
        assertThat(found.cigar()).hasToString(expected.cigar().toString());
      } else if (copy.equals(halfSame)) {
        assertThat(found.cigar().toString()).startsWith(head.toString().replaceFirst("\\d+M$", ""));
      }
      // A few bases at an end may be the same by chance.
      Offset<Long> slack = Offset.offset(copy.equals(text) ? 0L : 8L);
      assertThat(found.start()).isCloseTo(expected.start(), slack);
      assertThat(found.start() + found.cigar().targetBases())
          .isCloseTo(expected.start() + expected.cigar().targetBases(), slack);
    }
  }

  private static PathTransfer.Path path(Contig contig, Cigar head, Cigar tail, boolean turned) {
    Cigar cigar = new Cigar();
    cigar.addAll(head);
    cigar.add(Cigar.MATCH, 20);
    cigar.addAll(tail);
    Cigar first = turned ? tail : head;
    return new PathTransfer.Path(
        turned,
        contig,
        contig.start() + MIDDLE - 10 - first.targetBases(),
        MIDDLE - 10 - first.queryBases(),
        turned ? cigar.reversed() : cigar);
  }

  /** About a hundred bases, with gaps. */
  private static Cigar wandering(Random random) {
    Cigar cigar = new Cigar();
    for (int gaps = random.nextInt(6); gaps > 0; gaps--) {
      cigar.add(Cigar.MATCH, random.nextInt(10, 25));
      cigar.add(random.nextBoolean() ? Cigar.INSERTION : Cigar.DELETION, random.nextInt(1, 4));
    }
    cigar.add(Cigar.MATCH, random.nextInt(10, 25));
    return cigar;
  }

  private static String other(String bases) {
    return new StringBuilder(Genomes.reverseComplement(bases)).reverse().toString();
  }
}
