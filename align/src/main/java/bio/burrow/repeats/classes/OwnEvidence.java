package bio.burrow.repeats.classes;

import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.Structure;
import bio.burrow.repeats.motifs.Domain;
import bio.burrow.repeats.motifs.RnaGenes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Classes a family by what its consensus shows, after the key of Wicker and others (2007). */
final class OwnEvidence {
  /**
   * A consensus that is longer, and has a transposon's protein, is a duplication with a transposon
   * in it.
   */
  private static final int LONGEST_ELEMENT = 25_000;

  private static final String COPIA = "LTR/Copia";
  private static final int LONGEST_MITE = 800;
  private static final int LONGEST_SINE = 700;
  private static final int LONGEST_5S = 300;
  private static final int FEWEST_WHOLE = 3;

  /** It starts with TC and ends with CTRR, and lies between an A and a T. */
  private static final Pattern HELITRON =
      Pattern.compile(".{0,2}ATC.*CT[AG][AG]T.{0,2}|.{0,2}A[CT][CT]AG.*GAT.{0,2}");

  private OwnEvidence() {}

  static Optional<Classification> of(Family family) {
    if (family.libraryKind() != null) {
      return Optional.of(Classification.of(family.libraryKind(), "library"));
    }
    return ofRna(family.codes(), family.structure().tail() > 0)
        .or(() -> ofDomains(family))
        .or(() -> ofStructure(family));
  }

  static Optional<Classification> ofRna(byte[] codes, boolean hasTail) {
    if (RnaGenes.ribosomalWords(codes) >= (codes.length <= LONGEST_5S && !hasTail ? 1 : 2)) {
      return Optional.of(Classification.of(Classification.RRNA, "words of rRNA"));
    }
    boolean isTransfer =
        !hasTail && 3 * RnaGenes.TRANSFER_LENGTH * RnaGenes.cloverleaves(codes) >= codes.length;
    return isTransfer
        ? Optional.of(Classification.of(Classification.TRNA, "cloverleaf"))
        : Optional.empty();
  }

  private static Optional<Classification> ofDomains(Family family) {
    List<Domain> domains = family.domains();
    if (domains.isEmpty() || family.letters().length() > LONGEST_ELEMENT) {
      return Optional.empty();
    }
    String evidence =
        domains.stream()
            .map(Domain::name)
            .distinct()
            .collect(Collectors.joining("-", "domains ", ""));
    String order = majority(domains, Domain::order);
    if (order.isEmpty()) {
      return Optional.of(Classification.of(Classification.UNKNOWN, evidence + " of two classes"));
    }
    List<String> names = domains.stream().map(Domain::name).toList();
    String kind =
        majority(
            domains.stream().filter(domain -> !domain.kind().equals(order)).toList(), Domain::kind);
    if (order.equals("LTR") && names.containsAll(List.of("INT", "RT"))) {
      // Only Copia has its integrase first. Where that and the motifs disagree, neither stands.
      boolean isCopia = names.indexOf("INT") < names.indexOf("RT");
      kind = isCopia && kind.isEmpty() ? COPIA : isCopia == kind.equals(COPIA) ? kind : "";
    }
    return Optional.of(Classification.of(kind.isEmpty() ? order : kind, evidence));
  }

  /** What has two thirds of the score, or else nothing. */
  private static String majority(List<Domain> domains, Function<Domain, String> key) {
    int total = domains.stream().mapToInt(Domain::score).sum();
    return domains.stream()
        .collect(Collectors.groupingBy(key, Collectors.summingInt(Domain::score)))
        .entrySet()
        .stream()
        .filter(entry -> 3 * entry.getValue() >= 2 * total)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("");
  }

  private static Optional<Classification> ofStructure(Family family) {
    Structure structure = family.structure();
    String letters = family.letters();
    boolean hasLtrSite = structure.targetSite() >= 4 && structure.targetSite() <= 6;
    if (hasLtrSite && structure.terminalRepeat() > 0) {
      return Optional.of(Classification.of("LTR", "LTRs and target site"));
    }
    if (structure.invertedRepeat() > 0
        && (structure.targetSite() > 0 || family.wholeCopies() >= 2 * FEWEST_WHOLE)) {
      return Optional.of(
          Classification.of(
              letters.length() <= LONGEST_MITE ? "DNA/MITE" : "DNA", "inverted ends"));
    }
    if (hasLtrSite && letters.matches(".{0,2}TG.*CA.{0,2}")) {
      return Optional.of(Classification.of("LTR", "TG, CA and target site"));
    }
    return ofEnds(family);
  }

  private static Optional<Classification> ofEnds(Family family) {
    if (family.wholeCopies() < FEWEST_WHOLE) {
      return Optional.empty();
    }
    if (family.structure().tail() > 0
        && family.letters().length() <= LONGEST_SINE
        && RnaGenes.hasPromoter(family.codes())) {
      return Optional.of(Classification.of("SINE", "promoter and tail"));
    }
    return family.structure().targetSite() == 0
            && family.wholeCopies() >= 2 * FEWEST_WHOLE
            && HELITRON.matcher(family.letters()).matches()
        ? Optional.of(Classification.of("RC/Helitron", "TC and CTRR ends"))
        : Optional.empty();
  }
}
