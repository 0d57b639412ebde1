package bio.burrow.sam;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Methylation;
import bio.burrow.align.report.Part;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.EightBytes;
import bio.burrow.io.input.Letters;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.ReadNames;
import bio.burrow.reads.Tag;
import bio.burrow.reads.Template;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns aligned reads into htsjdk's records. Here positions become 1-based. One serves one thread.
 */
public final class SamRecords {
  /** In an SA tag a longer CIGAR is given by its outline, as minimap2 gives every one. */
  private static final int MOST_LISTED_OPERATIONS = 100;

  private final SAMFileHeader header;
  private final Reference reference;
  private final List<Contig> contigs;
  private final AltContigs alts;
  private final RecordStyle style;
  private final StringBuilder text = new StringBuilder();
  private int lastContig = -1;
  private int lastNumber;

  public SamRecords(SAMFileHeader header, Reference reference, AltContigs alts, RecordStyle style) {
    this.reference = reference;
    this.contigs = reference.contigs();
    this.header = header;
    this.alts = alts;
    this.style = style;
  }

  /** Hands over the records of a template's one or two reads. */
  public void of(Template template, List<AlignedRead> reads, Consumer<SAMRecord> out) {
    InputRead second = template.second();
    if (second != null) {
      mate(template.first(), reads.getFirst(), reads.getLast(), true, out);
      mate(second, reads.getLast(), reads.getFirst(), false, out);
      return;
    }
    for (int i = 0; i < recordCount(reads.getFirst()); i++) {
      out.accept(record(template.first(), reads.getFirst(), i));
    }
  }

  private void mate(
      InputRead read,
      AlignedRead aligned,
      AlignedRead mate,
      boolean isFirst,
      Consumer<SAMRecord> out) {
    for (int i = 0; i < recordCount(aligned); i++) {
      SAMRecord record = record(read, aligned, i);
      record.setReadPairedFlag(true);
      record.setFirstOfPairFlag(isFirst);
      record.setSecondOfPairFlag(!isFirst);
      record.setProperPairFlag(aligned.proper());
      Part other = mateAt(aligned, mate, i);
      describeMate(record, aligned.primary(), other);
      if (style.mateScores()) {
        record.setAttribute("ms", Qualities.score(mate.read().qualities()));
      }
      if (!aligned.parts().isEmpty() && other != null) {
        record.setInferredInsertSize(templateLength(alignment(aligned, i), other.alignment()));
      }
      out.accept(record);
    }
  }

  /**
   * The places of a proper pair of RNA reads go together, one by one. Any other record has the
   * mate's primary one.
   */
  private @Nullable Part mateAt(AlignedRead aligned, AlignedRead mate, int number) {
    Part primary = mate.primary();
    return primary != null && style.countsPlaces() && aligned.proper() && number > 0
        ? primary.with(alignment(mate, number), List.of())
        : primary;
  }

  /** The user may have given the header's contigs another order. */
  private int numberInHeader(Alignment alignment) {
    if (alignment.contig() != lastContig) {
      lastContig = alignment.contig();
      lastNumber = header.getSequenceIndex(contigs.get(lastContig).name());
    }
    return lastNumber;
  }

  private static int recordCount(AlignedRead aligned) {
    return Math.max(1, aligned.parts().size() + aligned.secondaries().size());
  }

  private static Alignment alignment(AlignedRead aligned, int number) {
    int parts = aligned.parts().size();
    return number < parts
        ? aligned.parts().get(number).alignment()
        : aligned.secondaries().get(number - parts);
  }

  /** An unmapped read takes the place of its mate, so that the two sort together. */
  private void describeMate(SAMRecord record, @Nullable Part own, @Nullable Part mate) {
    record.setMateUnmappedFlag(mate == null);
    Part placed = mate == null ? own : mate;
    if (placed == null) {
      return;
    }
    Alignment locus = placed.alignment();
    record.setMateReferenceIndex(numberInHeader(locus));
    record.setMateAlignmentStart((int) locus.start() + 1);
    if (own == null) {
      record.setReferenceIndex(numberInHeader(locus));
      record.setAlignmentStart((int) locus.start() + 1);
    }
    if (mate != null) {
      record.setMateNegativeStrandFlag(locus.reverse());
      record.setAttribute(SAMTag.MC, cigar(locus, 'S'));
      record.setAttribute(SAMTag.MQ, mate.quality());
    }
  }

