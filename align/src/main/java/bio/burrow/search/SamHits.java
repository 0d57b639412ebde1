package bio.burrow.search;

import bio.burrow.reads.ReadNames;
import bio.burrow.sam.SamText;
import bio.burrow.search.match.Hit;
import bio.burrow.search.pattern.SearchPattern;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.TextCigarCodec;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes hits as SAM. The first of a pattern's nearest hits is its primary record, and a pattern
 * with none is unmapped. It goes through the hits twice, so that NH needs no memory.
 */
public final class SamHits implements HitFormat {
  private final SAMFileHeader header;

  public SamHits(SAMFileHeader header) {
    this.header = header;
  }

  @Override
  public boolean write(SearchPattern pattern, IndexedHits hits, long most, OutputStream out)
      throws IOException {
    String flaw = ReadNames.flawOf(pattern.name());
    if (flaw != null) {
      throw new IOException("pattern " + pattern.name() + " cannot be written as SAM: " + flaw);
    }
    Records records = new Records(pattern, most, out);
    hits.forEach(records::count);
    if (records.total == 0) {
      records.writeUnmapped();
    }
    hits.forEach(records::write);
    return records.cut;
  }

  private final class Records {
    private final SearchPattern forward;
    private final SearchPattern backward;
    private final long most;
    private final OutputStream out;
    private final SamText text = new SamText();
    private int nearest = Integer.MAX_VALUE;
    private long primary;
    private long total;
    private long written;
    private boolean cut;

    Records(SearchPattern pattern, long most, OutputStream out) {
      this.forward = pattern;
      this.backward = pattern.reverseComplement();
      this.most = most;
      this.out = out;
    }

    boolean count(Hit hit) {
      cut = total == most;
      if (!cut && hit.distance() < nearest) {
        nearest = hit.distance();
        primary = total;
      }
      total += cut ? 0 : 1;
      return !cut;
    }

    void writeUnmapped() throws IOException {
      SAMRecord record = recordOf(forward);
      record.setReadUnmappedFlag(true);
      emit(record);
    }

    boolean write(Hit hit) throws IOException {
      SAMRecord record = recordOf(hit.reverse() ? backward : forward);
      List<CigarElement> columns = TextCigarCodec.decode(hit.cigar()).getCigarElements();
      record.setReferenceName(hit.sequence());
      record.setAlignmentStart((int) hit.start() + 1);
      record.setReadNegativeStrandFlag(hit.reverse());
      record.setSecondaryAlignment(written != primary);
      record.setMappingQuality(SAMRecord.UNKNOWN_MAPPING_QUALITY);
      record.setCigar(new htsjdk.samtools.Cigar(hit.reverse() ? columns.reversed() : columns));
      setDifferences(
          record, hit.reverse() ? SequenceUtil.reverseComplement(hit.bases()) : hit.bases());
      record.setAttribute("NH", total);
      record.setAttribute("XD", hit.distance());
      emit(record);
      return ++written < total;
    }

    private SAMRecord recordOf(SearchPattern strand) {
      SAMRecord record = new SAMRecord(header);
      record.setReadName(ReadNames.forSam(strand.name()));
      record.setReadString(strand.letters());
      record.setBaseQualities(
          strand.qualities().length == 0 ? SAMRecord.NULL_QUALS : strand.qualities());
      return record;
    }

    private void emit(SAMRecord record) throws IOException {
      text.accept(record);
      text.drainTo(out);
    }
  }

  /** htsjdk works NM and MD out against a whole contig, for which the matched bases stand in. */
  private static void setDifferences(SAMRecord record, String bases) {
    int start = record.getAlignmentStart();
    record.setAlignmentStart(1);
    SequenceUtil.calculateMdAndNmTags(
        record, bases.getBytes(StandardCharsets.US_ASCII), true, true);
    record.setAlignmentStart(start);
  }
}
