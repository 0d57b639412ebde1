package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Aligns made-to-order reads to a made-to-order genome, whose contigs are c0, c1 and so on. */
record Trial(Path folder) {
  Run align(String options, List<String> contigs, String reads) throws IOException {
    Path genome =
        Files.writeString(Files.createTempFile(folder, "ref", ".fa"), Genomes.fasta(contigs));
    Path file = Files.writeString(Files.createTempFile(folder, "reads", ".fq"), reads);
    Stream<String> words = Stream.of(("align " + options).strip().split(" "));
    Run run = Run.of(Stream.concat(words, Stream.of(genome, file)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  /** The records of one read, as {@link Lab#show} has them. */
  String single(String options, List<String> contigs, String bases) throws IOException {
    return Lab.show(align(options, contigs, read("r", bases)).records());
  }

  /** A read whose bases all have quality 40. */
  static String read(String name, String bases) {
    return "@" + name + "\n" + bases + "\n+\n" + "I".repeat(bases.length()) + "\n";
  }

  /** The two ends of a fragment, 100 bases each and interleaved. */
  static String pair(String name, String fragment) {
    return read(name, fragment.substring(0, 100))
        + read(name, reverseComplement(fragment).substring(0, 100));
  }
}
