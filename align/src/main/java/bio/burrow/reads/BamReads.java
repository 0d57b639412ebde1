package bio.burrow.reads;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.EightBytes;
import bio.burrow.index.input.Letters;
import bio.burrow.index.input.RecordFault;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.work.FileException;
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

/**
 * BAM as reads: unaligned, or aligned with the mates side by side. Earlier alignments are dropped.
 */
final class BamReads implements ReadSource {
  private static final int MAX_PHRED = '~' - '!';

  private final ByteSource file;

  private final List<String> headerLines;
  private final RawBamRecord record;
  private final boolean aligned;
  private boolean ended;

  BamReads(ByteSource file) throws IOException {
    this.file = file;

    InputStream in = file.asStream();
    BamHeader header = BamHeader.read(in, file.name());
    headerLines = header.lines();
    aligned = header.hasContigs();
    record = new RawBamRecord(in, file.name());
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
  public Portion newPortion() {
    return new BamPortion();
  }

  @Override
  public void close() {
    file.close();
  }

  private boolean advanceToPrimary() throws IOException {
    while (!ended && record.advance()) {
      if (!record.has(SAMFlag.SECONDARY_ALIGNMENT)
          && !record.has(SAMFlag.SUPPLEMENTARY_ALIGNMENT)) {
        return true;
      }
    }
    ended = true;

    return false;
  }

  private final class BamPortion implements Portion {
    private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    private final LongArrayList numbers = new LongArrayList();
    private final List<String> groups = new ArrayList<>();
    private final Set<String> pairGroups = new LinkedHashSet<>();

    @Override
    public boolean refill() throws IOException {
      bytes.reset();
      numbers.clear();
      groups.clear();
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
      record.writeTo(bytes);
      numbers.add(record.number());
      groups.add(record.group());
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
        return new InputRead(
            sequenceOf(read),
            KeptTags.of(read, aligned),
            read.getReadFailsVendorQualityCheckFlag());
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
