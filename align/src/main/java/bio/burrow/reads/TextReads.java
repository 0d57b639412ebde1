package bio.burrow.reads;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.RecordBlock;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** FASTQ or FASTA: single reads, two files of mates, or one file in which pairs are neighbours. */
final class TextReads implements ReadSource {
  private static final String GROUP = "";

  private final RecordCutter reads;
  private final @Nullable RecordCutter mates;
  private final ReadOptions options;
  private final Observer observer;

  TextReads(ByteSource reads, @Nullable ByteSource mates, ReadOptions options, Observer observer) {
    this.reads = new RecordCutter(reads, options.maxBases());
    this.mates = mates == null ? null : new RecordCutter(mates, options.maxBases());
    this.options = options;
    this.observer = observer;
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
  public Portion newPortion() {
    return new TextPortion();
  }

  @Override
  public void close() {
    reads.close();
    if (mates != null) {
      mates.close();
    }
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

  private final class TextPortion implements Portion {
    private final RecordBlock firstFile = new RecordBlock();
    private final RecordBlock secondFile = new RecordBlock();

    /** The records of an interleaved file that have their mate right after them. */
    private final BitSet beforeMates = new BitSet();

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
      if (isFirst && !options.phred64() && Phred64.seemsToHold(firstFile)) {
        observer.warn(
            name() + " seems to have Phred+64 qualities; if so, convert them with --phred64");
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
      String next = more && options.interleaved() ? reads.nextName() : null;
      int last = firstFile.size() - 1;
      if (next != null
          && ReadNames.unnumbered(next).equals(ReadNames.unnumbered(firstFile.name(last)))) {
        beforeMates.set(last);
        reads.cutInto(firstFile);
      }
      return more;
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

    private String checked(String name, int index) throws FileException {
      String flaw = ReadNames.flawOf(name);
      if (flaw != null) {
        throw firstFile.fault(index, flaw);
      }
      return name;
    }

    private InputRead finish(Sequence read, String name, RecordBlock block, int index)
        throws FileException {
      if (options.phred64() && !Phred64.convert(read.qualities())) {
        throw block.fault(index, "a quality is too low for Phred+64; leave out --phred64");
      }
      return new InputRead(
          read.named(name),
          options.comments() ? KeptTags.of(block.comment(index)) : List.of(),
          false,
          options.headers() ? block.header(index) : "");
    }
  }
}
