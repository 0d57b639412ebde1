package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded genome on disk, and reads made to order for it. */
final class Lab {
  private static final Random RANDOM = new Random(70);

  static final String A = Genomes.random(RANDOM, 40_000);
  static final String B = Genomes.random(RANDOM, 5000);

  /** It lies twice in contig c2, and once more there with a change in every 25 bases. */
  static final String TWICE = Genomes.random(RANDOM, 400);

  static final String FOREIGN = Genomes.random(RANDOM, 400);
  static final List<String> CONTIGS =
      List.of(
          A,
          B,
          TWICE
              + Genomes.random(RANDOM, 600)
              + TWICE
              + Genomes.random(RANDOM, 600)
              + changedEvery(25, TWICE),
          Genomes.random(RANDOM, 300) + "NRY" + Genomes.random(RANDOM, 300) + "N".repeat(50));

  final Path folder;
  final Path genome;
  private int files;

  Lab(Path folder) throws IOException {
    this.folder = folder;
    genome = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(CONTIGS));
    assertThat(Run.of("index", genome).exitCode()).isZero();
  }

  static String changed(String bases, int... offsets) {
    StringBuilder changed = new StringBuilder(bases);
    for (int at : offsets) {
      changed.setCharAt(at, bases.charAt(at) == 'A' ? 'C' : 'A');
    }
    return changed.toString();
  }

  static String changedEvery(int period, String bases) {
    return changed(
        bases,
        IntStream.iterate(period / 2, at -> at < bases.length(), at -> at + period).toArray());
  }

  static String record(String header, String bases) {
    return "@"
        + header
        + "\n"
        + bases
        + "\n+\n"
        + "I5?:".repeat(bases.length()).substring(0, bases.length())
        + "\n";
  }

  /** Interleaved pairs of 100 bases from contig c0, with inserts of about this size. */
  static String pairs(String prefix, int count, int insert) {
    Random random = new Random(count + insert);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      int start = random.nextInt(A.length() - 2 * insert);
      int end = start + insert + random.nextInt(-20, 21);
      text.append(record(prefix + i + "/1", changed(A.substring(start, start + 100), i % 100)));
      text.append(
          record(prefix + i + "/2", Genomes.reverseComplement(A.substring(end - 100, end))));
    }
    return text.toString();
  }

  Path file(String text) throws IOException {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("input" + ++files), content);
  }

  /** Aligns, with options that hold no spaces. */
  Run align(String options, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of("align"),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()),
                Stream.of(genome),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  /** Each record's flag, place, MAPQ, CIGAR and tags. */
  static String show(List<String> records) {
    return records.stream()
        .map(line -> line.split("\t"))
        .map(
            fields ->
                String.join(
                        " ",
                        fields[1],
                        fields[2] + ":" + fields[3],
                        fields[4],
                        fields[5],
                        String.join(" ", Arrays.asList(fields).subList(11, fields.length)))
                    .strip())
        .collect(Collectors.joining(" | "));
  }

  /** A record with its tags in order, since formats store them in their own. */
  static String normal(String record) {
    String[] fields = record.split("\t");
    assertThat(fields).as(record).hasSizeGreaterThan(10);
    Arrays.sort(fields, 11, fields.length);
    return String.join("\t", fields);
  }
}
