package bio.burrow.bench;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/**
 * Draws read pairs from a reference, with sequencing errors that grow along each read and a few
 * indels. The same seed gives the same reads. A name holds the truth in dwgsim's form: the contig,
 * both 1-based starts and both strands.
 */
public final class ReadSimulator {
  private static final int READ_LENGTH = 150;
  private static final double INSERT_MEAN = 400;
  private static final double INSERT_DEVIATION = 50;
  private static final double FIRST_ERROR_RATE = 0.002;
  private static final double LAST_ERROR_RATE = 0.015;
  private static final double INDEL_RATE = 0.0005;
  private static final int LONGEST_INDEL = 6;

  /** A read with deletions takes at most this many more bases of its fragment. */
  private static final int SPARE_BASES = 30;

  private final Reference reference;

  /** Its sequence for a seed is fixed by the Java specification. */
  private final Random random;

  private long pairs;

  public ReadSimulator(Reference reference, long seed) {
    this.reference = reference;
    this.random = new Random(seed);
  }

  /** Writes gzipped FASTQ. The arguments are REF.fa, SEED, PAIRS, OUT_1.fq.gz and OUT_2.fq.gz. */
  public static void main(String[] args) throws IOException {
    try (ByteSource fasta = ByteSource.open(Path.of(args[0]));
        Arena arena = Arena.ofConfined();
        OutputStream first = new GZIPOutputStream(Files.newOutputStream(Path.of(args[3])));
        OutputStream second = new GZIPOutputStream(Files.newOutputStream(Path.of(args[4])))) {
      Reference reference = ReferenceLoader.load(fasta, arena, Observer.SILENT);
      ReadSimulator simulator = new ReadSimulator(reference, Long.parseLong(args[1]));
      for (int left = Integer.parseInt(args[2]); left > 0; left--) {
        List<Sequence> pair = simulator.nextPair();
        first.write(fastq(pair.get(0), "/1"));
        second.write(fastq(pair.get(1), "/2"));
      }
    }
  }

  public List<Sequence> nextPair() {
    int insert =
        (int)
            Math.max(
                READ_LENGTH + SPARE_BASES, INSERT_MEAN + INSERT_DEVIATION * random.nextGaussian());
    long start;
    do {
      start = (long) (random.nextDouble() * reference.length());
    } while (reference.stretches().basesFrom(start) < insert);
    Mate left = sequence(start, 1);
    Mate right = sequence(start + insert - 1, -1);
    boolean flipped = random.nextBoolean();
    Mate first = flipped ? right : left;
    Mate second = flipped ? left : right;
    Contig contig = reference.contigs().get(reference.contigAt(start));
    String name =
        String.format(
            Locale.ROOT,
            "%s_%d_%d_%d_%d_0_0_0:0:0_0:0:0_%x",
            contig.name(),
            first.start - contig.start() + 1,
            second.start - contig.start() + 1,
            flipped ? 1 : 0,
            flipped ? 0 : 1,
            pairs++);
    return List.of(first.read.named(name), second.read.named(name));
  }

  private record Mate(Sequence read, long start) {}

  /** Reads from one end of a fragment inwards: to the right for a direction of 1, else the left. */
  private Mate sequence(long from, int direction) {
    byte[] bases = new byte[READ_LENGTH];
    byte[] qualities = new byte[READ_LENGTH];
    int used = 0;
    int toInsert = 0;
    for (int i = 0; i < READ_LENGTH; i++) {
      if (random.nextDouble() < INDEL_RATE && used - i + LONGEST_INDEL <= SPARE_BASES) {
        int length = 1 + random.nextInt(LONGEST_INDEL);
        boolean inserts = random.nextBoolean();
        toInsert += inserts ? length : 0;
        used += inserts ? 0 : length;
      }
      int code = random.nextInt(4);
      if (toInsert > 0) {
        toInsert--;
      } else {
        code = reference.code(from + (long) direction * used++) ^ (direction < 0 ? 3 : 0);
      }
      double errorRate = FIRST_ERROR_RATE + (LAST_ERROR_RATE - FIRST_ERROR_RATE) * i / READ_LENGTH;
      bases[i] =
          Bases.letter(random.nextDouble() < errorRate ? code + 1 + random.nextInt(3) & 3 : code);
      qualities[i] = (byte) Math.round(-10 * StrictMath.log10(errorRate));
    }
    return new Mate(new Sequence("", bases, qualities), direction > 0 ? from : from - used + 1);
  }

  private static byte[] fastq(Sequence read, String suffix) {
    StringBuilder text = new StringBuilder("@" + read.name() + suffix + "\n");
    text.append(new String(read.bases(), StandardCharsets.US_ASCII)).append("\n+\n");
    for (byte quality : read.qualities()) {
      text.append((char) ('!' + quality));
    }
    return text.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
  }
}
