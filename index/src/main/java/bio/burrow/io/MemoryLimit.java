package bio.burrow.io;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/**
 * The memory that the whole process may take.
 *
 * @param given whether the user set it, or else the machine
 */
public record MemoryLimit(long bytes, boolean given) {
  public static final MemoryLimit NONE = new MemoryLimit(Long.MAX_VALUE, false);

  /** The JVM itself, its young generation and the buffers of the files. */
  private static final long RUNTIME_BYTES = 180L << 20;

  /** What ulimit -v leaves beside the JVM and its heap, as the launcher has worked it out. */
  private static final long ADDRESSES =
      Long.getLong("burrow.addresses", Long.MAX_VALUE - RUNTIME_BYTES);

  /** Most of the machine's memory, or less where a cgroup or ulimit -v says so. */
  public static MemoryLimit ofMachine() {
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return new MemoryLimit(Math.min(total / 10 * 9, ADDRESSES + RUNTIME_BYTES), false);
  }

  /** Refuses a file that cannot be mapped. */
  public static void requireAddresses(long bytes, Object file) throws FileException {
    if (bytes > ADDRESSES) {
      throw new FileException(
          file,
          "has "
              + Sizes.atLeast(bytes)
              + ", and ulimit -v leaves room for "
              + Sizes.atMost(ADDRESSES));
    }
  }

  /** What is left for a job's own data. */
  public long forData() {
    return bytes - RUNTIME_BYTES;
  }

  /** Refuses a job whose data does not fit, and says how much it takes. */
  public void require(long dataBytes, Object file, String job) throws FileException {
    if (dataBytes > forData()) {
      String need = job + " needs " + Sizes.atLeast(dataBytes + RUNTIME_BYTES) + " of memory, and ";
      throw new FileException(
          file,
          given
              ? need + "--memory allows " + Sizes.atMost(bytes)
              : need + "this machine, its cgroup or ulimit -v can spare " + Sizes.atMost(bytes));
    }
  }
}
