package bio.burrow.sam.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that hold records. */
public enum SamFormat {
  SAM,
  BAM,
  CRAM,
  /** It has no header, and is never sorted. */
  PAF;

  /** A random or numbered last part of a name, as mktemp makes, says nothing of a format. */
  private static final Pattern ENDING = Pattern.compile("\\.([a-z]{2,5}[0-9]?)$");

  private static final Set<String> OF_PLAIN_FILES =
      Set.of("sam", "txt", "out", "dat", "tmp", "temp");

  /**
   * The format that a name asks for: SAM if it has no ending, and nothing if its ending is not
   * known.
   */
  public static Optional<SamFormat> of(Path file) {
    Matcher found = ENDING.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    String ending = found.find() ? found.group(1) : "sam";
    return switch (ending) {
      case "bam" -> Optional.of(BAM);
      case "cram" -> Optional.of(CRAM);
      case "paf" -> Optional.of(PAF);
      default -> Optional.of(SAM).filter(text -> OF_PLAIN_FILES.contains(ending));
    };
  }
}