  /**
   * From one 5' end to the other, both included, as in bwa. Picard reads the orientation from it.
   */
  private static int templateLength(Alignment own, Alignment mate) {
    long distance = own.contig() == mate.contig() ? mate.fivePrimeEnd() - own.fivePrimeEnd() : 0;
    return (int) distance + Long.signum(distance);
  }

  private SAMRecord record(InputRead read, AlignedRead aligned, int number) {
    SAMRecord record = new TaggedRecord(header);
    record.setReadName(ReadNames.forSam(read.sequence().name()));
    record.setReadFailsVendorQualityCheckFlag(read.failsChecks());
    if (aligned.parts().isEmpty()) {
      record.setReadUnmappedFlag(true);
      record.setAttribute(SAMTag.AS, 0);
      record.setAttribute(style.countsPlaces() ? SAMTag.NH.name() : "XS", 0);
      setSequence(record, read.sequence(), false, 0, 0);
    } else {
      boolean isWholePlace = style.countsPlaces() && number >= aligned.parts().size();
      boolean keepsTags =
          style.keepsModifications() && read.tags().stream().anyMatch(Tag::isOfWholeRead);
      setAlignment(
          record,
          read.sequence(),
          alignment(aligned, number),
          number == 0 || keepsTags || isWholePlace);
      if (number < aligned.parts().size()) {
        describePart(record, aligned.parts(), number);
      } else {
        record.setSecondaryAlignment(true);
      }
      if (style.countsPlaces()) {
        describePlace(record, aligned, number);
      }
    }
    if (!read.tags().isEmpty()) {
      int length = read.sequence().bases().length;
      int from = record.getReadLength() < length ? alignment(aligned, number).leftClip() : 0;
      read.tags().forEach(tag -> tag.addTo(record, length, from, from + record.getReadLength()));
    }
    if (!aligned.parts().isEmpty()) {
      addCalls(record, alignment(aligned, number), read.sequence());
    }
    if (style.readGroup() != null) {
      record.setAttribute(SAMTag.RG, style.readGroup());
    }
    return record;
  }

  private void addCalls(SAMRecord record, Alignment alignment, Sequence read) {
    addMethylation(record, alignment);
    if (style.cs() != null) {
      record.setAttribute("cs", style.cs().of(alignment, alignment.basesOf(read), reference));
    }
  }

  /**
   * XS is the strand of the transcript, as StringTie and regtools need it. So is minimap2's ts, but
   * relative to the read.
   */
  private static void describePlace(SAMRecord record, AlignedRead aligned, int number) {
    int strand = alignment(aligned, number).transcriptStrand();
    record.setAttribute("XS", strand == 0 ? null : Character.valueOf(strand > 0 ? '+' : '-'));
    if (strand != 0) {
      record.setAttribute("ts", strand > 0 != record.getReadNegativeStrandFlag() ? '+' : '-');
    }
    record.setAttribute(SAMTag.NH, aligned.secondaries().size() + 1);
    record.setAttribute(SAMTag.HI, Math.max(1, number + 2 - aligned.parts().size()));
    if (number >= aligned.parts().size()) {
      record.setMappingQuality(aligned.parts().getFirst().quality());
    }
  }

  /** Bismark's three tags, and the one of bwa-meth. */
  private void addMethylation(SAMRecord record, Alignment alignment) {
    Methylation methylation = alignment.methylation();
    if (methylation != null) {
      Conversion genome = methylation.genome();
      int soft = record.getReadLength() > methylation.calls().length() ? 1 : 0;
      text.setLength(0);
      text.repeat(Methylation.NO_CALL, soft * alignment.leftClip())
          .append(methylation.calls())
          .repeat(Methylation.NO_CALL, soft * alignment.rightClip());
      record.setAttribute("XM", text.toString());
      record.setAttribute("XR", (alignment.reverse() ? genome.opposite() : genome).label());
      record.setAttribute("XG", genome.label());
      record.setAttribute("YD", genome == Conversion.C_TO_T ? "f" : "r");
    }
  }

