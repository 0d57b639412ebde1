package bio.burrow.index.work;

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

  /** Most of the machine's memory, or of the process's cgroup limit if that is less. */
  public static MemoryLimit ofMachine() {
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return new MemoryLimit(total / 10 * 9, false);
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
              : need + "this machine or its cgroup can spare " + Sizes.atMost(bytes));
    }
  }
}
