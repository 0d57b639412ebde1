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
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches a query's text rightwards against an index. Both texts hold both strands, so a match to
 * the left is one to the right from the mirrored position. One serves one thread.
 */
final class Extension {
  private static final int FEW_ROWS = 4;

  /**
   * In an interval of this many rows, those on the wrong strand are remembered, so that an array is
   * located once.
   */
  private static final int MANY_ROWS = 16;

  /** The halves of the reference's text. */
  enum Half {
    FORWARD,
    REVERSE,
    EITHER
  }

  /** The rows of the reverse complement of a match. */
  private record Rows(long first, long size, long length) {}

  private final FmIndex index;
  private final PackedBases forward;
  private final Stretches stretches;
  private final long textLength;
  private final Text query;
  private final List<Rows> narrowing = new ArrayList<>();
  private final RowRanges notForward = new RowRanges();
  private final RowRanges notReverse = new RowRanges();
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

      boolean mayGrow = rows.size <= FEW_ROWS && rows == narrowing.getLast();
      long best =
          locate(rows, from, mayGrow ? limit : rows.length, half, mayGrow ? FEW_ROWS : wanted);
      if (best > 0) {
        return best;
      }
    }
    return 0;
  }

  /**
   * Lists where the bases from a position on stand in the reference's text. It may leave out the
   * loci where so many bases before them match as well, whose rows lie together.
   */
  LongArrayList startsOf(long from, int length, int before) {
    starts.clear();
    Rows all = rowsOf(from, length);
    if (all != null) {
      Rows longer =
          all.size >= MANY_ROWS
                  && from >= before
                  && query.basesFrom(from - before) >= before + length
              ? rowsOf(from - before, before + length)
              : null;
      long end = all.first + all.size;
      queue(all.first, longer == null ? end : longer.first);
      queue(longer == null ? end : longer.first + longer.size, end);
      locator.run((interval, position) -> starts.add(textLength - position - length));
      starts.unstableSort(null);
    }
    return starts;
  }

  private @Nullable Rows rowsOf(long from, int length) {
    narrow(from, length, 0);
    return !narrowing.isEmpty() && narrowing.getLast().length == length
        ? narrowing.getLast()
        : null;
  }

  private void queue(long first, long end) {
    if (first < end) {
      locator.add(first, Math.toIntExact(end - first));
    }
  }

  /** How many bases agree from two positions of the reference's forward half, up to a limit. */
  long commonInReference(long one, long other, long limit) {
    return forward.commonPrefix(
        one,
        other,
        0,
        Math.min(limit, Math.min(stretches.basesFrom(one), stretches.basesFrom(other))));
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
    RowRanges wrong =
        rows.size < MANY_ROWS || half == Half.EITHER
            ? null
            : half == Half.FORWARD ? notForward : notReverse;
    for (long row = skip(wrong, rows.first);
        row < rows.first + rows.size && starts.size() < wanted;
        row = skip(wrong, row + 1)) {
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
      } else if (wrong != null) {
        wrong.add(row);
      }
    }
    return best;
  }

  private static long skip(@Nullable RowRanges rows, long row) {
    return rows == null ? row : rows.skip(row);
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
