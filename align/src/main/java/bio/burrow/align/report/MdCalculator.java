package bio.burrow.align.report;

import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import java.util.stream.LongStream;

/**
 * Works out an alignment's score, NM and MD from its CIGAR, base by base, as samtools calmd does.
 */
public final class MdCalculator {
  private final Reference reference;
  private final Scoring scoring;
  private final int equalKind;
  private final int differentKind;

  public MdCalculator(Reference reference, Scoring scoring, boolean explicitMatches) {
    this.reference = reference;
    this.scoring = scoring;
    this.equalKind = explicitMatches ? Cigar.EQUAL : Cigar.MATCH;
    this.differentKind = explicitMatches ? Cigar.DIFFERENT : Cigar.MATCH;
  }

  /** An alignment that starts past the origin of a circle is also moved back by whole turns. */
  public Alignment describe(Alignment path, Sequence read) {
    Contig contig = reference.contigs().get(path.contig());
    long start = contig.asCircle().wrap(contig.start() + path.start());
    Walk walk = new Walk(path, read, contig, start);
    for (int i = 0; i < path.cigar().size(); i++) {
      if (path.cigar().isPaired(i)) {
        walk.addPairs(path.cigar().length(i));
      } else {
        walk.addGap(
            path.cigar().kind(i), path.cigar().queryLength(i), path.cigar().targetLength(i));
      }
    }
    return new Alignment(
        path.contig(),
        start - contig.start(),
        walk.position - contig.start(),
        path.reverse(),
        path.leftClip(),
        walk.cigar,
        path.rightClip(),
        scoring.shown(walk.score),
        walk.edits,
        walk.endRun().toString(),
        path.methylation(),
        path.transcriptStrand());
  }

  private final class Walk {
    private final byte[] bases;
    private final String calls;
    private final int leftClip;
    private final Contig contig;
    private final Cigar cigar = new Cigar();
    private final StringBuilder md = new StringBuilder();
    private long position;
    private int offset;
    private int matchRun;
    private int score;
    private int edits;

    Walk(Alignment path, Sequence read, Contig contig, long start) {
      Methylation methylation = path.methylation();
      this.bases = path.basesOf(read);
      this.calls = methylation == null ? "" : methylation.calls();
      this.leftClip = path.leftClip();
      this.contig = contig;
      this.position = start;
    }

    /**
     * A called cytosine scores as a match even if it is converted. To NM and MD it is then a
     * mismatch.
     */
    void addPairs(int length) {
      cigar.add(Cigar.MATCH, equalKind == differentKind ? length : 0);
      byte[] target = new byte[length];
      reference.copyCodesAround(contig, position, position + length, target, 0);
      for (int i = 0; i < length; i++, offset++, position++) {
        int points = scoring.pair(Bases.code(bases[leftClip + offset]), target[i]);
        score +=
            !calls.isEmpty() && calls.charAt(offset) != Methylation.NO_CALL
                ? scoring.match()
                : points;
        if (equalKind != differentKind) {
          cigar.add(points > 0 ? equalKind : differentKind, 1);
        }
        if (points > 0) {
          matchRun++;
        } else {
          endRun()
              .append(
                  target[i] == Bases.OTHER ? letterAt(position) : (char) Bases.letter(target[i]));
          edits++;
        }
      }
    }

    void addGap(int kind, int inQuery, int inTarget) {
      cigar.add(kind, inQuery + inTarget);
      if (kind != Cigar.SKIP) {
        score -= scoring.shift(inTarget - inQuery);
        edits += inQuery + inTarget;
      }
      if (kind == Cigar.DELETION) {
        endRun().append('^');
        LongStream.range(position, position + inTarget).forEach(at -> md.append(letterAt(at)));
      }
      offset += inQuery;
      position += inTarget;
    }

    StringBuilder endRun() {
      md.append(matchRun);
      matchRun = 0;
      return md;
    }

    private char letterAt(long at) {
      return (char) reference.letter(contig.asCircle().wrap(at));
    }
  }
}
