package bio.burrow.index.store;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * Nearly every look at an index is at another page, so large pages spare a walk of the page table
 * each time. On file systems that allow it, Linux caches a file in huge pages if it was written in
 * whole ones, or is read through a mapping that asks for them.
 */
final class HugePages {
  static final int BYTES = 2 << 20;

  /** On a smaller mapping they would not win back the time that linking the call takes. */
  private static final long LEAST_WORTHWHILE_BYTES = 64L << 20;

  private static final int MADV_HUGEPAGE = 14;

  private HugePages() {}

  /** Asks for them, and returns whether the system took note. Nothing depends on that but speed. */
  @SuppressWarnings("restricted") // The call changes no byte, and is made only where it is enabled.
  static boolean askFor(MemorySegment mapping) {
    if (mapping.byteSize() < LEAST_WORTHWHILE_BYTES
        || !"Linux".equals(System.getProperty("os.name"))
        || !HugePages.class.getModule().isNativeAccessEnabled()) {
      return false;
    }
    try {
      Linker linker = Linker.nativeLinker();
      MethodHandle madvise =
          linker.downcallHandle(
              linker.defaultLookup().findOrThrow("madvise"),
              FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_LONG, JAVA_INT));
      return (int) madvise.invokeExact(mapping, mapping.byteSize(), MADV_HUGEPAGE) == 0;
    } catch (Throwable unavailable) {
      return false;
    }
  }
}
