package bio.burrow.index.suffix;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** A fixed array of ints off the heap. */
record Ints(MemorySegment memory) {
  static Ints allocate(Arena arena, long length) {
    return new Ints(arena.allocate(ValueLayout.JAVA_INT, length));
  }

  long length() {
    return memory.byteSize() / Integer.BYTES;
  }

  int get(long index) {
    return memory.getAtIndex(ValueLayout.JAVA_INT, index);
  }

  void set(long index, int value) {
    memory.setAtIndex(ValueLayout.JAVA_INT, index, value);
  }
}
