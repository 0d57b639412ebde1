package bio.burrow.align.report;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Conversion;

/**
 * What a converted read says of the cytosines that it covers.
 *
 * @param genome the conversion as the forward strand shows it
 * @param calls for each base of the read that is not clipped, as in Bismark's XM (Krueger and
 *     Andrews 2011)
 */
public record Methylation(Conversion genome, String calls) {
  /** What follows a cytosine on its own strand. H is any base but G. */
  public enum Context {
    CPG('z'),
    CHG('x'),
    CHH('h'),
    UNKNOWN('u');

    private final char letter;

    Context(char letter) {
      this.letter = letter;
    }

    /** Takes the codes of the next two bases, and the code that is G on the cytosine's strand. */
    public static Context of(int next, int nextButOne, int guanine) {
      if (next == guanine) {
        return CPG;
      }
      if (next == Bases.OTHER || nextButOne == Bases.OTHER) {
        return UNKNOWN;
      }
      return nextButOne == guanine ? CHG : CHH;
    }

    /** Its letter among the calls. */
    public char call(boolean methylated) {
      return methylated ? Character.toUpperCase(letter) : letter;
    }
  }

  /** The call for a base that faces no cytosine, or is neither of its two forms. */
  public static final char NO_CALL = '.';
}
