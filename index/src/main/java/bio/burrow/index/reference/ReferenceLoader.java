package bio.burrow.index.reference;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.EightBytes;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.Letters;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Packs a FASTA into a {@link Reference}, and refuses one that its job could not use. */
public final class ReferenceLoader implements FastaParser.Handler {

  private static final int MAX_WARNINGS = 10;

  /**
   * What a job asks of a reference.
   *
   * @param names what becomes of those that SAM forbids
   * @param bytes the most memory to take
   * @param check has to refuse a genome whose packed form fills half of that
   */
  public record Demands(ContigNames names, long bytes, GenomeSize.Check check) {}

  private final Demands demands;
  private final String file;
  private final FastaParser parser;
  private final Observer observer;
  private final GrowingWords words;
  private final GrowingWords styleChanges;
  private final LongArrayList letterRuns = new LongArrayList();
  private final List<Contig> contigs = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final MessageDigest md5 = Digests.md5();
  private byte[] upperCase = {};
  private @Nullable String contigName;
  private byte[] description = {};
  private long contigStart = 1;
  private long position = 1;
  private long word;
  private int style;
  private long lineLength;
  private int emptyContigs;
  private int renamedContigs;
  private long pads;

  private ReferenceLoader(
      ByteSource source,
      Observer observer,
      Demands demands,
      GrowingWords words,
      GrowingWords styleChanges) {
    this.demands = demands;
    this.file = source.name();
    this.parser = new FastaParser(source, observer);
    this.observer = observer;
    this.words = words;
    this.styleChanges = styleChanges;
  }

  /** Reads the whole source. The reference lives as long as the arena. */
  public static Reference load(ByteSource source, Arena arena, Observer observer)
      throws IOException {
    return load(
        source, arena, observer, new Demands(ContigNames.REFUSED, Long.MAX_VALUE, size -> {}));
  }

  public static Reference load(ByteSource source, Arena arena, Observer observer, Demands demands)
      throws IOException {
    long capacity = demands.bytes / 2 / Long.BYTES;
    try (GrowingWords words = new GrowingWords(capacity);
        GrowingWords styleChanges = new GrowingWords(capacity)) {
      return new ReferenceLoader(source, observer, demands, words, styleChanges).load(arena);
    }
  }

  private Reference load(Arena arena) throws IOException {
    parser.parse(this);
    endContig();
    if (emptyContigs > MAX_WARNINGS) {
      observer.warn(file + ": " + emptyContigs + " empty contigs were skipped in all");
    }
    if (renamedContigs > MAX_WARNINGS) {
      observer.warn(file + ": " + renamedContigs + " contigs were renamed in all");
    }
    if (pads > 0) {
      observer.warn(file + ": " + pads + " of its letters are '-' or '*', and are taken as N");
    }
    if (contigs.isEmpty()) {
      throw new FileException(file, "the reference has no bases");
    }
    long length = position;
    while (words.size() < PackedBases.wordsFor(length)) {
      append(0);
    }
    demands.check.accept(
        GenomeSize.of(
            contigs,
            letterRuns.size() / LetterRuns.WORDS_PER_RUN,
            words.size() + styleChanges.size()));
    Reference reference =
        new Reference(
            contigs,
            new PackedBases(words.copyTo(arena)),
            new LetterRuns(letterRuns.toLongArray()),
            new Spelling(styleChanges.copyTo(arena)));
    if (reference.stretches().count() == 0) {
      throw new FileException(file, "the reference has no bases other than N");
    }
    return reference;
  }

  @Override
  public void begin(String given, byte[] rest) throws IOException {
    endContig();
    String name = acceptedName(given);
    if (!names.add(name)) {
      throw parser.fault("an earlier contig has the same name; rename one of them");
    }
    contigName = name;
    description = rest;
  }

