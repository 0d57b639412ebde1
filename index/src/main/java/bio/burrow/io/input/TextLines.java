package bio.burrow.io.input;

import bio.burrow.io.FileException;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;

/**
 * The lines of a text file, with any line ends, and with no blanks or byte-order mark around them.
 */
public final class TextLines {
  private final String file;
  private final InputStream in;
  private final int limit;
  private final ByteArrayList line = new ByteArrayList();
  private final byte[] block = new byte[1 << 13];
  private int next;
  private int filled;
  private long number;
  private int start;
  private int end;
  private boolean afterReturn;

  /** The limit is on the bytes of a line. */
  public TextLines(ByteSource source, int limit) throws IOException {
    source.refuseOtherEncodings();
    this.file = source.name();
    this.in = source.asStream();
    this.limit = limit;
  }

  /** Moves to the next line that is not blank, or returns false at the end of the file. */
  public boolean advance() throws IOException {
    while (readLine()) {
      end = Letters.trimEnd(line.elements(), 0, line.size());
      start =
          Letters.skipBlanks(
              line.elements(), FormatDetector.byteOrderMark(line.elements(), 0, end), end);
      if (start < end) {
        return true;
      }
    }
    return false;
  }

  /** That of the line in its file, from 1. */
  public long number() {
    return number;
  }

  public boolean startsWith(char letter) {
    return line.getByte(start) == letter;
  }

  public String text() throws FileException {
    return decode(start, end);
  }

  /** The first word after so many bytes. The rest of the line is not looked at. */
  public String firstWord(int skipped) throws FileException {
    int from = Letters.skipBlanks(line.elements(), start + skipped, end);
    return decode(from, Letters.wordEnd(line.elements(), from, end));
  }

  private String decode(int from, int to) throws FileException {
    try {
      return Utf8.decode(line.elements(), from, to);
    } catch (CharacterCodingException e) {
      throw new FileException(file, Utf8.refusal("line " + number));
    }
  }

  private boolean readLine() throws IOException {
    line.clear();
    number++;
    if (afterReturn && hasBytes() && block[next] == '\n') {
      next++;
    }
    while (hasBytes()) {
      int from = next;
      while (next < filled && !Letters.isLineEnd(block[next])) {
        next++;
      }
      if (next - from > limit - line.size()) {
        throw new FileException(
            file, "line " + number + " is longer than the limit of " + limit + " bytes");
      }
      line.addElements(line.size(), block, from, next - from);
      if (next < filled) {
        afterReturn = block[next++] == '\r';
        return true;
      }
    }
    return !line.isEmpty();
  }

  private boolean hasBytes() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, in.read(block));
    }
    return next < filled;
  }
}
