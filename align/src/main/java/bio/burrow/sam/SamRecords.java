package bio.burrow.sam;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.index.input.EightBytes;
import bio.burrow.index.input.Sequence;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns aligned reads into htsjdk's records. Here positions become 1-based. */
public final class SamRecords {
  private static final byte[] COMPLEMENTS = new byte[128];

  static {
    String letters = "ACGTRYKMBVDHSWN";
    String complements = "TGCAYRMKVBHDSWN";
    for (int i = 0; i < letters.length(); i++) {
      COMPLEMENTS[letters.charAt(i)] = (byte) complements.charAt(i);
    }
  }

  private final SAMFileHeader header;
  private final @Nullable String readGroup;
  private final StringBuilder text = new StringBuilder();

  /** Every record gets the header's read group, if it has one. One of these serves one thread. */
  public SamRecords(SAMFileHeader header) {
    this.header = header;
    this.readGroup =
        header.getReadGroups().isEmpty() ? null : header.getReadGroups().getFirst().getId();
  }

  public void single(AlignedRead read, Consumer<SAMRecord> out) {
    for (int part = 0; part < Math.max(1, read.alignments().size()); part++) {
      out.accept(record(read, part));
    }
  }

  public void pair(AlignedRead first, AlignedRead second, Consumer<SAMRecord> out) {
    mate(first, second, true, out);
    mate(second, first, false, out);
  }

  private void mate(AlignedRead read, AlignedRead mate, boolean isFirst, Consumer<SAMRecord> out) {
    for (int part = 0; part < Math.max(1, read.alignments().size()); part++) {
      SAMRecord record = record(read, part);
      record.setReadPairedFlag(true);
      record.setFirstOfPairFlag(isFirst);
      record.setSecondOfPairFlag(!isFirst);
      record.setProperPairFlag(read.proper());
      describeMate(record, read.primary(), mate.primary());
      Alignment other = mate.primary();
      if (!read.alignments().isEmpty() && other != null) {
        record.setInferredInsertSize(templateLength(read.alignments().get(part), other, isFirst));
      }
      out.accept(record);
    }
  }

  /** An unmapped read takes the place of its mate, so that the two sort together. */
  private void describeMate(SAMRecord record, @Nullable Alignment own, @Nullable Alignment mate) {
    record.setMateUnmappedFlag(mate == null);
    Alignment place = mate == null ? own : mate;
    if (place == null) {
      return;
    }
    record.setMateReferenceIndex(place.contig());
    record.setMateAlignmentStart((int) place.start() + 1);
    if (own == null) {
      record.setReferenceIndex(place.contig());
      record.setAlignmentStart((int) place.start() + 1);
    }
    if (mate != null) {
      record.setMateNegativeStrandFlag(mate.reverse());
      record.setAttribute(SAMTag.MC, cigar(mate, 'S'));
      record.setAttribute(SAMTag.MQ, mate.quality());
    }
  }

  /** From the leftmost mapped base to the rightmost, and positive on the left read. */
  private static int templateLength(Alignment own, Alignment mate, boolean isFirst) {
    if (own.contig() != mate.contig()) {
      return 0;
    }
    int span = (int) own.spanWith(mate);
    boolean winsTie = own.reverse() == mate.reverse() ? isFirst : mate.reverse();
    return own.start() < mate.start() || (own.start() == mate.start() && winsTie) ? span : -span;
  }

  private SAMRecord record(AlignedRead read, int part) {
    SAMRecord record = new SAMRecord(header);
    record.setReadName(read.read().name());
    if (read.alignments().isEmpty()) {
      record.setReadUnmappedFlag(true);
      setSequence(record, read.read(), false, 0, 0);
    } else {
      place(record, read, part);
    }
    if (readGroup != null) {
      record.setAttribute(SAMTag.RG, readGroup);
    }
    return record;
  }

  /** A supplementary record is hard-clipped, as in bwa. */
  private void place(SAMRecord record, AlignedRead read, int part) {
    Alignment alignment = read.alignments().get(part);
    boolean supplementary = part > 0;
    record.setSupplementaryAlignmentFlag(supplementary);
    record.setReadNegativeStrandFlag(alignment.reverse());
    record.setReferenceIndex(alignment.contig());
    record.setAlignmentStart((int) alignment.start() + 1);
    record.setMappingQuality(alignment.quality());
    record.setCigarString(cigar(alignment, supplementary ? 'H' : 'S'));
    setSequence(
        record,
        read.read(),
        alignment.reverse(),
        supplementary ? alignment.leftClip() : 0,
        supplementary ? alignment.rightClip() : 0);
    record.setAttribute(SAMTag.NM, alignment.edits());
    record.setAttribute(SAMTag.MD, alignment.mismatches());
    record.setAttribute(SAMTag.AS, alignment.score());
    record.setAttribute("XS", alignment.rivalScore());
    if (read.alignments().size() > 1) {
      record.setAttribute(SAMTag.SA, otherParts(read.alignments(), part));
    }
  }

  private static void setSequence(
      SAMRecord record, Sequence read, boolean reverse, int left, int right) {
    if (read.bases().length > 0) {
      record.setReadBases(
          cut(reverse ? reverseComplement(read.bases()) : read.bases(), left, right));
    }
    if (read.qualities().length > 0) {
      record.setBaseQualities(
          cut(reverse ? EightBytes.reversed(read.qualities()) : read.qualities(), left, right));
    }
  }

  private static byte[] cut(byte[] values, int left, int right) {
    return left + right == 0 ? values : Arrays.copyOfRange(values, left, values.length - right);
  }

  private static byte[] reverseComplement(byte[] bases) {
    byte[] other = EightBytes.reversed(bases);
    int done = 0;
    for (;
        done + Long.BYTES <= other.length && EightBytes.areBases(EightBytes.get(other, done));
        done += Long.BYTES) {
      long codes = EightBytes.codesOf(EightBytes.get(other, done));
      EightBytes.set(other, done, EightBytes.lettersOf(codes ^ 3 * EightBytes.ONES));
    }
    for (; done < other.length; done++) {
      other[done] = COMPLEMENTS[other[done]];
    }
    return other;
  }

  private String cigar(Alignment alignment, char clip) {
    text.setLength(0);
    appendCigar(alignment, clip);
    return text.toString();
  }

  private void appendCigar(Alignment alignment, char clip) {
    if (alignment.leftClip() > 0) {
      text.append(alignment.leftClip()).append(clip);
    }
    alignment.cigar().appendTo(text);
    if (alignment.rightClip() > 0) {
      text.append(alignment.rightClip()).append(clip);
    }
  }

  private String otherParts(List<Alignment> parts, int own) {
    text.setLength(0);
    for (int i = 0; i < parts.size(); i++) {
      Alignment part = parts.get(i);
      if (i != own) {
        text.append(header.getSequence(part.contig()).getSequenceName());
        text.append(',').append(part.start() + 1).append(part.reverse() ? ",-," : ",+,");
        appendCigar(part, 'S');
        text.append(',').append(part.quality()).append(',').append(part.edits()).append(';');
      }
    }
    return text.toString();
  }
}
