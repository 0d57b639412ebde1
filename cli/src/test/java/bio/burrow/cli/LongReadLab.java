package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligns made-up long reads to a made-up genome, and gives the rows of PAF. */
final class LongReadLab {
  /** A row of PAF. */
  record Row(
      String read,
      int from,
      int to,
      boolean reverse,
      String contig,
      int start,
      int end,
      int quality,
      String cigar) {
    static Row of(String line) {
      String[] fields = line.split("\t");
      return new Row(
          fields[0],
          Integer.parseInt(fields[2]),
          Integer.parseInt(fields[3]),
          fields[4].equals("-"),
          fields[5],
          Integer.parseInt(fields[7]),
          Integer.parseInt(fields[8]),
          Integer.parseInt(fields[11]),
          fields[15].substring("cg:Z:".length()));
    }

    /** By how much each gap of 30 bases or more makes the read longer. */
    List<Integer> longGaps() {
      return Pattern.compile("(\\d+)([ID])")
          .matcher(cigar)
          .results()
          .map(gap -> Integer.parseInt(gap.group(1)) * (gap.group(2).equals("I") ? 1 : -1))
          .filter(length -> Math.abs(length) >= 30)
          .toList();
    }
  }

  private final Path folder;
  final Path genome;

  LongReadLab(Path folder, List<String> contigs) throws IOException {
    this.folder = folder;
    genome =
        file(
            IntStream.range(0, contigs.size())
                .mapToObj(i -> ">c" + i + "\n" + contigs.get(i) + "\n")
                .collect(Collectors.joining()));
  }

  /** A third each of substitutions, insertions and deletions. */
  static String noisy(Random random, String bases, double rate) {
    StringBuilder read = new StringBuilder();
    for (char base : bases.toCharArray()) {
      int fate = random.nextDouble() < rate ? random.nextInt(3) : -1;
      String other = Genomes.random(random, 1, "ACGT".replace(String.valueOf(base), ""));
      read.append(
          fate < 0 ? String.valueOf(base) : fate == 0 ? "" : fate == 1 ? other : base + other);
    }
    return read.toString();
  }

  Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "long", ".txt"), text);
  }

  Run align(String options, Path reads) {
    return Run.of(
        Stream.concat(Stream.of(("align " + options).split(" ")), Stream.of(genome, reads))
            .toArray());
  }

  /** The rows of each read, in order along it. */
  List<List<Row>> rows(String preset, List<String> reads) throws IOException {
    String fasta =
        IntStream.range(0, reads.size())
            .mapToObj(i -> ">" + i + "\n" + reads.get(i) + "\n")
            .collect(Collectors.joining());
    List<Row> rows =
        align("--format paf -x " + preset, file(fasta))
            .out()
            .lines()
            .map(Row::of)
            .sorted(Comparator.comparingInt(Row::from))
            .toList();
    return IntStream.range(0, reads.size())
        .mapToObj(i -> rows.stream().filter(row -> row.read().equals("" + i)).toList())
        .toList();
  }

  List<Row> rows(String preset, String read) throws IOException {
    return rows(preset, List.of(read)).getFirst();
  }
}
