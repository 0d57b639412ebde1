package bio.burrow.align;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import java.util.List;

/** Checks a record against the reference and itself, with none of the aligner's code. */
final class SamAudit {
  private SamAudit() {}

  static void check(SAMRecord record, List<String> contigs) {
    assertThat(record.isValid()).as(record.getSAMString()).isNull();
    if (record.getReadUnmappedFlag()) {
      return;
    }
    assertThat(record.getCigarString()).matches("(\\d+[SH])?\\d+M(.*\\d+M)?(\\d+[SH])?");
    String contig = contigs.get(record.getReferenceIndex());
    assertThat(record.getAlignmentEnd()).isLessThanOrEqualTo(contig.length());
    assertThat(
            List.of(
                record.getAttribute("AS"), record.getAttribute("NM"), record.getAttribute("MD")))
        .as(record.getSAMString())
        .isEqualTo(scoreEditsAndMismatches(record, contig));
  }

  private static List<Object> scoreEditsAndMismatches(SAMRecord record, String contig) {
    StringBuilder md = new StringBuilder();
    int inRead = 0;
    int inContig = record.getAlignmentStart() - 1;
    double score = 0;
    int edits = 0;
    int run = 0;
    for (CigarElement element : record.getCigar()) {
      CigarOperator kind = element.getOperator();
      int length = element.getLength();
      for (int i = 0; kind == CigarOperator.M && i < length; i++) {
        char base = (char) record.getReadBases()[inRead + i];
        char letter = contig.charAt(inContig + i);
        boolean plain = "ACGT".indexOf(base) >= 0 && "ACGT".indexOf(letter) >= 0;
        if (plain && base == letter) {
          score++;
          run++;
        } else {
          score -= plain ? 4 : 1;
          edits++;
          md.append(run).append(letter);
          run = 0;
        }
      }
      if (kind == CigarOperator.D) {
        md.append(run).append('^').append(contig, inContig, inContig + length);
        run = 0;
      }
      score -= kind.isIndel() ? Math.min(6 + length, 11.5 + length / 2.0) : 0;
      edits += kind.isIndel() ? length : 0;
      inRead += kind.consumesReadBases() ? length : 0;
      inContig += kind.consumesReferenceBases() ? length : 0;
    }
    return List.of((int) Math.ceil(score), edits, md.append(run).toString());
  }
}
