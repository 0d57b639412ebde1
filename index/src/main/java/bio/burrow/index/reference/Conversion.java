package bio.burrow.index.reference;

/**
 * What bisulfite or the enzymes of EM-seq make of an unmethylated cytosine, as either strand shows
 * it.
 */
public enum Conversion {
  NONE('A', 'A', ""),
  C_TO_T('C', 'T', "CT"),
  G_TO_A('G', 'A', "GA");

  private final byte from;
  private final byte to;
  private final String label;

  Conversion(char from, char to, String label) {
    this.from = (byte) from;
    this.to = (byte) to;
    this.label = label;
  }

  /** The letter that it changes. */
  public byte from() {
    return from;
  }

  public byte to() {
    return to;
  }

  /** As Bismark names it. */
  public String label() {
    return label;
  }

  /** The same change, seen from the other strand. */
  public Conversion opposite() {
    return this == NONE ? NONE : this == C_TO_T ? G_TO_A : C_TO_T;
  }

  /** The letters with every cytosine converted. Without a conversion, they are the given array. */
  public byte[] applyTo(byte[] letters) {
    if (this == NONE) {
      return letters;
    }
    byte[] converted = new byte[letters.length];
    for (int i = 0; i < letters.length; i++) {
      converted[i] = letters[i] == from ? to : letters[i];
    }
    return converted;
  }
}
