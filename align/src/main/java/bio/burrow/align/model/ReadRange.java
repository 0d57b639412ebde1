package bio.burrow.align.model;

/** Bases of a read, from 0 and half-open, along the read as it was sequenced. */
public record ReadRange(int from, int to) {
  public int length() {
    return to - from;
  }

  /** The same bases counted along one strand, or back again. */
  public ReadRange along(boolean reverse, int readLength) {
    return reverse ? new ReadRange(readLength - to, readLength - from) : this;
  }

  public int overlap(ReadRange other) {
    return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from));
  }

  /** Whether they share half of the shorter one, or more. */
  public boolean competesWith(ReadRange other) {
    return 2L * overlap(other) >= Math.min(length(), other.length());
  }
}