  @Override
  public void letters(byte[] bytes, int from, int to) throws FileException {
    if (demands.names != ContigNames.KEPT && position - contigStart + to - from > Contig.LONGEST) {
      throw parser.fault(
          "is longer than the limit of "
              + Contig.LONGEST
              + " bases, the most that SAM holds; split it");
    }
    upperCase = ByteArrays.grow(upperCase, to - from);
    for (int at = from; at < to; ) {
      long caseBits = (style & Spelling.LOWER_CASE) * ('a' - 'A') * EightBytes.ONES;
      long eight = at + Long.BYTES <= to ? EightBytes.get(bytes, at) ^ caseBits : 0;
      if (style <= Spelling.LOWER_CASE && EightBytes.areBases(eight)) {
        EightBytes.set(upperCase, at - from, eight);
        appendEight(Bases.packEight(EightBytes.codesOf(eight)));
        at += Long.BYTES;
      } else {
        upperCase[at - from] = Spelling.upperCase(bytes[at]);
        addLetter(bytes[at++]);
      }
    }
    md5.update(upperCase, 0, to - from);
  }

  @Override
  public void endLine() {
    lineLength = lineLength == 0 ? position - contigStart : lineLength;
  }

  private void addLetter(byte raw) {
    int wanted = Spelling.styleFor(raw, style);
    if (wanted != style) {
      style = wanted;
      styleChanges.add(Spelling.change(position, style));
    }
    pads += Letters.isPad(raw) ? 1 : 0;
    byte letter = Letters.normalizeInGenome(raw);
    int code = Bases.code(letter);
    if (code == Bases.OTHER) {
      addToRun(letter);
    }
    append(code & 3);
  }

  private String acceptedName(String name) throws FileException {
    if (name.isEmpty()) {
      throw parser.fault("the contig has no name");
    }
    if (name.chars().anyMatch(letter -> letter < ' ')) {
      throw parser.fault("the name has a control character; rename the contig");
    }
    String allowed = demands.names == ContigNames.KEPT ? name : ContigNames.forSam(name);
    if (allowed.equals(name)) {
      return name;
    }
    if (demands.names == ContigNames.REFUSED) {
      int letter = name.codePointAt(Arrays.mismatch(name.toCharArray(), allowed.toCharArray()));
      throw parser.fault(
          "SAM forbids "
              + Letters.describeCharacter(letter)
              + " here in a contig's name; rename it, or run burrow index --rename-contigs");
    }
    if (++renamedContigs <= MAX_WARNINGS) {
      observer.warn(file + ": contig " + name + " is renamed to " + allowed);
    }
    return allowed;
  }

  private void endContig() {
    if (contigName == null) {
      return;
    }
    if (position > contigStart) {
      String checksum = HexFormat.of().formatHex(md5.digest());
      endLine();
      contigs.add(
          new Contig(
              contigName, description, contigStart, position - contigStart, checksum, lineLength));
      lineLength = 0;
      append(0);
      contigStart = position;
    } else if (++emptyContigs <= MAX_WARNINGS) {
      observer.warn(file + ": contig " + contigName + " is empty, and is skipped");
    }
  }

  private void addToRun(byte letter) {
    int size = letterRuns.size();
    if (size > 0
        && letterRuns.getLong(size - 2) == position
        && letterRuns.getLong(size - 1) == letter) {
      letterRuns.set(size - 2, position + 1);
    } else {
      letterRuns.add(position);
      letterRuns.add(position + 1);
      letterRuns.add(letter);
    }
  }

  private void append(int code) {
    word = word << 2 | code;
    if (++position % Bases.PER_WORD == 0) {
      words.add(word);
    }
  }

  private void appendEight(long packed) {
    int room = Bases.PER_WORD - (int) (position % Bases.PER_WORD);
    if (room <= Long.BYTES) {
      words.add(word << 2 * room | packed >>> 2 * (Long.BYTES - room));
    }
    word = word << 2 * Long.BYTES | packed;
    position += Long.BYTES;
  }
}
