package bio.burrow.run.targeted;

import bio.burrow.run.collect.TemplateNotes;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import htsjdk.samtools.SAMUtils;
import htsjdk.samtools.SamPairUtil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Soft-clips finished records to a range of their contig, and keeps their tags and their mates'
 * fields right. It needs no reference.
 */
final class RecordClipper {
  private RecordClipper() {}

  /**
   * Keeps the part in {@code [from, to)}, with no gap at either end. A record with no base there is
   * left unmapped, for {@link #mend}.
   */
  static void clip(SAMRecord record, int from, int to) {
    int start = record.getAlignmentStart() - 1;
    if (from <= start && record.getAlignmentEnd() <= to) {
      return;
    }
    List<AlignmentBlock> blocks = record.getAlignmentBlocks();
    int first = 0;
    int last = blocks.size() - 1;
    while (first <= last
        && blocks.get(first).getReferenceStart() - 1 + blocks.get(first).getLength() <= from) {
      first++;
    }
    while (first <= last && blocks.get(last).getReferenceStart() > to) {
      last--;
    }
    if (first > last || from >= to) {
      record.setReadUnmappedFlag(true);
      return;
    }
    AlignmentBlock head = blocks.get(first);
    AlignmentBlock tail = blocks.get(last);
    int skipped = Math.max(0, from - head.getReferenceStart() + 1);
    int taken = Math.min(tail.getLength(), to - tail.getReferenceStart() + 1);
    int lost = head.getReferenceStart() - 1 + skipped - start;
    int lostOfMd = lost - intronsWithin(record, lost);
    cut(record, head.getReadStart() - 1 + skipped, tail.getReadStart() - 1 + taken);
    record.setAlignmentStart(head.getReferenceStart() + skipped);
    cutTags(record, lostOfMd);
  }

  /** Of the first so many bases of the reference, those that MD passes over. */
  private static int intronsWithin(SAMRecord record, int length) {
    int skipped = 0;
    int offset = 0;
    for (CigarElement element : record.getCigar()) {
      skipped +=
          offset < length && element.getOperator() == CigarOperator.N ? element.getLength() : 0;
      offset += element.getOperator().consumesReferenceBases() ? element.getLength() : 0;
    }
    return skipped;
  }

  /**
   * Once all records of a template are clipped. A read whose primary record is all primer becomes
   * unmapped.
   */
  static void mend(List<SAMRecord> all) {
    SAMRecord first = TemplateNotes.primaryOf(all, false);
    SAMRecord second = TemplateNotes.primaryOf(all, true);
    for (SAMRecord read : all) {
      if (read.getReadUnmappedFlag()
          && read.getCigarLength() > 0
          && !read.isSecondaryOrSupplementary()) {
        unmap(read);
      }
    }
    all.removeIf(
        record -> {
          SAMRecord primary = TemplateNotes.isSecond(record) ? second : first;
          return record.isSecondaryOrSupplementary()
              && (record.getReadUnmappedFlag()
                  || (primary != null && primary.getReadUnmappedFlag()));
        });
    for (SAMRecord record : all) {
      SAMRecord mate = TemplateNotes.isSecond(record) ? first : second;
      if (record.getReadPairedFlag() && mate != null) {
        describeMate(record, mate, record == first || record == second);
      }
      if (record.hasAttribute(SAMTag.SA.name())) {
        listOtherParts(record, all);
      }
    }
  }

  private static void listOtherParts(SAMRecord record, List<SAMRecord> all) {
    String others =
        all.stream()
            .filter(
                other ->
                    other != record
                        && TemplateNotes.isSecond(other) == TemplateNotes.isSecond(record)
                        && other.hasAttribute(SAMTag.SA.name()))
            .map(RecordClipper::partOf)
            .collect(Collectors.joining());
    record.setAttribute(SAMTag.SA, others.isEmpty() ? null : others);
  }

  /** Leaves aligned only the bases {@code [from, to)} of the read. */
  private static void cut(SAMRecord record, int from, int to) {
    List<CigarElement> kept = new ArrayList<>();
    List<CigarElement> elements = record.getCigar().getCigarElements();
    int length = record.getCigar().getReadLength();
    if (elements.getFirst().getOperator() == CigarOperator.H) {
      kept.add(elements.getFirst());
    }
    add(kept, from, CigarOperator.S);
    int offset = 0;
    for (CigarElement element : elements) {
      CigarOperator kind = element.getOperator();
      int end = offset + (kind.consumesReadBases() ? element.getLength() : 0);
      add(
          kept,
          end == offset && offset > from && offset < to
              ? element.getLength()
              : Math.min(end, to) - Math.max(offset, from),
          kind);
      offset = end;
    }
    add(kept, length - to, CigarOperator.S);
    if (elements.getLast().getOperator() == CigarOperator.H) {
      kept.add(elements.getLast());
    }
    record.setCigar(new Cigar(kept));
    if (record.getAttribute("XM") instanceof String calls && calls.length() == length) {
      record.setAttribute(
          "XM", ".".repeat(from) + calls.substring(from, to) + ".".repeat(length - to));
    }
  }

