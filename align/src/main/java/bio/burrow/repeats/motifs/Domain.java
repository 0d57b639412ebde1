package bio.burrow.repeats.motifs;

/**
 * A conserved part of a transposon's protein, found in some bases.
 *
 * @param name such as RT or INT
 * @param kind the class that its motif is of
 * @param start of the codons that align, along the forward strand
 */
public record Domain(String name, String kind, int start, int end, boolean reverse, int score) {
  /** Such as LTR, of LTR/Copia. */
  public String order() {
    return orderOf(kind);
  }

  public static String orderOf(String kind) {
    return kind.split("/", 2)[0];
  }

  boolean overlaps(Domain other) {
    return 2 * (Math.min(end, other.end) - Math.max(start, other.start))
        > Math.min(end - start, other.end - other.start);
  }
}
