package bio.burrow.search.genomes;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.FmIndex;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.suffix.Text;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Matches a query's text rightwards against an index. Both texts hold both strands, so a match to
 * the left is one to the right from the mirrored position. One serves one thread.
 */
final class Extension {
  private static final int FEW_ROWS = 4;

  /** Intervals of this many rows are remembered once they prove to be all on the wrong strand. */
  private static final int MANY_ROWS = 64;

  /** The halves of the reference's text. */
  enum Half {
    FORWARD,
    REVERSE,
    EITHER
  }

  /** The rows of the reverse complement of a match. */
  private record Rows(long first, long size, long length) {}

  private record Barren(long first, long size, Half half) {}

  private final FmIndex index;
  private final PackedBases forward;
  private final Stretches stretches;
  private final long textLength;
  private final Text query;
  private final List<Rows> narrowing = new ArrayList<>();
  private final Set<Barren> barren = new HashSet<>();
  private final BatchLocator locator;

  /** Where the last longest match starts in the reference's text. */
  final LongArrayList starts = new LongArrayList();

  Extension(GenomeIndex index, Stretches bothStrands, Text query) {
    this.index = index.fm();
    this.forward = index.reference().bases();
    this.textLength = 2 * index.reference().length();
    this.stretches = bothStrands;
    this.query = query;
    locator = new BatchLocator(this.index);
  }

  /**
   * The length of the longest match from a position into a half, up to a limit. It lists at least
   * {@code wanted} of its starts, or all that there are.
   */
  long longest(long from, long limit, Half half, int wanted) {
    narrow(from, limit, FEW_ROWS);
    starts.clear();
    for (Rows rows : narrowing.reversed()) {
      Barren key = new Barren(rows.first, rows.size, half);
      boolean mayGrow = rows.size <= FEW_ROWS && rows == narrowing.getLast();
      long best =
          rows.size >= MANY_ROWS && barren.contains(key)
              ? 0
              : locate(
                  rows, from, mayGrow ? limit : rows.length, half, mayGrow ? FEW_ROWS : wanted);
      if (best > 0) {
        return best;
      }
      if (rows.size >= MANY_ROWS) {
        barren.add(key);
      }
    }
    return 0;
  }

  /** Reports where the bases from a position on stand in the reference's text. */
  void forEachStart(long from, int length, LongConsumer sink) {
    narrow(from, length, 0);
    if (!narrowing.isEmpty() && narrowing.getLast().length == length) {
      locator.add(narrowing.getLast().first, Math.toIntExact(narrowing.getLast().size));
      locator.run((interval, position) -> sink.accept(textLength - position - length));
    }
  }

  /** How many bases agree from a position of the query and one of the reference, up to a limit. */
  long commonPrefix(long from, long start, long limit) {
    long end = Math.min(limit, Math.min(query.basesFrom(from), stretches.basesFrom(start)));
    for (long done = 0; done < end; done += Bases.PER_WORD) {
      long difference = query.bases().window(from + done) ^ window(start + done);
      if (difference != 0) {
        return Math.min(end, done + Long.numberOfLeadingZeros(difference) / 2);
      }
    }
    return end;
  }

  /**
   * Grows a match until it has so few rows, and keeps the longest match for each number of rows.
   */
  private void narrow(long from, long limit, int fewRows) {
    narrowing.clear();
    long first = 0;
    long size = index.rows();
    long length = 0;
    while (length < limit && (size > fewRows || length == 0)) {
      int base = 3 - query.bases().code(from + length);
      long nextFirst = index.stepLeft(base, first);
      long nextSize = index.stepLeft(base, first + size) - nextFirst;
      if (nextSize <= 0) {
        break;
      }
      if (nextSize < size && length > 0) {
        narrowing.add(new Rows(first, size, length));
      }
      first = nextFirst;
      size = nextSize;
      length++;
    }
    if (length > 0) {
      narrowing.add(new Rows(first, size, length));
    }
  }

  private long locate(Rows rows, long from, long limit, Half half, int wanted) {
    long best = 0;
    for (long row = rows.first; row < rows.first + rows.size && starts.size() < wanted; row++) {
      long start = textLength - index.locate(row) - rows.length;
      if (half == Half.EITHER || (half == Half.FORWARD) == (2 * start < textLength)) {
        long length = limit == rows.length ? limit : commonPrefix(from, start, limit);
        if (length > best) {
          best = length;
          starts.clear();
        }
        if (length == best) {
          starts.add(start);
        }
      }
    }
    return best;
  }

  private long window(long position) {
    if (2 * position < textLength) {
      return forward.window(position);
    }
    long source = textLength - position - Bases.PER_WORD;
    return Bases.reverseComplement(
        source >= 0 ? forward.window(source) : forward.word(0) >>> -2 * source);
  }
}
