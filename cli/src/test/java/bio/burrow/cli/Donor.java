package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;

import bio.burrow.index.Genomes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;

/** A synthetic sample that differs from one contig, and reads of it whose names tell the truth. */
final class Donor {
  private static final int READ_LENGTH = 150;

  private final Random random;
  private final StringBuilder bases = new StringBuilder();
  private final IntArrayList origins = new IntArrayList();

  /** A tenth of the differences are indels. */
  Donor(String contig, double percent, long seed) {
    random = new Random(seed);
    for (int at = 0; at < contig.length(); at++) {
      if (random.nextDouble() * 100 >= percent) {
        add(contig.substring(at, at + 1), at);
      } else if (random.nextInt(10) > 0) {
        add(other(contig.charAt(at)), at);
      } else if (random.nextBoolean()) {
        add(Genomes.random(random, 1 + random.nextInt(2)) + contig.charAt(at), at);
      } else {
        at += random.nextInt(2);
      }
    }
  }

  /** Interleaved pairs, named PREFIX_NUMBER_FIRST_SECOND by each read's leftmost base, from 0. */
  String pairs(String prefix, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      int insert = 400 + (int) Math.clamp(50 * random.nextGaussian(), -200, 200);
      int left = random.nextInt(bases.length() - insert);
      int right = left + insert - READ_LENGTH;
      String[] reads = {
        bases.substring(left, left + READ_LENGTH),
        reverseComplement(bases.substring(right, right + READ_LENGTH))
      };
      int[] starts = {origins.getInt(left), origins.getInt(right)};
      int first = random.nextInt(2);
      String name = prefix + "_" + i + "_" + starts[first] + "_" + starts[1 - first];
      text.append(sequenced(name, reads[first])).append(sequenced(name, reads[1 - first]));
    }
    return text.toString();
  }

  /** The first reads of such pairs. */
  String singles(String prefix, int count) {
    return pairs(prefix, count).replaceAll("((?:.*\n){4})(?:.*\n){4}", "$1");
  }

  /** Whether a SAM record's alignment starts near the origin of its read. */
  static boolean isRight(String[] fields) {
    boolean second = (Integer.parseInt(fields[1]) & 0x80) != 0;
    int offset =
        Integer.parseInt(fields[3]) - Integer.parseInt(fields[0].split("_")[second ? 3 : 2]);
    return offset > -20 && offset < READ_LENGTH;
  }

  private String sequenced(String name, String read) {
    StringBuilder letters = new StringBuilder();
    StringBuilder qualities = new StringBuilder();
    for (char base : read.toCharArray()) {
      int quality = random.nextInt(30) == 0 ? 12 : 36;
      boolean misread = random.nextDouble() < Math.pow(10, -quality / 10.0);
      letters.append(misread ? other(base) : base);
      qualities.append((char) ('!' + quality));
    }
    return "@" + name + "\n" + letters + "\n+\n" + qualities + "\n";
  }

  private String other(char base) {
    return Genomes.random(random, 1, "ACGT".replace("" + base, ""));
  }

  private void add(String letters, int origin) {
    bases.append(letters);
    letters.chars().forEach(letter -> origins.add(origin));
  }
}
