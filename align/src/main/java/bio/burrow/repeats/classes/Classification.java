package bio.burrow.repeats.classes;

import bio.burrow.repeats.motifs.Domain;
import java.util.Set;

/**
 * What a family is.
 *
 * @param kind its class, as RepeatMasker spells them
 * @param evidence what gave it that class, or else what put it in the mask
 * @param isMasked whether it is hidden from a gene finder
 */
public record Classification(String kind, String evidence, boolean isMasked) {
  static final String UNKNOWN = "Unknown";
  static final String GENE = "Gene";
  static final String RRNA = "rRNA";
  static final String TRNA = "tRNA";
  static final String SIMPLE = "Simple_repeat";
  static final String SATELLITE = "Satellite";

  /** The classes of the host's own genes, also as libraries have them. */
  private static final Set<String> HOST =
      Set.of(GENE, RRNA, TRNA, "RNA", "snRNA", "snoRNA", "scRNA", "srpRNA");

  static Classification of(String kind, String evidence) {
    return new Classification(kind, evidence, !HOST.contains(Domain.orderOf(kind)));
  }

  /** Whether its relatives and its other parts may take its class. */
  boolean isTransposon() {
    return Set.of("LTR", "LINE", "SINE", "DNA", "RC").contains(Domain.orderOf(kind));
  }
}
