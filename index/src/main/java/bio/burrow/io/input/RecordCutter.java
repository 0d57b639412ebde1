package bio.burrow.io.input;

import bio.burrow.io.FileException;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each FASTQ or FASTA record of a stream starts and ends, and no more, since this is
 * the one step that cannot run in parallel. Lines may be wrapped, and blank lines mean nothing.
 * Qualities end when there are as many as bases, so a quality line may start with '@' or '+'.
 */
public final class RecordCutter implements Closeable {
  /** The longest record, in bases, unless another limit is given. */
  public static final int MAX_BASES = 2_000_000;

  /** The highest limit, which is that of an operation in a CIGAR of BAM. */
  public static final int MOST_BASES = (1 << 28) - 1;

  private static final int NEEDS_MORE = -1;

  private final ByteSource source;
  private final int maxBases;
  private byte[] buffer = {};
  private int start;
  private int limit;
  private boolean started;
  private boolean ended;
  private long records;

  // The record that is being cut.
  private int headerEnd;
  private int basesStart;
  private int basesEnd;
  private int baseCount;
  private int qualitiesStart;

  public RecordCutter(ByteSource source) {
    this(source, MAX_BASES);
  }

  public RecordCutter(ByteSource source, int maxBases) {
    this.source = source;
    this.maxBases = maxBases;
  }

  /** Why a record is refused for its length. */
  public static String tooLong(int maxBases) {
    return "is longer than the limit of "
        + maxBases
        + " bases"
        + (maxBases == MAX_BASES
            ? "; is this the reference? To align contigs, give -x intractg"
            : "");
  }

  /** Takes each record of a stream. */
  public interface Sink {
    void accept(Sequence record) throws IOException;
  }

  /** Cuts and parses a whole stream on one thread. */
  public static void forEach(ByteSource source, Sink sink) throws IOException {
    RecordCutter cutter = new RecordCutter(source);
    for (RecordBlock block = new RecordBlock(); cutter.cutInto(block); block.clear()) {
      sink.accept(block.parse(0));
    }
  }

  public ByteSource source() {
    return source;
  }

  /** How many records have been cut. */
  public long records() {
    return records;
  }

  /** Adds the next record to a block, or returns false at the end of the input. */
  public boolean cutInto(RecordBlock block) throws IOException {
    while (findRecordStart()) {
      int end = findRecordEnd();
      if (end != NEEDS_MORE) {
        if (block.size() == 0) {
          block.startAt(source.name(), records + 1);
        }
        block.add(buffer, start, basesStart, basesEnd, qualitiesStart, end);
        records++;
        start = end;
        return true;
      }
      if (ended) {
        throw fault("the file ends inside this record");
      }
      refill();
    }
    return false;
  }

  /** The name of the record that would be cut next, or null at the end of the input. */
  public @Nullable String nextName() throws IOException {
    while (findRecordStart()) {
      if (findHeaderEnd() < limit || ended) {
        return RecordBlock.looseName(buffer, start + 1, headerEnd);
      }
      refill();
    }
    return null;
  }

  @Override
  public void close() {
    source.close();
  }

  private boolean findRecordStart() throws IOException {
    while (true) {
      start = skipBlanks(start);
      headerEnd = start;
      if (limit - start < Long.BYTES && !ended) {
        refill();
      } else if (start == limit || buffer[start] == '@' || buffer[start] == '>') {
        return start < limit;
      } else {
        int mark = FormatDetector.byteOrderMark(buffer, start, limit);
        if (mark == 0) {
          throw fault(
              "a record must start with '@' or '>', not " + Letters.describe(buffer[start]));
        }
        start += mark;
      }
    }
  }

  private int findHeaderEnd() throws FileException {
    headerEnd = lineEnd(start);
    if (headerEnd - start > FastaParser.MAX_HEADER_BYTES) {
      throw fault(
          "the header is longer than the limit of " + FastaParser.MAX_HEADER_BYTES + " bytes");
    }
    return headerEnd;
  }

  private int findRecordEnd() throws FileException {
    findHeaderEnd();
    if (buffer[start] == '>') {
      qualitiesStart = -1;
      return findBases('>') < limit || ended ? basesEnd : NEEDS_MORE;
    }
    int plusLine = findBases('+');
    int plusLineEnd = lineEnd(plusLine);
    if (plusLine == limit || (plusLineEnd == limit && !ended)) {
      return NEEDS_MORE;
    }
    return findQualities(plusLineEnd);
  }

