package bio.burrow.index.store;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.FastaParser;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the list of ALT contigs that bwa keeps beside a reference: SAM, or a name on each line. */
public final class AltFile {
  private AltFile() {}

  /** The ALT contigs of a genome, which the user named by a FASTA, a prefix or an index file. */
  public static AltContigs of(Path named, Reference reference, Observer observer)
      throws IOException {
    String prefix = named.toString().replaceFirst("((\\.64)?\\.pac)?\\.burrow$", "");
    for (String suffix : List.of(".64.alt", ".alt")) {
      Path file = Path.of(prefix + suffix);
      if (Files.exists(file)) {
        AltContigs alts = read(file, reference);
        observer.note("read " + alts.count() + " ALT contigs from " + file);
        if (alts.isEmpty()) {
          observer.warn(file + " names no contig of this reference");
        }
        return alts;
      }
    }
    if (reference.contigs().stream().anyMatch(contig -> contig.name().endsWith("_alt"))) {
      observer.warn(
          "some contigs are named _alt, but there is no "
              + prefix
              + ".alt; reads that match them as well as the primary assembly get MAPQ 0");
    }
    return AltContigs.NONE;
  }

  private static AltContigs read(Path file, Reference reference) throws IOException {
    Set<String> names = new HashSet<>();
    try (ByteSource source = ByteSource.open(file);
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(source.asStream(), StandardCharsets.UTF_8))) {
      for (String line; (line = lines.readLine()) != null; ) {
        names.add(FastaParser.nameOf(line.replace("\uFEFF", "")));
      }
    }
    BitSet listed = new BitSet();
    for (int contig = 0; contig < reference.contigs().size(); contig++) {
      listed.set(contig, names.contains(reference.contigs().get(contig).name()));
    }
    return new AltContigs(listed);
  }
}
