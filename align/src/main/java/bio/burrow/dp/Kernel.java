package bio.burrow.dp;

/** Which code fills the matrices. Both give the same alignments. */
public enum Kernel {
  VECTOR,
  SCALAR;

  /** The vector kernel, unless this JVM was started without the Vector API. */
  public static Kernel fastest() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VECTOR : SCALAR;
  }
}