  /** Passes over lines of bases, and returns the start of the line that opens with the marker. */
  private int findBases(char marker) throws FileException {
    int at = skipBlanks(headerEnd);
    basesStart = at;
    basesEnd = at;
    baseCount = 0;
    while (at < limit && buffer[at] != marker) {
      if (buffer[at] == '@') {
        throw fault(marker == '+' ? "the '+' line is missing" : "FASTQ follows this FASTA record");
      }
      int end = lineEnd(at);
      basesEnd = trimEnd(at, end);
      baseCount += basesEnd - at;
      at = skipBlanks(end);
    }
    if (baseCount > maxBases) {
      throw fault(tooLong(maxBases));
    }
    return at;
  }

  private int findQualities(int from) throws FileException {
    if (baseCount == 0) {
      qualitiesStart = from;
      return from;
    }
    qualitiesStart = skipBlanks(from);
    // Nearly always one line as long as the bases. The parser checks what is leapt over here.
    int end = qualitiesStart + baseCount;
    boolean oneLine = baseCount == basesEnd - basesStart;
    if (oneLine && end + 1 < limit && buffer[end] == '\n' && buffer[end + 1] == '@') {
      return end;
    }
    return findQualitiesByLine();
  }

  private int findQualitiesByLine() throws FileException {
    int count = 0;
    for (int at = qualitiesStart; at < limit; ) {
      int end = lineEnd(at);
      if (end == limit && !ended) {
        return NEEDS_MORE;
      }
      int length = trimEnd(at, end) - at;
      if (count + length == baseCount) {
        return at + length;
      }
      if (count + length > baseCount) {
        boolean isNextHeader = buffer[at] == '@' && count > 0;
        throw countFault(isNextHeader ? count : count + length);
      }
      count += length;
      at = skipBlanks(end);
    }
    if (ended && count > 0 && Letters.isLineEnd(buffer[limit - 1])) {
      throw countFault(count);
    }
    return NEEDS_MORE;
  }

  private FileException countFault(int qualities) {
    return fault("has " + baseCount + " bases but " + qualities + " qualities");
  }

  /** The next CR or LF, or the limit. Tests eight bytes at a time for a control character. */
  private int lineEnd(int from) {
    int at = from;
    while (at + Long.BYTES <= limit) {
      long bytes = Long.reverseBytes(EightBytes.get(buffer, at));
      long controls = (bytes - EightBytes.ONES * ('\r' + 1)) & ~bytes & EightBytes.ONES * 0x80;
      if (controls == 0) {
        at += Long.BYTES;
      } else {
        at += Long.numberOfTrailingZeros(controls) / Byte.SIZE;
        if (Letters.isLineEnd(buffer[at])) {
          return at;
        }
        at++;
      }
    }
    while (at < limit && !Letters.isLineEnd(buffer[at])) {
      at++;
    }
    return at;
  }

  private int skipBlanks(int from) {
    return Letters.skipBlanks(buffer, from, limit);
  }

  private int trimEnd(int from, int to) {
    return Letters.trimEnd(buffer, from, to);
  }

  private void refill() throws IOException {
    // It bounds the buffer, whatever a record is padded with.
    int maxBytes = Math.max(8 * MAX_BASES, 3 * maxBases);
    if (limit - start > maxBytes) {
      throw fault("is longer than the limit of " + maxBytes + " bytes");
    }
    System.arraycopy(buffer, start, buffer, 0, limit - start);
    limit -= start;
    headerEnd -= start;
    start = 0;
    try {
      // A record is scanned anew after each refill, so what is held of a long one is doubled.
      int wanted = limit > 2 * ByteSource.CHUNK_BYTES ? Math.min(2 * limit, maxBytes) : 0;
      do {
        buffer = ByteArrays.grow(buffer, limit + source.nextLength() + Long.BYTES);
        int length = source.read(buffer, limit);
        limit += length;
        ended = length == 0;
      } while (!ended && limit < wanted);
    } catch (ByteSource.BrokenData e) {
      throw fault(String.valueOf(e.getMessage()));
    }
    if (!started) {
      started = true;
      Optional<String> otherKind = FormatDetector.otherKind(buffer, limit);
      if (otherKind.isPresent()) {
        throw new FileException(source.name(), "is not FASTQ or FASTA but " + otherKind.get());
      }
    }
  }

  private FileException fault(String problem) {
    String name = RecordBlock.looseName(buffer, start + 1, headerEnd);
    return RecordFault.at(source.name(), records + 1, name, problem);
  }
}
