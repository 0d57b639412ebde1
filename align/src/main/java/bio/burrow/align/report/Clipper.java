package bio.burrow.align.report;

import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Letters;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * Turns adapters into soft clips: those that were cut off before the search, and those that a mate
 * gives away after it.
 */
public final class Clipper {
  /** Mates that overlap by less and are no proper pair say nothing of each other. */
  private static final int LEAST_OVERLAP = 19;

  private final Reference reference;
  private final Scoring scoring;

  public Clipper(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.scoring = scoring;
  }

  /** The same alignments for the whole read, of which only the start was searched. */
  public static AlignedRead withTail(AlignedRead aligned, Sequence whole) {
    int tail = whole.bases().length - aligned.read().bases().length;
    if (tail == 0) {
      return aligned;
    }
    UnaryOperator<Alignment> widen =
        own ->
            new Alignment(
                own.contig(),
                own.start(),
                own.end(),
                own.reverse(),
                own.leftClip() + (own.reverse() ? tail : 0),
                own.cigar(),
                own.rightClip() + (own.reverse() ? 0 : tail),
                own.score(),
                own.edits(),
                own.mismatches());
    List<Part> parts =
        aligned.parts().stream()
            .map(
                part ->
                    part.with(
                        widen.apply(part.alignment()), part.rivals().stream().map(widen).toList()))
            .toList();
    return new AlignedRead(
        whole,
        parts,
        aligned.secondaries().stream().map(widen).toList(),
        aligned.proper(),
        aligned.explanation());
  }

  /** A read whose primary alignment ends at its mate's 5' end, if it ran past that. */
  public AlignedRead upToMate(AlignedRead aligned, AlignedRead mate) {
    Part part = aligned.primary();
    Part other = mate.primary();
    if (part == null
        || other == null
        || !runsPast(part.alignment(), other.alignment(), aligned.proper() ? 1 : LEAST_OVERLAP)) {
      return aligned;
    }
    Alignment own = part.alignment();
    long from = own.reverse() ? other.alignment().start() : own.start();
    long to = own.reverse() ? own.end() : other.alignment().end();
    byte[] bases =
        own.reverse() ? Letters.reverseComplement(aligned.read().bases()) : aligned.read().bases();
    List<Part> parts = new ArrayList<>(aligned.parts());
    parts.set(0, part.with(new Piece(own, bases).within(from, to), part.rivals()));
    return new AlignedRead(
        aligned.read(), parts, aligned.secondaries(), aligned.proper(), aligned.explanation());
  }

  private static boolean runsPast(Alignment own, Alignment mate, int leastOverlap) {
    long inward = own.reverse() ? own.end() - mate.start() : mate.end() - own.start();
    return own.contig() == mate.contig()
        && own.reverse() != mate.reverse()
        && inward >= leastOverlap
        && inward < own.end() - own.start();
  }

  /**
   * Spells the part of an alignment that lies in a range, base by base, since few reads need it.
   */
  private final class Piece {
    private final Alignment whole;
    private final byte[] bases;
    private final long origin;
    private final Cigar cigar = new Cigar();
    private final StringBuilder mismatches = new StringBuilder();
    private int matchRun;
    private int score;
    private int edits;

    Piece(Alignment whole, byte[] bases) {
      this.whole = whole;
      this.bases = bases;
      origin = reference.contigs().get(whole.contig()).start();
    }

    Alignment within(long from, long to) {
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
        int last =
            (int) Math.min(Math.min(path.queryLength(i), path.targetLength(i)), to - position);
        if (first < last) {
          if (cigar.size() == 0) {
            start = position + first;
            leftClip = offset + first;
          } else {
            addGaps(offset - queryEnd, end, position);
          }
          addPairs(path.kind(i), offset + first, position + first, last - first);
          end = position + last;
          queryEnd = offset + last;
        }
      }
      return new Alignment(
          whole.contig(),
          start,
          end,
          whole.reverse(),
          leftClip,
          cigar,
          bases.length - queryEnd,
          scoring.shown(score),
          edits,
          mismatches.append(matchRun).toString());
    }

    private void addGaps(int inserted, long from, long to) {
      cigar.add(Cigar.INSERTION, inserted);
      cigar.add(Cigar.DELETION, (int) (to - from));
      score -= scoring.shift(-inserted) + scoring.shift((int) (to - from));
      edits += inserted + (int) (to - from);
      if (from < to) {
        endRun().append('^');
        LongStream.range(from, to)
            .forEach(at -> mismatches.append((char) reference.letter(origin + at)));
      }
    }

    private void addPairs(int kind, int offset, long position, int length) {
      cigar.add(kind, length);
      for (int i = 0; i < length; i++) {
        byte letter = reference.letter(origin + position + i);
        int points = scoring.pair(Bases.code(bases[offset + i]), Bases.code(letter));
        score += points;
        if (points > 0) {
          matchRun++;
        } else {
          endRun().append((char) letter);
          edits++;
        }
      }
    }

    private StringBuilder endRun() {
      mismatches.append(matchRun);
      matchRun = 0;
      return mismatches;
    }
  }
}
