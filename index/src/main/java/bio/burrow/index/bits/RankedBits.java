package bio.burrow.index.bits;

/** A fixed sequence of bits that can count its ones. */
public interface RankedBits {
  boolean get(long index);

  /** The ones before {@code index}, which may be the length. */
  long rank(long index);
}
