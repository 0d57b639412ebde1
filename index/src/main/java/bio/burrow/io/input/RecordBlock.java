package bio.burrow.io.input;

import bio.burrow.io.FileException;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The text of some consecutive records. A {@link RecordCutter} fills it on one thread, and any
 * other thread can then do the slower work of checking and decoding them.
 */
public final class RecordBlock {
  private static final byte[] NO_QUALITIES = {};
  private static final int PHRED_OFFSET = 33;
  private static final int MAX_PHRED = '~' - PHRED_OFFSET;

  // Where the parts of a record lie in the text. FASTA has no qualities, which start at -1.
  private static final int HEADER = 0;
  private static final int BASES = 1;
  private static final int BASES_END = 2;
  private static final int QUALITIES = 3;
  private static final int END = 4;
  private static final int MARKS = 5;

  private String file = "";
  private long firstRecord;
  private byte[] text = {};
  private int textLength;
  private int[] marks = {};
  private int size;

  public int size() {
    return size;
  }

  public int textLength() {
    return textLength;
  }

  public void clear() {
    size = 0;
    textLength = 0;
  }

  /** Checks and decodes a record. */
  public Sequence parse(int index) throws FileException {
    byte[] bases = bases(index);
    boolean isFasta = mark(index, QUALITIES) < 0;
    return new Sequence(
        checkedName(index), bases, isFasta ? NO_QUALITIES : qualities(index, bases.length));
  }

  /** An error in a record of this block. */
  public FileException fault(int index, String problem) {
    return RecordFault.at(file, firstRecord + index, name(index), problem);
  }

  /** A record's file, number and name, for a message. */
  public String describe(int index) {
    return file + ", " + RecordFault.label(firstRecord + index, name(index));
  }

  /** Says where the first record comes from. */
  void startAt(String sourceFile, long record) {
    file = sourceFile;
    firstRecord = record;
  }

  /** Copies a record, given where its parts lie in {@code from}. */
  void add(byte[] from, int start, int bases, int basesEnd, int qualities, int end) {
    text = ByteArrays.grow(text, textLength + end - start);
    marks = IntArrays.grow(marks, (size + 1) * MARKS);
    System.arraycopy(from, start, text, textLength, end - start);
    int shift = textLength - start;
    int at = size++ * MARKS;
    marks[at + HEADER] = start + 1 + shift;
    marks[at + BASES] = bases + shift;
    marks[at + BASES_END] = basesEnd + shift;
    marks[at + QUALITIES] = qualities < 0 ? -1 : qualities + shift;
    marks[at + END] = end + shift;
    textLength = end + shift;
  }

  /**
   * The first word of a header, to show or to compare. It is unchecked, so it goes into no file.
   */
  static String looseName(byte[] bytes, int from, int to) {
    int start = Letters.skipBlanks(bytes, from, to);
    int end = Letters.wordEnd(bytes, start + EightBytes.printableRun(bytes, start, to), to);
    return new String(bytes, start, end - start, StandardCharsets.UTF_8);
  }

  /** What follows the name in a record's header, one char for each byte. */
  public String comment(int index) {
    int to = mark(index, BASES);
    int from = Letters.wordEnd(text, Letters.skipBlanks(text, mark(index, HEADER), to), to);
    return new String(text, from, to - from, StandardCharsets.ISO_8859_1).trim();
  }

  /** A record's whole header, one char for each byte. */
  public String header(int index) {
    int from = mark(index, HEADER);
    return new String(text, from, mark(index, BASES) - from, StandardCharsets.ISO_8859_1).trim();
  }

  /** See {@link #looseName}. */
  public String name(int index) {
    return looseName(text, mark(index, HEADER), mark(index, BASES));
  }

  private String checkedName(int index) throws FileException {
    int to = mark(index, BASES);
    int start = Letters.skipBlanks(text, mark(index, HEADER), to);
    int asciiEnd = start + EightBytes.printableRun(text, start, to);
    int end = Letters.wordEnd(text, asciiEnd, to);
    try {
      return end == asciiEnd
          ? new String(text, start, end - start, StandardCharsets.ISO_8859_1)
          : Utf8.decode(text, start, end);
    } catch (CharacterCodingException e) {
      throw fault(index, Utf8.refusal("the name"));
    }
  }

  private int mark(int index, int part) {
    return marks[index * MARKS + part];
  }

  private byte[] bases(int index) throws FileException {
    byte[] bases = Arrays.copyOfRange(text, mark(index, BASES), mark(index, BASES_END));
    int length = 0;
    while (length + Long.BYTES <= bases.length
        && EightBytes.areBases(EightBytes.get(bases, length))) {
      length += Long.BYTES;
    }
    for (int at = length; at < bases.length; at++) {
      byte letter = Letters.normalize(bases[at]);
      if (letter == Letters.INVALID) {
        throw fault(index, "at base " + (length + 1) + ", " + Letters.notANucleotide(bases[at]));
      }
      if (letter != Letters.BLANK) {
        bases[length++] = letter;
      }
    }
    return length == bases.length ? bases : Arrays.copyOf(bases, length);
  }

  private byte[] qualities(int index, int bases) throws FileException {
    byte[] scores = Arrays.copyOfRange(text, mark(index, QUALITIES), mark(index, END));
    if (EightBytes.printableRun(scores, 0, scores.length) == scores.length) {
      EightBytes.add(scores, -PHRED_OFFSET);
    } else {
      scores = qualitiesAmongBlanks(index);
    }
    if (scores.length != bases) {
      throw fault(index, "has " + bases + " bases but " + scores.length + " qualities");
    }
    return scores;
  }

  private byte[] qualitiesAmongBlanks(int index) throws FileException {
    ByteArrayList scores = new ByteArrayList();
    for (int at = mark(index, QUALITIES); at < mark(index, END); at++) {
      int score = text[at] - PHRED_OFFSET;
      if (score >= 0 && score <= MAX_PHRED) {
        scores.add((byte) score);
      } else if (!Letters.isBlank(text[at])) {
        throw fault(index, Letters.describe(text[at]) + " is not a quality");
      }
    }
    return scores.toByteArray();
  }
}