  /** As in bwa, a record that is neither primary nor on an ALT contig is hard-clipped. */
  private void setAlignment(
      SAMRecord record, Sequence read, Alignment alignment, boolean needsRead) {
    boolean whole = needsRead || style.softClips() || alts.has(alignment.contig());
    record.setReadNegativeStrandFlag(alignment.reverse());
    record.setReferenceIndex(numberInHeader(alignment));
    record.setAlignmentStart((int) alignment.start() + 1);
    record.setCigarString(cigar(alignment, whole ? 'S' : 'H'));
    setSequence(
        record,
        read,
        alignment.reverse(),
        whole ? 0 : alignment.leftClip(),
        whole ? 0 : alignment.rightClip());
    record.setAttribute(SAMTag.NM, alignment.edits());
    record.setAttribute(SAMTag.MD, alignment.md());
    record.setAttribute(SAMTag.AS, alignment.score());
    if (style.mdInPaf()) {
      PafText.askForMd(record);
    }
  }

  private void describePart(SAMRecord record, List<Part> parts, int number) {
    Part part = parts.get(number);
    record.setSupplementaryAlignmentFlag(number > 0 && !style.partsAsSecondary());
    record.setSecondaryAlignment(number > 0 && style.partsAsSecondary());
    record.setMappingQuality(part.quality());
    record.setAttribute("XS", part.suboptimalScore());
    if (parts.size() > 1) {
      record.setAttribute(SAMTag.SA, otherParts(parts, number));
    }
    if (!part.alternatives().isEmpty()) {
      record.setAttribute("XA", alternatives(part));
    }
    if (part.altScore() > 0) {
      record.setAttribute(
          "pa", Math.round(1000f * part.alignment().score() / part.altScore()) / 1000f);
    }
  }

  private static void setSequence(
      SAMRecord record, Sequence read, boolean reverse, int left, int right) {
    int head = reverse ? right : left;
    int tail = reverse ? left : right;
    if (read.bases().length > 0) {
      byte[] bases = cut(read.bases(), head, tail);
      record.setReadBases(reverse ? Letters.reverseComplement(bases) : bases);
    }
    if (read.qualities().length > 0) {
      byte[] qualities = cut(read.qualities(), head, tail);
      record.setBaseQualities(reverse ? EightBytes.reversed(qualities) : qualities);
    }
  }

  private static byte[] cut(byte[] values, int left, int right) {
    return left + right == 0 ? values : Arrays.copyOfRange(values, left, values.length - right);
  }

  private String cigar(Alignment alignment, char clip) {
    text.setLength(0);
    appendCigar(alignment, alignment.cigar(), clip);
    return text.toString();
  }

  private void appendCigar(Alignment alignment, Cigar path, char clip) {
    if (alignment.leftClip() > 0) {
      text.append(alignment.leftClip()).append(clip);
    }
    path.appendTo(text);
    if (alignment.rightClip() > 0) {
      text.append(alignment.rightClip()).append(clip);
    }
  }

  private String otherParts(List<Part> parts, int own) {
    text.setLength(0);
    for (int i = 0; i < parts.size(); i++) {
      Alignment other = parts.get(i).alignment();
      if (i != own) {
        text.append(contigs.get(other.contig()).name());
        text.append(',').append(other.start() + 1).append(other.reverse() ? ",-," : ",+,");
        appendCigar(
            other,
            other.cigar().size() > MOST_LISTED_OPERATIONS ? other.cigar().outline() : other.cigar(),
            'S');
        text.append(',')
            .append(parts.get(i).quality())
            .append(',')
            .append(other.edits())
            .append(';');
      }
    }
    return text.toString();
  }

  private String alternatives(Part part) {
    text.setLength(0);
    for (Alignment alternative : part.alternatives()) {
      text.append(contigs.get(alternative.contig()).name());
      text.append(alternative.reverse() ? ",-" : ",+").append(alternative.start() + 1).append(',');
      appendCigar(alternative, alternative.cigar(), 'S');
      text.append(',').append(alternative.edits()).append(';');
    }
    return text.toString();
  }
}
