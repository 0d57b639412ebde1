package bio.burrow.io.sort;

import bio.burrow.io.ScratchFile;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.io.FastBufferedInputStream;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * An external merge sort of rows of longs, in O(n log runs) time and bounded memory. Each full
 * buffer is sorted and spilled as the differences from row to row, which take a byte or two each.
 */
public final class RowSorter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 13;
  private static final int FEWEST_ROWS = 1 << 12;

  /** Takes each row, in an array that is used again. */
  public interface Sink {
    void accept(long[] row) throws IOException;
  }

  /** Fills an array with its next row, or returns false. */
  private interface Run {
    boolean next(long[] row) throws IOException;
  }

  private final int capacity;
  private final int threads;
  private final long[][] columns;
  private final ScratchFile file;

  /** Where each run starts and ends in the file. */
  private final List<long[]> spilled = new ArrayList<>();

  private int size;

  public RowSorter(int width, long bytes, Path folder, int threads) throws IOException {
    this.threads = threads;
    // Columns that double leave as much again behind, until the heap is collected.
    capacity = Math.clamp(bytes / 2 / width / Long.BYTES, FEWEST_ROWS, 1 << 30);
    columns = new long[width][0];
    file = new ScratchFile(folder);
  }

  /** Adds the rows that lie one after the other in a list. */
  public void addAll(LongArrayList rows) throws IOException {
    for (int at = 0; at < rows.size(); size++) {
      makeRoom();
      for (long[] column : columns) {
        column[size] = rows.getLong(at++);
      }
    }
  }

  /** Hands all rows over, by their first column, then their second, and so on, and forgets them. */
  public void drain(Sink sink) throws IOException {
    forEach(sink);
    clear();
  }

  /** Frees the memory of the rows. */
  public void clear() {
    Arrays.fill(columns, LongArrays.EMPTY_ARRAY);
    spilled.clear();
    size = 0;
  }

  /** Hands them over in the same order, and keeps them. */
  public void forEach(Sink sink) throws IOException {
    List<Run> runs = new ArrayList<>();
    spilled.forEach(bounds -> runs.add(reread(bounds[0], bounds[1])));
    runs.add(sorted());
    long[][] heads = new long[runs.size()][columns.length];
    IntHeapPriorityQueue next =
        new IntHeapPriorityQueue((one, other) -> Arrays.compare(heads[one], heads[other]));
    for (int run = 0; run < runs.size(); run++) {
      if (runs.get(run).next(heads[run])) {
        next.enqueue(run);
      }
    }
    while (!next.isEmpty()) {
      int run = next.firstInt();
      sink.accept(heads[run]);
      if (runs.get(run).next(heads[run])) {
        next.changed();
      } else {
        next.dequeueInt();
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void makeRoom() throws IOException {
    if (size == capacity) {
      spill();
    } else if (size == columns[0].length) {
      Arrays.setAll(
          columns, i -> Arrays.copyOf(columns[i], Math.clamp(2L * size, FEWEST_ROWS, capacity)));
    }
  }

  private Run sorted() {
    ColumnSort.sort(columns, size, threads);
    PrimitiveIterator.OfInt places = IntStream.range(0, size).iterator();
    return row -> {
      if (!places.hasNext()) {
        return false;
      }
      int place = places.nextInt();
      Arrays.setAll(row, i -> columns[i][place]);
      return true;
    };
  }

  private void spill() throws IOException {
    long start = file.length();
    OutputStream out = new FastBufferedOutputStream(file, 1 << 16);
    ColumnSort.sort(columns, size, threads);
    for (int place = 0; place < size; place++) {
      for (long[] column : columns) {
        writeStep(column[place] - (place == 0 ? 0 : column[place - 1]), out);
      }
    }
    out.flush();
    size = 0;
    spilled.add(new long[] {start, file.length()});
  }

  private Run reread(long start, long end) {
    FastBufferedInputStream in = new FastBufferedInputStream(file.range(start, end), BUFFER_BYTES);
    return row -> {
      for (int i = 0; i < row.length; i++) {
        int first = in.read();
        if (first < 0) {
          return false;
        }
        row[i] += readStep(first, in);
      }
      return true;
    };
  }

  /** Seven bits a byte, with the sign lowest. */
  private static void writeStep(long step, OutputStream out) throws IOException {
    long bits = step << 1 ^ step >> 63;
    for (; bits >>> 7 != 0; bits >>>= 7) {
      out.write((int) bits | 0x80);
    }
    out.write((int) bits);
  }

  private static long readStep(int first, InputStream in) throws IOException {
    long bits = first & 0x7F;
    for (int shift = 7, last = first; last >= 0x80; shift += 7) {
      last = in.read();
      bits |= (last & 0x7FL) << shift;
    }
    return bits >>> 1 ^ -(bits & 1);
  }
}
