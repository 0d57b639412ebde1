package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;

/**
 * A point of a tract from which a copy is read on. Going left, it reads the other strand.
 *
 * @param position of the first base that is read
 * @param step 1 or -1
 */
public record Site(int position, int step) {
  public int code(Tract tract, int offset) {
    int code = tract.code(position + step * offset);
    return step > 0 || code == Bases.OTHER ? code : 3 - code;
  }

  /** The 32 bases from an offset on. */
  public long window(Tract tract, int offset) {
    return step > 0
        ? tract.window(position + offset)
        : Bases.reverseComplement(tract.window(position - offset - Bases.PER_WORD + 1));
  }

  public Site ahead(int bases) {
    return new Site(position + step * bases, step);
  }

  /** The same point, facing the other way. */
  public Site turned() {
    return new Site(position - step, -step);
  }
}