  private static void add(List<CigarElement> elements, int length, CigarOperator kind) {
    if (length > 0) {
      elements.add(new CigarElement(length, kind));
    }
  }

  /** MD loses so many bases of the reference at its start, and NM follows from what is left. */
  private static void cutTags(SAMRecord record, int skipped) {
    record.setAttribute("cs", null);
    if (!(record.getAttribute(SAMTag.MD) instanceof String md)) {
      record.setAttribute(SAMTag.NM, null);
      return;
    }
    int limit = skipped;
    int edits = 0;
    for (CigarElement element : record.getCigar()) {
      CigarOperator kind = element.getOperator();
      limit += kind.isAlignment() || kind == CigarOperator.D ? element.getLength() : 0;
      edits += kind == CigarOperator.I ? element.getLength() : 0;
    }
    StringBuilder text = new StringBuilder();
    record.setAttribute(SAMTag.NM, edits + cutMd(md, skipped, limit, text));
    record.setAttribute(SAMTag.MD, text.toString());
  }

  /** Returns the mismatches and deleted bases that are left. Neither end may lie in a deletion. */
  private static int cutMd(String md, int from, int to, StringBuilder text) {
    int edits = 0;
    int position = 0;
    int matchesFrom = from;
    boolean isDeleted = false;
    for (int i = 0, run = 0; i < md.length(); i++) {
      char letter = md.charAt(i);
      if (letter <= '9') {
        run = 10 * run + letter - '0';
        isDeleted = false;
        continue;
      }
      position += run;
      run = 0;
      if (position >= from && position < to) {
        if (!isDeleted) {
          text.append(position - matchesFrom);
        }
        text.append(letter);
        edits += letter == '^' ? 0 : 1;
        matchesFrom = position + (letter == '^' ? 0 : 1);
      }
      isDeleted |= letter == '^';
      position += letter == '^' ? 0 : 1;
    }
    text.append(to - matchesFrom);
    return edits;
  }

  private static void unmap(SAMRecord read) {
    SAMUtils.makeReadUnmapped(read);
    Stream.of("NM", "MD", "SA", "XA", "XM", "XR", "XG", "YD", "cs")
        .forEach(tag -> read.setAttribute(tag, null));
  }

  /** An unmapped read takes the place of its mate. */
  private static void describeMate(SAMRecord record, SAMRecord mate, boolean isPrimary) {
    if (isPrimary && (record.getReadUnmappedFlag() || mate.getReadUnmappedFlag())) {
      SamPairUtil.setMateInfo(record, mate, true);
      record.setProperPairFlag(false);
      return;
    }
    boolean isMapped = !mate.getReadUnmappedFlag();
    record.setMateUnmappedFlag(!isMapped);
    record.setMateNegativeStrandFlag(mate.getReadNegativeStrandFlag());
    record.setMateReferenceIndex(mate.getReferenceIndex());
    record.setMateAlignmentStart(mate.getAlignmentStart());
    record.setAttribute(SAMTag.MC, isMapped ? mate.getCigarString() : null);
    record.setProperPairFlag(isMapped && record.getProperPairFlag());
    int distance =
        isMapped && mate.getReferenceIndex().equals(record.getReferenceIndex())
            ? fivePrimeEnd(mate) - fivePrimeEnd(record)
            : 0;
    record.setInferredInsertSize(distance + Integer.signum(distance));
  }

  private static int fivePrimeEnd(SAMRecord record) {
    return record.getReadNegativeStrandFlag()
        ? record.getAlignmentEnd()
        : record.getAlignmentStart();
  }

  private static String partOf(SAMRecord part) {
    return String.join(
            ",",
            part.getContig(),
            String.valueOf(part.getAlignmentStart()),
            part.getReadNegativeStrandFlag() ? "-" : "+",
            softened(part.getCigar()),
            String.valueOf(part.getMappingQuality()),
            Objects.toString(part.getAttribute(SAMTag.NM), "0"))
        + ";";
  }

  /** With one soft clip at each end. */
  private static String softened(Cigar cigar) {
    return Cigar.fromCigarOperators(
            cigar.getCigarElements().stream()
                .flatMap(
                    each ->
                        Collections.nCopies(
                            each.getLength(),
                            each.getOperator().isClipping() ? CigarOperator.S : each.getOperator())
                            .stream())
                .toList())
        .toString();
  }
}
