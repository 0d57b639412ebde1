package bio.burrow.index;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexBuilder;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.Layout;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Seeded sequences for tests, with the worst cases of suffix sorting among them. */
public final class Genomes {
  private Genomes() {}

  public static String random(Random random, int length) {
    return random(random, length, "ACGT");
  }

  public static String random(Random random, int length, String letters) {
    StringBuilder bases = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> bases.append(letters.charAt(i)));
    return bases.toString();
  }

  public static String fibonacci(int length) {
    String shorter = "A";
    String word = "AC";
    while (word.length() < length) {
      String next = word + shorter;
      shorter = word;
      word = next;
    }
    return word.substring(0, length);
  }

  public static String thueMorse(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> Integer.bitCount(i) % 2 == 0 ? "A" : "T")
        .collect(Collectors.joining());
  }

  /** A few contigs made of random bases, runs, tandem arrays, copies and ambiguous letters. */
  public static List<String> awkward(Random random, int scale) {
    List<String> contigs = new ArrayList<>();
    String earlier = random(random, scale);
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      StringBuilder contig = new StringBuilder(random(random, 1));
      for (int pieces = random.nextInt(5); pieces > 0; pieces--) {
        int length = 1 + random.nextInt(scale);
        contig.append(
            switch (random.nextInt(9)) {
              case 0 -> random(random, 1).repeat(length);
              case 1 -> fibonacci(length);
              case 2 -> thueMorse(length);
              case 3 -> random(random, 1 + random.nextInt(7)).repeat(1 + length / 4);
              case 4 -> earlier;
              case 5 -> reverseComplement(earlier);
              case 6 -> random(random, 1 + random.nextInt(40), "NNNRAAT");
              case 7 -> "AACAGATCCGCTGGTT".repeat(1 + length / 16);
              default -> random(random, length);
            });
      }
      earlier = contig.substring(Math.max(0, contig.length() - 2 * scale));
      contigs.add(contig.toString());
    }
    return contigs;
  }

  public static String reverseComplement(String bases) {
    StringBuilder other = new StringBuilder();
    bases.chars().forEach(c -> other.append("NTGCA".charAt("ACGT".indexOf(c) + 1)));
    return other.reverse().toString();
  }

  /** The contigs are named c0, c1 and so on. */
  public static String fasta(List<String> contigs) {
    return IntStream.range(0, contigs.size())
        .mapToObj(i -> ">c" + i + "\n" + contigs.get(i) + "\n")
        .collect(Collectors.joining());
  }

  /** The text of both strands, with '$' wherever there is no base. */
  public static String bothStrands(List<String> contigs) {
    String forward = "N" + String.join("N", contigs) + "N";
    return (forward + reverseComplement(forward)).replaceAll("[^ACGT]", "\\$");
  }

  public static byte[] compress(String format, String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }

  public static ByteSource source(byte[] content) {
    return new ByteSource("test", content.length, () -> new ByteArrayInputStream(content));
  }

  public static Reference load(String fasta) throws IOException {
    try (ByteSource source = source(fasta.getBytes(StandardCharsets.UTF_8))) {
      return ReferenceLoader.load(source, Arena.ofAuto(), Observer.SILENT);
    }
  }

  /** An open index whose files are already deleted. */
  public static GenomeIndex index(List<String> contigs, Layout layout) throws IOException {
    Path fasta = Files.writeString(Files.createTempFile("burrow", ".fa"), fasta(contigs));
    Path file = Path.of(fasta + IndexFinder.SUFFIX);
    try {
      new IndexBuilder(layout, 2, MemoryLimit.ofMachine(), Observer.SILENT).build(fasta, file);
      return GenomeIndex.open(file);
    } finally {
      Files.delete(fasta);
      Files.deleteIfExists(file);
    }
  }
}
