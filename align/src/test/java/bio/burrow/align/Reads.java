package bio.burrow.align;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Makes reads for tests. */
public final class Reads {
  private Reads() {}

  public static Sequence read(String name, String bases) {
    return new Sequence(name, bases.getBytes(StandardCharsets.US_ASCII), new byte[0]);
  }

  public static Query query(String bases) {
    return state(bases).query();
  }

  public static ReadState state(String bases) {
    return state(bases, Divergence.CLOSE);
  }

  public static ReadState state(String bases, Divergence divergence) {
    ReadState state = new ReadState(Scoring.DEFAULT);
    Sequence read = read("read", bases);
    state.reset(read, Conversion.NONE, divergence, Trace.OFF);
    return state;
  }

  /** Substitutes, inserts and deletes bases; a tenth of the changes are indels. */
  public static String mutate(Random random, String bases, double rate) {
    StringBuilder changed = new StringBuilder();
    for (int i = 0; i < bases.length(); i++) {
      if (random.nextDouble() >= rate) {
        changed.append(bases.charAt(i));
      } else if (random.nextInt(10) > 0) {
        changed.append(Genomes.random(random, 1, "ACGTACGTACGTN"));
      } else if (random.nextBoolean()) {
        changed.append(Genomes.random(random, 1 + random.nextInt(5))).append(bases.charAt(i));
      } else {
        i += random.nextInt(5);
      }
    }
    return changed.toString();
  }
}
