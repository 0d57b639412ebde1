package bio.burrow.align.report;

import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;

/**
 * Builds a hit's CIGAR, NM and MD, by comparing 32 bases at a time. {@link MdCalculator} is its
 * plain twin.
 */
public final class CigarMdBuilder implements AlignmentBuilder {
  private final Projection projection;
  private final Reference reference;
  private final MdCalculator plain;
  private final Scoring scoring;
  private final Ungapped ungapped;
  private final int equalKind;
  private final int differentKind;
  private final StringBuilder md = new StringBuilder();

  // The alignment that is being built.
  private int matchRun;
  private int edits;

  public CigarMdBuilder(Projection projection, Scoring scoring, boolean explicitMatches) {
    this.projection = projection;
    this.reference = projection.searched();
    this.plain = new MdCalculator(projection.truth(), scoring, explicitMatches);
    this.scoring = scoring;
    this.ungapped = new Ungapped(reference, scoring);
    this.equalKind = explicitMatches ? Cigar.EQUAL : Cigar.MATCH;
    this.differentKind = explicitMatches ? Cigar.DIFFERENT : Cigar.MATCH;
  }

  @Override
  public Alignment build(Query query, Hit hit) {
    Contig contig = reference.contigs().get(hit.contig());
    if (hit.end() > contig.end()) {
      return plain.describe(Alignment.pathOf(query, hit, projection), query.read());
    }
    Cigar cigar = new Cigar();
    addPath(query.strand(hit.reverse()), hit, cigar);
    return new Alignment(
        hit.contig(),
        hit.start() - contig.start(),
        hit.end() - contig.start(),
        hit.reverse(),
        hit.queryStart(),
        cigar,
        query.length() - hit.queryEnd(),
        scoring.shown(query.rawScore(hit)),
        edits,
        md.toString(),
        null,
        0);
  }

  private void addPath(Strand strand, Hit hit, Cigar cigar) {
    md.setLength(0);
    matchRun = 0;
    edits = 0;
    Cigar path = hit.cigar();
    int offset = hit.queryStart();
    long position = hit.start();
    if (path.size() == 0) {
      addPairs(strand, offset, position, hit.span(), cigar);
    }
    for (int i = 0; i < path.size(); i++) {
      if (path.kind(i) == Cigar.MATCH) {
        addPairs(strand, offset, position, path.length(i), cigar);
      } else {
        addDeleted(position, path.kind(i) == Cigar.DELETION ? path.length(i) : 0);
        cigar.add(path.kind(i), path.length(i));
        edits += path.kind(i) == Cigar.SKIP ? 0 : path.length(i);
      }
      offset += path.queryLength(i);
      position += path.targetLength(i);
    }
    md.append(matchRun);
  }

  private void addPairs(Strand strand, int offset, long position, int length, Cigar cigar) {
    for (int done = 0; done < length; done++) {
      int run = ungapped.matchLength(strand, offset + done, position + done, length - done);
      cigar.add(equalKind, run);
      matchRun += run;
      done += run;
      if (done < length) {
        cigar.add(differentKind, 1);
        md.append(matchRun).append((char) reference.letter(position + done));
        matchRun = 0;
        edits++;
      }
    }
  }

  private void addDeleted(long position, int length) {
    if (length > 0) {
      md.append(matchRun).append('^');
      matchRun = 0;
    }
    for (int i = 0; i < length; i++) {
      md.append((char) reference.letter(position + i));
    }
  }
}
