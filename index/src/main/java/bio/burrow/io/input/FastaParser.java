package bio.burrow.io.input;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Optional;

/** Streams a FASTA of any size to a handler, with no limit on the length of a line. */
public final class FastaParser {
  /** The longest header line. */
  public static final int MAX_HEADER_BYTES = 1 << 20;

  /** Takes the records as they come. */
  public interface Handler {
    /**
     * A record begins. The description is the rest of its header as the file has it, from the blank
     * on.
     */
    void begin(String name, byte[] description) throws IOException;

    /** More of the record's letters: all valid, none blank, in the case that the file has. */
    void letters(byte[] bytes, int from, int to) throws IOException;

    /** A line ends, maybe an empty one. */
    default void endLine() {}
  }

  private final ByteSource source;
  private final Observer observer;
  private final byte[] buffer = new byte[ByteSource.CHUNK_BYTES];
  private final ByteArrayList header = new ByteArrayList();
  private boolean inHeader;
  private boolean inComment;
  private boolean atLineStart = true;
  private long record;
  private String name = "";
  private long letters;

  public FastaParser(ByteSource source, Observer observer) {
    this.source = source;
    this.observer = observer;
  }

  public void parse(Handler handler) throws IOException {
    int length = read();
    Optional<String> otherKind = FormatDetector.otherKind(buffer, length);
    if (otherKind.isPresent()) {
      throw new FileException(source.name(), "is not FASTA but " + otherKind.get());
    }
    for (; length > 0; length = read()) {
      for (int at = 0; at < length; ) {
        at =
            inHeader || inComment
                ? readHeader(at, length, handler)
                : readLetters(at, length, handler);
      }
      observer.progress("reading", source.rawBytesRead(), source.size());
    }
    if (inHeader) {
      endHeader(handler);
    }
  }

  /** An error in the record that is being read. */
  public FileException fault(String problem) {
    return record == 0
        ? new FileException(source.name(), problem)
        : RecordFault.at(source.name(), record, name, problem);
  }

  private int read() throws IOException {
    try {
      return source.read(buffer, 0);
    } catch (ByteSource.BrokenData e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private int readHeader(int from, int limit, Handler handler) throws IOException {
    int at = from;
    while (at < limit && !Letters.isLineEnd(buffer[at])) {
      at++;
    }
    header.addElements(header.size(), buffer, from, at - from);
    if (header.size() > MAX_HEADER_BYTES) {
      throw fault("the header is longer than the limit of " + MAX_HEADER_BYTES + " bytes");
    }
    if (at < limit && inHeader) {
      endHeader(handler);
    }
    inComment &= at == limit;
    return at;
  }

  private void endHeader(Handler handler) throws IOException {
    byte[] line = header.elements();
    int end = Letters.trimEnd(line, 0, header.size());
    int start = Letters.skipBlanks(line, 0, end);
    int nameEnd = Letters.wordEnd(line, start, end);
    inHeader = false;
    try {
      name = Utf8.decode(line, start, nameEnd);
    } catch (CharacterCodingException e) {
      throw fault(Utf8.refusal("the name"));
    }
    handler.begin(name, Arrays.copyOfRange(line, nameEnd, end));
  }

  private int readLetters(int from, int limit, Handler handler) throws IOException {
    int at = from;
    while (record > 0 && at < limit && Letters.normalizeInGenome(buffer[at]) > 0) {
      at++;
    }
    if (at > from) {
      handler.letters(buffer, from, at);
      letters += at - from;
      atLineStart = false;
      return at;
    }
    if (Letters.isLineEnd(buffer[at])) {
      handler.endLine();
    }
    return at + readNonLetter(at, limit);
  }

  private int readNonLetter(int at, int limit) throws FileException {
    byte raw = buffer[at];
    if (Letters.isBlank(raw)) {
      atLineStart |= Letters.isLineEnd(raw);
      return 1;
    }
    if (atLineStart && raw == '>') {
      inHeader = true;
      header.clear();
      record++;
      name = "";
      letters = 0;
      return 1;
    }
    if (record == 0 && (raw == '#' || raw == ';')) {
      inComment = true;
      header.clear();
      return 1;
    }
    int mark = FormatDetector.byteOrderMark(buffer, at, limit);
    if (mark > 0) {
      return mark;
    }
    if (record == 0) {
      throw fault(
          raw == '@'
              ? "is FASTQ, not a FASTA reference; the reference comes first, then the reads"
              : "is not FASTA: it starts with " + Letters.describe(raw) + ", not '>'");
    }
    throw fault("at base " + (letters + 1) + ", " + Letters.notANucleotide(raw));
  }
}
