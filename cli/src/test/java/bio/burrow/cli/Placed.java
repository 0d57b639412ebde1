package bio.burrow.cli;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Aligns templates that are given as bases to a genome that is given as bases. */
final class Placed {
  private Placed() {}

  /** The primary record of each read, in order. A template has one read or two. */
  static List<SAMRecord> of(
      Path folder, String flags, List<String> contigs, List<List<String>> templates)
      throws IOException {
    Run run = run(folder, flags, contigs, templates);
    run.records();
    try (SamReader reader =
        SamReaderFactory.makeDefault()
            .open(
                SamInputResource.of(
                    new ByteArrayInputStream(run.out().getBytes(StandardCharsets.UTF_8))))) {
      return reader.iterator().stream()
          .filter(record -> !record.isSecondaryOrSupplementary())
          .toList();
    }
  }

  static Run run(Path folder, String flags, List<String> contigs, List<List<String>> templates)
      throws IOException {
    Path own = Files.createTempDirectory(folder, "run");
    StringBuilder reads = new StringBuilder();
    for (int i = 0; i < templates.size(); i++) {
      for (String bases : templates.get(i)) {
        reads.append("@r%d\n%s\n+\n%s\n".formatted(i, bases, "?".repeat(bases.length())));
      }
    }
    return Run.of(
        Stream.concat(
                Stream.of(
                    "align",
                    Files.writeString(own.resolve("ref.fa"), Genomes.fasta(contigs)),
                    Files.writeString(own.resolve("reads.fq"), reads),
                    "--phred33",
                    "--no-assay-check"),
                Stream.of(flags.split(" +")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  static String show(SAMRecord record) {
    return "%s %d %s:%d MAPQ %d %s"
        .formatted(
            record.getReadName(),
            record.getFlags(),
            record.getContig(),
            record.getAlignmentStart(),
            record.getMappingQuality(),
            record.getCigarString());
  }
}
