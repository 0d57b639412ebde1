package bio.burrow.align.report;

import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Letters;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Spells an alignment out against the true genome, base by base. It is the plain twin of {@link
 * Speller}, and it also serves for converted reads, across an origin, and for a piece of an
 * alignment.
 */
final class PlainSpeller {
  /** The context of a cytosine reaches so far. */
  private static final int FLANK = 2;

  private final Reference reference;
  private final Scoring scoring;
  private final int equalKind;
  private final int differentKind;
  private final StringBuilder mismatches = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();
  private byte[] target = {};

  // The alignment that is being spelled out. The target starts at the origin, within the contig.
  private Cigar cigar = new Cigar();
  private Conversion conversion = Conversion.NONE;
  private int contig;
  private long origin;
  private int matchRun;
  private int score;
  private int edits;

  PlainSpeller(Reference reference, Scoring scoring, boolean explicitMatches) {
    this.reference = reference;
    this.scoring = scoring;
    this.equalKind = explicitMatches ? Cigar.EQUAL : Cigar.MATCH;
    this.differentKind = explicitMatches ? Cigar.DIFFERENT : Cigar.MATCH;
  }

  /**
   * The part of an alignment that lies in a range of its contig, or null if no base of the read
   * does. Only its place, path and conversion are read.
   */
  @Nullable Alignment spell(Alignment whole, Sequence read, long from, long to) {
    byte[] bases = whole.reverse() ? Letters.reverseComplement(read.bases()) : read.bases();
    begin(whole);
    Cigar path = whole.cigar();
    long start = 0;
    long end = 0;
    int leftClip = 0;
    int queryEnd = 0;
    long position = whole.start();
    for (int i = 0, offset = whole.leftClip();
        i < path.size();
        offset += path.queryLength(i), position += path.targetLength(i++)) {
      int first = (int) Math.max(0, from - position);
      int last = (int) Math.min(Math.min(path.queryLength(i), path.targetLength(i)), to - position);
      if (first < last) {
        if (cigar.size() == 0) {
          start = position + first;
          leftClip = offset + first;
        } else {
          addGaps(offset - queryEnd, end, position);
        }
        addPairs(bases, offset + first, (int) (position + first - origin), last - first);
        end = position + last;
        queryEnd = offset + last;
      }
    }
    if (cigar.size() == 0) {
      return null;
    }
    long turns = start - start % reference.contigs().get(contig).length();
    return new Alignment(
        contig,
        start - turns,
        end - turns,
        whole.reverse(),
        leftClip,
        cigar,
        bases.length - queryEnd,
        scoring.shown(score),
        edits,
        mismatches.append(matchRun).toString(),
        conversion == Conversion.NONE ? null : new Methylation(conversion, calls.toString()));
  }

  private void begin(Alignment whole) {
    Methylation methylation = whole.methylation();
    conversion = methylation == null ? Conversion.NONE : methylation.genome();
    contig = whole.contig();
    origin = whole.start() - FLANK;
    cigar = new Cigar();
    mismatches.setLength(0);
    calls.setLength(0);
    matchRun = 0;
    score = 0;
    edits = 0;
    Contig bounds = reference.contigs().get(contig);
    int length = (int) (whole.end() + FLANK - origin);
    target = ByteArrays.grow(target, length, 0);
    reference.copyCodesAround(
        bounds, bounds.start() + origin, bounds.start() + origin + length, target, 0);
    if (!reference.isCircular(contig)) {
      Arrays.fill(target, 0, (int) Math.max(0, -origin), (byte) Bases.OTHER);
      Arrays.fill(
          target, (int) Math.min(length, bounds.length() - origin), length, (byte) Bases.OTHER);
    }
  }

  private void addGaps(int inserted, long from, long to) {
    cigar.add(Cigar.INSERTION, inserted);
    cigar.add(Cigar.DELETION, (int) (to - from));
    calls.repeat(Methylation.NO_CALL, inserted);
    score -= scoring.shift(-inserted) + scoring.shift((int) (to - from));
    edits += inserted + (int) (to - from);
    if (from < to) {
      endRun().append('^');
      LongStream.range(from, to).forEach(at -> mismatches.append(letterAt((int) (at - origin))));
    }
  }

  /** A converted cytosine scores as a match. To NM and MD it is a mismatch, as SAM defines them. */
  private void addPairs(byte[] bases, int offset, int inTarget, int length) {
    int cytosine = conversion == Conversion.NONE ? -1 : Bases.code(conversion.from());
    for (int i = 0; i < length; i++) {
      byte letter = bases[offset + i];
      int code = target[inTarget + i];
      int points = scoring.pair(Bases.code(letter), code);
      boolean isCalled = code == cytosine && (points > 0 || letter == conversion.to());
      score += isCalled ? scoring.match() : points;
      calls.append(isCalled ? contextAt(inTarget + i).call(points > 0) : Methylation.NO_CALL);
      cigar.add(points > 0 ? equalKind : differentKind, 1);
      if (points > 0) {
        matchRun++;
      } else {
        endRun().append(letterAt(inTarget + i));
        edits++;
      }
    }
  }

  private Methylation.Context contextAt(int at) {
    int step = conversion == Conversion.C_TO_T ? 1 : -1;
    return Methylation.Context.of(
        target[at + step], target[at + 2 * step], Bases.code(conversion.opposite().from()));
  }

  private char letterAt(int at) {
    if (target[at] != Bases.OTHER) {
      return (char) Bases.letter(target[at]);
    }
    Contig bounds = reference.contigs().get(contig);
    return (char) reference.letter(bounds.around(bounds.start() + origin + at));
  }

  private StringBuilder endRun() {
    mismatches.append(matchRun);
    matchRun = 0;
    return mismatches;
  }
}
