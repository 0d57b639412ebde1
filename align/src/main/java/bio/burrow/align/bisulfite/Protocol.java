package bio.burrow.align.bisulfite;

import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import java.util.List;

/**
 * Which strands of the converted DNA a library reads first. The mate is always of the other kind.
 */
public enum Protocol {
  /** The original strands, which lack C. */
  DIRECTIONAL,
  /** Their complements, which lack G: post-bisulfite adapter tagging. */
  PBAT,
  /** Either. */
  NON_DIRECTIONAL;

  /**
   * The conversion of a template's first read. Where it may be either, the letter that the reads
   * lack tells.
   */
  Conversion ofFirst(List<Sequence> template) {
    if (this != NON_DIRECTIONAL) {
      return this == DIRECTIONAL ? Conversion.C_TO_T : Conversion.G_TO_A;
    }
    int lacking =
        lackOfC(template.getFirst()) - (template.size() > 1 ? lackOfC(template.getLast()) : 0);
    return lacking >= 0 ? Conversion.C_TO_T : Conversion.G_TO_A;
  }

  private static int lackOfC(Sequence read) {
    int surplus = 0;
    for (byte letter : read.bases()) {
      surplus += letter == 'G' ? 1 : letter == 'C' ? -1 : 0;
    }
    return surplus;
  }
}
