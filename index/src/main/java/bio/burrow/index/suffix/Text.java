package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * What is sorted: stretches of bases. Each stretch is followed by a separator, a letter unlike any
 * other that sorts before A and before every later separator.
 */
public record Text(PackedBases bases, Stretches stretches, long length) {
  /**
   * The reference, then its reverse complement. With n as the reference's length, position p of the
   * reference is mirrored at 2n - 1 - p.
   */
  public static Text bothStrands(Reference reference, Arena arena) {
    long half = reference.length();
    PackedBases forward = reference.bases();
    MemorySegment words = Words.allocate(arena, PackedBases.wordsFor(2 * half));
    MemorySegment.copy(forward.words(), 0, words, 0, (half / Bases.PER_WORD + 1) * Long.BYTES);
    for (long index = half / Bases.PER_WORD; index * Bases.PER_WORD < 2 * half; index++) {
      long source = 2 * half - (index + 1) * Bases.PER_WORD;
      long window = source >= 0 ? forward.window(source) : forward.word(0) >>> -2 * source;
      long kept = Bases.firstBases(half - index * Bases.PER_WORD);
      long mirrored = Bases.reverseComplement(window);
      Words.set(words, index, Words.get(words, index) & kept | mirrored & ~kept);
    }
    return new Text(new PackedBases(words), reference.stretches().withMirror(2 * half), 2 * half);
  }

  /** The bases of a suffix before its separator. */
  public long basesFrom(long position) {
    return stretches.basesFrom(position);
  }

  /** How many bases two suffixes share, at most {@code limit}, given that they share some. */
  long commonPrefix(long first, long second, long known, long limit) {
    long end = Math.min(limit, Math.min(basesFrom(first), basesFrom(second)));
    return bases.commonPrefix(first, second, known, end);
  }

  /** Orders two suffixes that differ right after the {@code shared} bases that they share. */
  int compareAfter(long first, long second, long shared) {
    int firstLetter = basesFrom(first) == shared ? -1 : bases.code(first + shared);
    int secondLetter = basesFrom(second) == shared ? -1 : bases.code(second + shared);
    return firstLetter != secondLetter ? firstLetter - secondLetter : Long.compare(first, second);
  }
}
