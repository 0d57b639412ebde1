package bio.burrow.dp;

/** Which code fills the matrices. All choices give the same alignments. */
public enum Kernel {
  /**
   * The vector kernel where it pays. Until the JIT has compiled it, it is far slower than the
   * scalar one, so a small job never starts it. Nor does a JVM that lacks the Vector API.
   */
  AUTO,
  VECTOR,
  SCALAR;

  /** The width of this processor's vectors, or 0 in a JVM that lacks the Vector API. */
  public static int vectorBits() {
    return hasVectors() ? VectorBandKernel.bits() : 0;
  }

  static boolean hasVectors() {
    // The module need not be in the boot layer.
    return ClassLoader.getPlatformClassLoader()
            .getResource("jdk/incubator/vector/ShortVector.class")
        != null;
  }
}
