package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordBlock;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** FASTQ or FASTA: single reads, two files of mates, or one file in which pairs are neighbours. */
final class TextReads implements ReadSource {
  private static final String GROUP = "";
  private static final String UMI_TAG = "RX";
  private static final int FEWEST_SAME_READS = 10;

  private final RecordCutter reads;
  private final @Nullable RecordCutter mates;
  private final ReadOptions options;

  /** The name of neighbours that have proved to be no pair. */
  private @Nullable String repeatedName;

  TextReads(ByteSource reads, @Nullable ByteSource mates, ReadOptions options) {
    this.reads = new RecordCutter(reads, options.maxBases());
    this.mates = mates == null ? null : new RecordCutter(mates, options.maxBases());
    this.options = options;
  }

  @Override
  public String name() {
    return reads.source().name();
  }

  @Override
  public long position() {
    return reads.source().rawBytesRead();
  }

  @Override
  public long size() {
    return reads.source().size();
  }

  @Override
  public List<String> headerLines() {
    return List.of();
  }

  @Override
  public @Nullable String firstName() throws IOException {
    return reads.nextName();
  }

  @Override
  public ReadBatch newBatch() {
    return new TextBatch();
  }

  @Override
  public void close() {
    reads.close();
    if (mates != null) {
      mates.close();
    }
  }

  private static boolean haveOneStem(String name, @Nullable String other) {
    return other != null && ReadNames.unnumbered(other).equals(ReadNames.unnumbered(name));
  }

  private static FileException endsEarly(RecordCutter shorter, RecordCutter longer) {
    return new FileException(
        shorter.source().name(),
        "record "
            + longer.records()
            + " is missing: the file ends, but its mate file "
            + longer.source().name()
            + " goes on");
  }

  private final class TextBatch implements ReadBatch {
    private final RecordBlock firstFile = new RecordBlock();
    private final RecordBlock secondFile = new RecordBlock();

    /** The records of an interleaved file that have their mate right after them. */
    private final BitSet beforeMates = new BitSet();

    private boolean hasUmis;

    @Override
    public boolean refill() throws IOException {
      firstFile.clear();
      secondFile.clear();
      beforeMates.clear();
      boolean isFirst = reads.records() == 0;
      boolean more = true;
      while (more
          && firstFile.size() + secondFile.size() < READS
          && firstFile.textLength() + secondFile.textLength() < BYTES) {
        more = cutTemplate();
      }
      if (isFirst) {
        checkFirstReads();
      }
      return firstFile.size() > 0;
    }

    @Override
    public Set<String> groups() {
      return Set.of(GROUP);
    }

    @Override
    public Set<String> pairGroups() {
      return mates != null || !beforeMates.isEmpty() ? Set.of(GROUP) : Set.of();
    }

    @Override
    public List<Template> parse() throws FileException {
      hasUmis =
          firstFile.comment(0).contains(UMI_TAG + ":Z:")
              || firstFile.comment(firstFile.size() - 1).contains(UMI_TAG + ":Z:");
      List<Template> templates = new ArrayList<>(firstFile.size());
      for (int i = 0; i < firstFile.size(); i += beforeMates.get(i) ? 2 : 1) {
        if (mates != null) {
          templates.add(pair(i, secondFile, i));
        } else if (beforeMates.get(i)) {
          templates.add(pair(i, firstFile, i + 1));
        } else {
          Sequence read = firstFile.parse(i);
          templates.add(
              new Template(
                  finish(read, checked(ReadNames.single(read.name()), i), firstFile, i),
                  null,
                  GROUP));
        }
      }
      return templates;
    }

    private boolean cutTemplate() throws IOException {
      boolean more = reads.cutInto(firstFile);
      if (mates != null && mates.cutInto(secondFile) != more) {
        throw more ? endsEarly(mates, reads) : endsEarly(reads, mates);
      }
      if (more && mates == null && options.neighbours() != ReadOptions.Neighbours.SINGLES) {
        cutMate();
      }
      return more;
    }

    private void cutMate() throws IOException {
      int last = firstFile.size() - 1;
      String name = firstFile.name(last);
      String next = reads.nextName();
      if (!haveOneStem(name, next) || name.equals(repeatedName)) {
        return;
      }
      reads.cutInto(firstFile);
      boolean isPair =
          options.neighbours() == ReadOptions.Neighbours.PAIRS
              || !name.equals(next)
              || (ReadNames.unnumbered(name).equals(name) && !name.equals(reads.nextName()));
      beforeMates.set(last, isPair);
      repeatedName = isPair ? null : name;
    }

    private void checkFirstReads() throws FileException {
      if (options.encoding() == ReadOptions.Encoding.UNSTATED && Phred64.seemsToHold(firstFile)) {
        throw new FileException(
            name(),
            "its qualities look like Phred+64; give --phred64 to convert them, or --phred33 to keep them");
      }
      if (mates != null && areTheSameReads()) {
        throw new FileException(
            mates.source().name(), "has the same reads as " + name() + ", and not their mates");
      }
    }

    /** A few may be alike by chance, as two runs of G are. */
    private boolean areTheSameReads() throws FileException {
      Set<ByteBuffer> different = new HashSet<>();
      for (int i = 0; i < firstFile.size(); i++) {
        byte[] bases = firstFile.parse(i).bases();
        if (!Arrays.equals(bases, secondFile.parse(i).bases())) {
          return false;
        }
        different.add(ByteBuffer.wrap(bases));
      }
      return different.size() >= FEWEST_SAME_READS;
    }

    private Template pair(int index, RecordBlock mateBlock, int mateIndex) throws FileException {
      Sequence read = firstFile.parse(index);
      Sequence mate = mateBlock.parse(mateIndex);
      String name = ReadNames.shared(read.name(), mate.name());
      if (name == null) {
        throw mateBlock.fault(
            mateIndex,
            "its mate has another name, in "
                + firstFile.describe(index)
                + "; are the files in the same order?");
      }
      return new Template(
          finish(read, checked(name, index), firstFile, index),
          finish(mate, name, mateBlock, mateIndex),
          GROUP);
    }

    private List<Tag> tagsOf(RecordBlock block, int index) {
      if (options.comments() == ReadOptions.Comments.ALL) {
        return KeptTags.of(block.comment(index));
      }
      boolean keepsModifications = options.comments() == ReadOptions.Comments.MODIFICATIONS;
      return hasUmis || keepsModifications
          ? KeptTags.of(block.comment(index)).stream()
              .filter(
                  tag -> tag.name().equals(UMI_TAG) || (keepsModifications && tag.isOfWholeRead()))
              .toList()
          : List.of();
    }

    private String checked(String name, int index) throws FileException {
      String flaw = ReadNames.flawOf(name);
      if (flaw != null) {
        throw firstFile.fault(index, flaw);
      }
      return name;
    }

    private InputRead finish(Sequence read, String name, RecordBlock block, int index)
        throws FileException {
      if (options.encoding() == ReadOptions.Encoding.PHRED_64
          && !Phred64.convert(read.qualities())) {
        throw block.fault(index, "a quality is too low for Phred+64; leave out --phred64");
      }
      return new InputRead(
          read.named(name),
          tagsOf(block, index),
          false,
          options.headers() ? block.header(index) : "");
    }
  }
}
