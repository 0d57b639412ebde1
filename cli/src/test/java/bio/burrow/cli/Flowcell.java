package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Two synthetic lanes of one library from {@link Lab}'s genome, with duplicates, adapters and every
 * odd kind of pair.
 */
record Flowcell(Lab lab, List<String> lanes) {
  static final String ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCAC" + "G".repeat(100);

  static Flowcell of(Lab lab, int pairsOfLane) throws IOException {
    Random random = new Random(pairsOfLane);
    List<String> fragments = Stream.generate(() -> fragment(random)).limit(pairsOfLane).toList();
    List<String> lanes = new ArrayList<>();
    for (int lane = 1; lane <= 2; lane++) {
      StringBuilder[] text = {new StringBuilder(), new StringBuilder()};
      for (int i = 0; i < pairsOfLane; i++) {
        String fragment = fragments.get(random.nextInt(1 + random.nextInt(pairsOfLane)));
        String name = "M1:7:FC:" + lane + ":" + (1101 + i % 2) + ":" + i / 20 + ":" + (i % 20 * 30);
        int turn = random.nextInt(2);
        for (int mate = 0; mate < 2; mate++) {
          String bases =
              ((mate == turn ? fragment : Genomes.reverseComplement(fragment)) + ADAPTER)
                  .substring(0, 100);
          bases =
              random.nextInt(15) == 0
                  ? Genomes.random(random, 100)
                  : Lab.changed(bases, random.nextInt(100));
          text[mate].append(
              "@"
                  + name
                  + " "
                  + (mate + 1)
                  + ":N:0:ACGT\n"
                  + bases
                  + "\n+\n"
                  + Genomes.random(random, 100, "#/5?IIIIIIIIIIII")
                  + "\n");
        }
      }
      lanes.add(lab.file(text[0].toString()) + "," + lab.file(text[1].toString()));
    }
    return new Flowcell(lab, lanes);
  }

  /** Aligns both lanes, which must succeed. */
  Run align(String options) {
    Run run = lab.align(options, "--sample", "s", "--lane", lanes.get(0), "--lane", lanes.get(1));
    run.records();
    return run;
  }

  private static String fragment(Random random) {
    int start = random.nextInt(Lab.A.length() - 500);
    String plain = Lab.A.substring(start, start + random.nextInt(50, 400));
    return switch (random.nextInt(12)) {
      case 0 -> Lab.B.substring(start % 4000, start % 4000 + 45) + plain;
      case 1 -> plain + Lab.B.substring(start % 4000, start % 4000 + 200);
      case 2 ->
          plain.substring(0, 25)
              + plain.substring(28)
              + Lab.A.substring(start + plain.length(), start + plain.length() + 50);
      case 3 -> "TTCA" + Lab.A.substring(0, plain.length());
      default -> plain;
    };
  }
}
