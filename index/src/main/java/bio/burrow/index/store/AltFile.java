package bio.burrow.index.store;

import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.TextLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads the list of ALT contigs that bwa keeps beside a reference: SAM, or a name on each line.
 * Without one, their names tell.
 */
public final class AltFile {
  /** Room for the record of an ALT contig with its bases. */
  private static final int LONGEST_LINE = 16 << 20;

  private AltFile() {}

  /** The ALT contigs of a genome, which the user named by a FASTA, a prefix or an index file. */
  public static AltContigs of(Path named, Reference reference, Observer observer)
      throws IOException {
    for (Path file : IndexNames.altListsOf(named)) {
      if (Files.exists(file)) {
        AltContigs alts = read(file, reference);
        observer.note("read " + alts.count() + " ALT contigs from " + file);
        if (alts.isEmpty()) {
          observer.warn(file + " names no contig of this reference");
        }
        return alts;
      }
    }
    AltContigs alts = those(reference, name -> name.endsWith("_alt"));
    if (alts.isEmpty() || alts.count() == reference.contigs().size()) {
      return AltContigs.NONE;
    }
    observer.note(
        "read "
            + alts.count()
            + " ALT contigs from their names, which end in _alt; -j takes them as primary");
    return alts;
  }

  private static AltContigs read(Path file, Reference reference) throws IOException {
    Set<String> names = new HashSet<>();
    try (ByteSource source = ByteSource.open(file)) {
      for (TextLines lines = new TextLines(source, LONGEST_LINE); lines.advance(); ) {
        names.add(lines.firstWord(0));
      }
    }
    return those(reference, names::contains);
  }

  private static AltContigs those(Reference reference, Predicate<String> isAlt) {
    BitSet listed = new BitSet();
    for (int contig = 0; contig < reference.contigs().size(); contig++) {
      listed.set(contig, isAlt.test(reference.contigs().get(contig).name()));
    }
    return new AltContigs(listed);
  }
}
