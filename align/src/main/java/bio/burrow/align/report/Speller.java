package bio.burrow.align.report;

import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;
import java.util.Objects;

/** Spells a hit out against the reference: its CIGAR, its edits and its mismatches. */
final class Speller {
  private final Projection projection;
  private final Reference reference;
  private final PlainSpeller plain;
  private final Scoring scoring;
  private final Ungapped ungapped;
  private final int equalKind;
  private final int differentKind;
  private final StringBuilder mismatches = new StringBuilder();

  // The alignment that is being spelled out.
  private int matchRun;
  private int edits;

  Speller(Projection projection, Scoring scoring, boolean explicitMatches) {
    this.projection = projection;
    this.reference = projection.searched();
    this.plain = new PlainSpeller(projection.truth(), scoring, explicitMatches);
    this.scoring = scoring;
    this.ungapped = new Ungapped(reference, scoring);
    this.equalKind = explicitMatches ? Cigar.EQUAL : Cigar.MATCH;
    this.differentKind = explicitMatches ? Cigar.DIFFERENT : Cigar.MATCH;
  }

  Alignment spell(Query query, Hit hit) {
    Cigar cigar = new Cigar();
    boolean byBase =
        projection.isConverted() || hit.end() > reference.contigs().get(hit.contig()).end();
    if (!byBase) {
      spellPath(query.strand(hit.reverse()), hit, cigar);
    } else if (hit.cigar().size() == 0) {
      cigar.add(Cigar.MATCH, hit.span());
    } else {
      cigar.addAll(hit.cigar());
    }
    long origin = reference.contigs().get(hit.contig()).start();
    Alignment found =
        new Alignment(
            projection.trueContig(hit.contig()),
            hit.start() - origin,
            hit.end() - origin,
            hit.reverse(),
            hit.queryStart(),
            cigar,
            query.length() - hit.queryEnd(),
            scoring.shown(query.rawScore(hit)),
            edits,
            mismatches.toString(),
            projection.isConverted()
                ? new Methylation(projection.conversionOf(hit.contig()), "")
                : null);
    return byBase
        ? Objects.requireNonNull(plain.spell(found, query.read(), found.start(), found.end()))
        : found;
  }

  private void spellPath(Strand strand, Hit hit, Cigar cigar) {
    mismatches.setLength(0);
    matchRun = 0;
    edits = 0;
    Cigar path = hit.cigar();
    int offset = hit.queryStart();
    long position = hit.start();
    if (path.size() == 0) {
      spellPairs(strand, offset, position, hit.span(), cigar);
    }
    for (int i = 0; i < path.size(); i++) {
      if (path.kind(i) == Cigar.MATCH) {
        spellPairs(strand, offset, position, path.length(i), cigar);
      } else {
        spellDeleted(position, path.targetLength(i));
        cigar.add(path.kind(i), path.length(i));
        edits += path.length(i);
      }
      offset += path.queryLength(i);
      position += path.targetLength(i);
    }
    mismatches.append(matchRun);
  }

  private void spellPairs(Strand strand, int offset, long position, int length, Cigar cigar) {
    for (int done = 0; done < length; done++) {
      int run = ungapped.matchLength(strand, offset + done, position + done, length - done);
      cigar.add(equalKind, run);
      matchRun += run;
      done += run;
      if (done < length) {
        cigar.add(differentKind, 1);
        mismatches.append(matchRun).append((char) reference.letter(position + done));
        matchRun = 0;
        edits++;
      }
    }
  }

  private void spellDeleted(long position, int length) {
    if (length > 0) {
      mismatches.append(matchRun).append('^');
      matchRun = 0;
    }
    for (int i = 0; i < length; i++) {
      mismatches.append((char) reference.letter(position + i));
    }
  }
}
