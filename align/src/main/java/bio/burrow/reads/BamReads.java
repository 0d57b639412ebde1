package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.EightBytes;
import bio.burrow.io.input.Letters;
import bio.burrow.io.input.RecordFault;
import bio.burrow.io.input.Sequence;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFlag;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * BAM as reads: unaligned, aligned with the mates side by side, or sorted. Earlier alignments are
 * dropped.
 */
final class BamReads implements ReadSource {
  private static final int MAX_PHRED = '~' - '!';

  private final ByteSource file;

  private final List<String> headerLines;
  private final RawBamRecord record;
  private final boolean aligned;
  private final boolean sorted;
  private final ReadOptions options;
  private final Observer observer;
  private @Nullable Collator collator;
  private boolean ended;

  /** Whether the record at hand has only been looked at. */
  private boolean held;

  BamReads(ByteSource file, InputStream in, ReadOptions options, Observer observer)
      throws IOException {
    this.options = options;
    this.observer = observer;
    this.file = file;

    BamHeader header = BamHeader.read(in, file.name(), false);
    headerLines = header.lines();
    aligned = header.contigs() > 0;
    sorted = header.byCoordinate();
    record = new RawBamRecord(in, file.name(), options.maxBases());
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public long position() {
    return file.rawBytesRead();
  }

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public List<String> headerLines() {
    return headerLines;
  }

  @Override
  public @Nullable String firstName() throws IOException {
    held = record.advance();
    return held ? record.name() : null;
  }

  @Override
  public ReadBatch newBatch() {
    return new BamBatch();
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (collator != null) {
      collator.close();
    }
  }

  /** The single reads of a sorted file come as they lie, and the pairs after them. */
  private boolean advanceToPrimary() throws IOException {
    while (!ended && (held || record.advance())) {
      held = false;
      if (record.isPrimary() && sorted && record.has(SAMFlag.READ_PAIRED)) {
        collator =
            collator == null ? new Collator(options.scratch(), true, name(), observer) : collator;
        collator.add(record);
        observer.progress("finding mates", position(), size());
      } else if (record.isPrimary()) {
        return true;
      }
    }
    ended = true;
    return collator != null && advanceIn(collator);
  }

  private boolean advanceIn(Collator mates) throws IOException {
    if (mates.advance(record)) {
      return true;
    }
    mates.close();
    collator = null;
    return false;
  }

  private final class BamBatch implements ReadBatch {
    private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    private final LongArrayList numbers = new LongArrayList();
    private final List<String> groups = new ArrayList<>();
    private final Set<String> distinctGroups = new LinkedHashSet<>();
    private final Set<String> pairGroups = new LinkedHashSet<>();

    @Override
    public boolean refill() throws IOException {
      bytes.reset();
      numbers.clear();
      groups.clear();
      distinctGroups.clear();
      pairGroups.clear();
      while (numbers.size() < READS && bytes.length < BYTES && advanceToPrimary()) {
        take();
        if (record.has(SAMFlag.READ_PAIRED)) {
          pairGroups.add(record.group());
          takeMate();
        }
      }
      return !numbers.isEmpty();
    }

    @Override
    public Set<String> groups() {
      return distinctGroups;
    }

    @Override
    public Set<String> pairGroups() {
      return pairGroups;
    }

    @Override
    public List<Template> parse() throws FileException {
      List<SAMRecord> records = BamLayout.decode(bytes.array, bytes.length, null);
      List<Template> templates = new ArrayList<>();
      for (int i = 0; i < records.size(); i += records.get(i).getReadPairedFlag() ? 2 : 1) {
        InputRead read = parse(records.get(i), i);
        InputRead mate =
            records.get(i).getReadPairedFlag() ? parse(records.get(i + 1), i + 1) : null;
        templates.add(
            mate == null || records.get(i).getFirstOfPairFlag()
                ? new Template(read, mate, groups.get(i))
                : new Template(mate, read, groups.get(i)));
      }
      return templates;
    }

    private void take() throws IOException {
      record.unplace();
      record.writeTo(bytes);
      numbers.add(record.number());
      groups.add(record.group());
      distinctGroups.add(groups.getLast());
    }

    private void takeMate() throws IOException {
      String name = record.name();
      boolean isFirst = record.has(SAMFlag.FIRST_OF_PAIR);
      if (!advanceToPrimary()
          || !record.name().equals(name)
          || !record.has(SAMFlag.READ_PAIRED)
          || record.has(SAMFlag.FIRST_OF_PAIR) == isFirst) {
        throw RecordFault.at(
            file.name(),
            numbers.getLong(numbers.size() - 1),
            name,
            "its mate does not follow it; group the file with samtools collate");
      }
      take();
    }

    private InputRead parse(SAMRecord read, int index) throws FileException {
      try {
        List<Tag> tags = KeptTags.of(read, aligned);
        String header =
            options.headers()
                ? Stream.concat(Stream.of(read.getReadName()), tags.stream().map(Tag::text))
                    .collect(Collectors.joining("\t"))
                : "";
        return new InputRead(
            sequenceOf(read), tags, read.getReadFailsVendorQualityCheckFlag(), header);
      } catch (IllegalArgumentException | SAMException e) {
        throw RecordFault.at(
            file.name(),
            numbers.getLong(index),
            read.getReadName(),
            String.valueOf(e.getMessage()));
      }
    }
  }

  /** The read as it was sequenced. */
  private static Sequence sequenceOf(SAMRecord read) {
    String flaw = ReadNames.flawOf(read.getReadName());
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    byte[] bases = read.getReadBases();
    byte[] qualities = read.getBaseQualities();
    for (int i = 0; i < bases.length; i++) {
      if (bases[i] == '=' || (qualities.length > 0 && (qualities[i] & 0xFF) > MAX_PHRED)) {
        throw new IllegalArgumentException(
            "base " + (i + 1) + " is '=', or has a quality over " + MAX_PHRED);
      }
    }
    return read.getReadNegativeStrandFlag()
        ? new Sequence(
            read.getReadName(), Letters.reverseComplement(bases), EightBytes.reversed(qualities))
        : new Sequence(read.getReadName(), bases, qualities);
  }
}
