package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.util.Random;

/** Seeded genomes of near copies and tandem arrays, and the errors that reads of them have. */
final class NearCopies {
  private NearCopies() {}

  /** One family, in few copies or in a pile, and arrays of a short and of a long unit. */
  static String genome(Random random) {
    boolean isPile = random.nextInt(4) == 0;
    String unit = withRuns(random, isPile ? 170 : random.nextInt(200, 600));
    double divergence = new double[] {0.004, 0.015, 0.04, 0.1}[random.nextInt(4)];
    StringBuilder text = new StringBuilder(withRuns(random, 200));
    for (int copies = isPile ? random.nextInt(18, 40) : random.nextInt(2, 6); copies-- > 0; ) {
      String copy = changed(random, unit, divergence * random.nextDouble(), divergence / 6);
      text.append(random.nextBoolean() ? copy : Genomes.reverseComplement(copy))
          .append(withRuns(random, random.nextInt(isPile ? 20 : 200)));
    }
    for (int period : new int[] {random.nextInt(2, 13), random.nextInt(13, 120)}) {
      String array = Genomes.random(random, period).repeat(random.nextInt(100, 450) / period + 2);
      text.append(changed(random, array, 0.06 * random.nextDouble(), 0.004))
          .append(withRuns(random, 150));
    }
    return text.toString();
  }

  /** Random bases with a homopolymer now and then. */
  static String withRuns(Random random, int length) {
    StringBuilder bases = new StringBuilder();
    while (bases.length() < length) {
      bases.append(
          Genomes.random(random, 1).repeat(random.nextInt(40) == 0 ? random.nextInt(3, 8) : 1));
    }
    return bases.substring(0, length);
  }

  /** With substitutions and indels at these rates. Most indels lengthen or shorten a run. */
  static String changed(Random random, String bases, double substitutions, double indels) {
    StringBuilder changed = new StringBuilder();
    for (int i = 0; i < bases.length(); i++) {
      char base = bases.charAt(i);
      boolean isInRun = i > 0 && base == bases.charAt(i - 1);
      if (random.nextDouble() >= indels * (isInRun ? 2.5 : 0.4)) {
        changed.append(random.nextDouble() < substitutions ? other(random, base) : base);
      } else if (random.nextBoolean()) {
        changed.append(base).append(isInRun ? base : Genomes.random(random, random.nextInt(1, 7)));
      } else {
        i += isInRun ? 0 : random.nextInt(6);
      }
    }
    return changed.toString();
  }

  /** A short read: clean, or with substitutions and indels, and now and then an N or a clip. */
  static String sequenced(Random random, String bases, boolean mayBeClipped) {
    StringBuilder read =
        new StringBuilder(
            changed(
                random,
                bases,
                new double[] {0, 0.005, 0.02, 0.04}[random.nextInt(4)],
                new double[] {0, 0.005, 0.02}[random.nextInt(3)]));
    if (random.nextInt(10) == 0) {
      read.setCharAt(random.nextInt(read.length()), 'N');
    }
    if (mayBeClipped && random.nextInt(6) == 0) {
      int clip = random.nextInt(read.length() / 3);
      int from = random.nextBoolean() ? 0 : read.length() - clip;
      read.replace(from, from + clip, Genomes.random(random, clip));
    }
    return read.toString();
  }

  /** After bisulfite, where half of the CpGs are methylated. */
  static String converted(Random random, String bases) {
    StringBuilder converted = new StringBuilder(bases);
    for (int at = bases.indexOf('C'); at >= 0; at = bases.indexOf('C', at + 1)) {
      converted.setCharAt(at, bases.startsWith("CG", at) && random.nextBoolean() ? 'C' : 'T');
    }
    return converted.toString();
  }

  static char other(Random random, char base) {
    return "ACGT".charAt(("ACGT".indexOf(base) + random.nextInt(1, 4)) % 4);
  }
}
