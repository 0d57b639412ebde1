package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A synthetic library for each preset, single and paired, of a genome with a gene and repeats. */
enum Library {
  SINGLE("-x sr", 1, 100, 0),
  PAIRED("-x sr", 2, 100, 0),
  VERY_SHORT("-x short", 1, 40, 0),
  VERY_SHORT_PAIRED("-x short", 2, 40, 0),
  BISULFITE("--bisulfite", 1, 100, 0),
  BISULFITE_PAIRED("--bisulfite", 2, 100, 0),
  RNA("-x splice:sr", 1, 100, 0),
  RNA_PAIRED("-x splice:sr", 2, 100, 0),
  LONG_RNA("-x splice", 1, 900, 0.05),
  NOISY("-x map-ont", 1, 1500, 0.07),
  HIGH_QUALITY("-x lr:hq", 1, 1500, 0.01),
  ACCURATE("-x map-hifi", 1, 1500, 0.003),
  ASSEMBLED("-x asm5", 1, 1500, 0.002),
  ASSEMBLED_STRAIN("-x asm10", 1, 1500, 0.01),
  ASSEMBLED_RELATIVE("-x asm20", 1, 1500, 0.03);

  /** The starts and ends of the gene's exons, in the first contig. */
  static final int[] EXONS = {500, 900, 985, 1030, 1700, 2400, 2520, 2535, 4000, 4130, 4400, 5000};

  /** A base in the middle of its third exon. */
  static final int SITE = 2050;

  private static final int INSERT = 260;

  final String flags;
  final int mates;
  private final int length;

  /** Of substitutions, and again of indels, in a long read. */
  private final double errors;

  Library(String flags, int mates, int length, double errors) {
    this.flags = flags;
    this.mates = mates;
    this.length = length;
    this.errors = errors;
  }

  boolean isSpliced() {
    return flags.contains("splice");
  }

  boolean isConverted() {
    return flags.contains("bisulfite");
  }

  /** A unique contig with the gene, and one of near copies and arrays. */
  static List<String> genome(Random random) {
    StringBuilder unique = new StringBuilder(NearCopies.withRuns(random, 6000));
    for (int i = 2; i < EXONS.length; i += 2) {
      unique
          .replace(EXONS[i - 1], EXONS[i - 1] + 6, "GTAAGT")
          .replace(EXONS[i] - 3, EXONS[i], "CAG");
    }
    unique.setCharAt(SITE, 'A');
    return List.of(unique.toString(), NearCopies.genome(random) + Genomes.random(random, 600));
  }

  /** A gene on the plus strand of the first contig, from the starts and ends of its exons. */
  static String annotation(int... exons) {
    return IntStream.range(0, exons.length / 2)
        .mapToObj(
            i ->
                "c0\tt\texon\t%d\t%d\t.\t+\t.\tgene_id \"g\"; transcript_id \"t\";\n"
                    .formatted(exons[2 * i] + 1, exons[2 * i + 1]))
        .collect(Collectors.joining());
  }

  /** Half are of each contig. */
  List<List<String>> templates(Random random, List<String> genome) {
    List<String> sources = List.of(molecule(genome.getFirst()), genome.getLast());
    int span = mates == 1 ? length : INSERT;
    return IntStream.range(0, errors > 0 ? 20 : 120 / mates)
        .mapToObj(
            i -> {
              String source = sources.get(i % 2);
              int start = random.nextInt(source.length() - span - 20);
              String fragment = source.substring(start, start + span + random.nextInt(20));
              return template(
                  random, random.nextBoolean() ? fragment : Genomes.reverseComplement(fragment), 0);
            })
        .toList();
  }

  /**
   * Templates whose first read has the {@link #SITE} of a contig in its middle, with no error near.
   */
  List<List<String>> templatesOfSite(Random random, String contig) {
    String source = molecule(contig);
    int site = source.indexOf(contig.substring(SITE, SITE + 30));
    return IntStream.range(0, 10)
        .mapToObj(
            i -> {
              String strand = i % 2 == 0 ? source : Genomes.reverseComplement(source);
              int start = (i % 2 == 0 ? site : source.length() - site) - length / 2;
              return template(
                  random, strand.substring(start, start + Math.max(length, INSERT)), 30);
            })
        .toList();
  }

  private String molecule(String contig) {
    return !isSpliced()
        ? contig
        : IntStream.range(0, EXONS.length / 2)
            .mapToObj(i -> contig.substring(EXONS[2 * i], EXONS[2 * i + 1]))
            .collect(Collectors.joining());
  }

  /** So many bases in the middle of each read have no error. */
  private List<String> template(Random random, String fragment, int clean) {
    String bases = isConverted() ? NearCopies.converted(random, fragment) : fragment;
    int flank = (length - clean) / 2;
    return List.of(bases, Genomes.reverseComplement(bases)).subList(0, mates).stream()
        .map(
            strand ->
                clean == 0
                    ? sequenced(random, strand.substring(0, length), true)
                    : sequenced(random, strand.substring(0, flank), false)
                        + strand.substring(flank, length - flank)
                        + sequenced(random, strand.substring(length - flank, length), false))
        .toList();
  }

  private String sequenced(Random random, String bases, boolean mayBeClipped) {
    if (errors == 0) {
      return NearCopies.sequenced(random, bases, mayBeClipped && !flags.endsWith("short"));
    }
    StringBuilder read = new StringBuilder(NearCopies.changed(random, bases, errors, errors));
    read.setCharAt(random.nextInt(read.length()), 'N');
    return read + Genomes.random(random, mayBeClipped ? random.nextInt(60) : 0);
  }
}
