package bio.burrow.stats;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.Text;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the LZ77 factors that do not overlap their sources, from sorted suffixes (after Crochemore
 * and Tischler 2011). In an LCP interval of depth d whose least position is m, position p can copy
 * min(d, p - m) bases. Toward the root d falls and p - m grows, so p waits in a heap until they
 * cross. Time is O(n log n), and only tandem arrays make a heap large.
 *
 * <p>A copy ends no earlier than that of the position before, so 2n bits hold all the lengths.
 */
final class LzFactors {
  /** A leftist heap, the greatest position on top. */
  private static final class Waiting {
    final long position;
    @Nullable Waiting left;
    @Nullable Waiting right;
    int rank = 1;

    Waiting(long position) {
      this.position = position;
    }
  }

  /** Some neighbouring suffixes, which share {@code lcp} bases with those before them. */
  private static final class Group {
    final int lcp;
    long least;
    @Nullable Waiting waiting;

    Group(int lcp, long position) {
      this.lcp = lcp;
      least = position;
      waiting = new Waiting(position);
    }
  }

  private final Stretches stretches;
  private final MemorySegment bits;
  private final List<Group> stack = new ArrayList<>();

  LzFactors(Text text, Arena arena) {
    stretches = text.stretches();
    bits = Words.allocate(arena, 2 * text.length() / Long.SIZE + 1);
  }

  void add(long position, int lcp) {
    mergeFrom(lcp);
    stack.add(new Group(lcp, position));
  }

  long finish() {
    mergeFrom(0);
    settle(stack.getFirst(), 0, 0);
    long factors = 0;
    long bit = -1;
    for (int stretch = 0; stretch < stretches.count(); stretch++) {
      long factorStart = stretches.start(stretch);
      for (long at = factorStart, end = stretches.end(stretch); at < end; at++) {
        do {
          bit++;
        } while ((Words.get(bits, bit >>> 6) >>> bit & 1) == 0);
        if (at == factorStart) {
          factors++;
          factorStart += Math.max(1, bit - 2 * at);
        }
      }
    }
    return factors;
  }

  private void mergeFrom(int depth) {
    while (stack.size() > 1 && stack.getLast().lcp >= depth) {
      Group later = stack.removeLast();
      Group earlier = stack.getLast();
      long least = Math.min(earlier.least, later.least);
      settle(earlier, least, later.lcp);
      settle(later, least, later.lcp);
      earlier.least = least;
      earlier.waiting = meld(earlier.waiting, later.waiting);
    }
  }

  /** Records the positions that can gain nothing above a parent with this least position. */
  private void settle(Group group, long least, int depth) {
    for (Waiting top = group.waiting;
        top != null && top.position - least >= depth;
        top = group.waiting) {
      long bit = 2 * top.position + Math.max(depth, top.position - group.least);
      Words.set(bits, bit >>> 6, Words.get(bits, bit >>> 6) | 1L << bit);
      group.waiting = meld(top.left, top.right);
    }
  }

  private static @Nullable Waiting meld(@Nullable Waiting one, @Nullable Waiting other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    Waiting top = one.position > other.position ? one : other;
    Waiting rest = meld(top.right, top == one ? other : one);
    boolean goesLeft = rankOf(rest) > rankOf(top.left);
    top.right = goesLeft ? top.left : rest;
    top.left = goesLeft ? rest : top.left;
    top.rank = rankOf(top.right) + 1;
    return top;
  }

  private static int rankOf(@Nullable Waiting heap) {
    return heap == null ? 0 : heap.rank;
  }
}
