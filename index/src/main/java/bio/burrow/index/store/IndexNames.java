package bio.burrow.index.store;

import bio.burrow.io.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that the name of a genome stands for. */
public final class IndexNames {
  /** What Burrow and bwa add to a prefix. */
  private static final Pattern ENDING =
      Pattern.compile("((\\.64)?\\.pac)?\\.burrow$|(\\.64)?\\.pac$");

  private IndexNames() {}

  /** The name itself, or the prefix of the one index in a folder that is no prefix too. */
  public static Path outOfFolder(Path named) throws IOException {
    if (!Files.isDirectory(named)
        || Files.exists(Path.of(named + IndexFinder.SUFFIX))
        || BwaFiles.at(named).isPresent()) {
      return named;
    }
    List<Path> prefixes;
    try (Stream<Path> files = Files.list(named)) {
      prefixes =
          files
              .filter(file -> !prefixOf(file).equals(file))
              .map(IndexNames::prefixOf)
              .distinct()
              .sorted()
              .toList();
    } catch (IOException e) {
      throw FileException.of(named, "cannot read", e);
    }
    if (prefixes.size() != 1) {
      throw new FileException(
          named,
          prefixes.isEmpty()
              ? "is a folder with no index in it; name the FASTA"
              : "is a folder with several indexes; name one of " + prefixes);
    }
    return prefixes.getFirst();
  }

  /** Every file that a name may stand for or bring along, whether it exists or not. */
  public static List<Path> filesOf(Path given) throws IOException {
    Path named = outOfFolder(given);
    List<Path> files = new ArrayList<>(List.of(named, Path.of(named + IndexFinder.SUFFIX)));
    fastaOf(named).ifPresent(files::add);
    files.add(Path.of(prefixOf(named) + IndexFinder.SUFFIX + IndexFinder.CONVERTED_SUFFIX));
    files.addAll(altListsOf(named));
    BwaFiles.at(named).ifPresent(pac -> files.addAll(BwaFiles.all(pac)));
    return files;
  }

  /** The FASTA that a name means, if it is there. */
  public static Optional<Path> fastaOf(Path named) throws IOException {
    return Optional.of(prefixOf(outOfFolder(named))).filter(Files::isRegularFile);
  }

  /** Where a list of ALT contigs may be, the first choice first. */
  static List<Path> altListsOf(Path named) throws IOException {
    Path prefix = prefixOf(outOfFolder(named));
    return List.of(Path.of(prefix + ".64.alt"), Path.of(prefix + ".alt"));
  }

  private static Path prefixOf(Path file) {
    return Path.of(ENDING.matcher(file.toString()).replaceFirst(""));
  }
}
