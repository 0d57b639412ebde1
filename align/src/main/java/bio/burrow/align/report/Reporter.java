package bio.burrow.align.report;

import bio.burrow.align.extend.Ungapped;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the chosen hits of a read into finished alignments. */
public final class Reporter {
  /** A weaker alignment is reported only as half of a proper pair, as in bwa. */
  private static final int MIN_SCORE = 30;

  private final Reference reference;

  private final Ungapped ungapped;
  private final MappingQuality quality;
  private final StringBuilder mismatches = new StringBuilder();
  private final List<Hit> parts = new ArrayList<>();

  // The alignment that is being spelled out.
  private int matchRun;
  private int edits;

  public Reporter(Reference reference, Scoring scoring) {
    this.reference = reference;

    this.ungapped = new Ungapped(reference, scoring);
    this.quality = new MappingQuality(scoring);
  }

  public AlignedRead single(Sequence read, Query query) {
    Hit hit = query.best;
    if (hit == null || !isStrong(query, hit)) {
      return new AlignedRead(read, List.of(), false);
    }
    return new AlignedRead(
        read, alignments(query, hit, quality.alone(query, hit).quality()), false);
  }

  /** One read of a pair. */
  public AlignedRead paired(
      Sequence read, Query query, Query mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    if (hit == null || mateHit == null) {
      return single(read, query);
    }
    boolean proper =
        choice.proper()
            && (isStrong(query, hit)
                || isStrong(mate, mateHit)
                || (coversHalf(query, hit) && coversHalf(mate, mateHit)));
    if (!proper && !isStrong(query, hit)) {
      return single(read, query);
    }
    int mapq = quality.paired(query, hit, mate, mateHit, pairing).quality();
    return new AlignedRead(read, alignments(query, hit, mapq), proper);
  }

  private static boolean isStrong(Query query, Hit hit) {
    return query.rawScore(hit) >= MIN_SCORE;
  }

  /** Two weak hits vouch for each other only if they are much of their reads, as in short ones. */
  private static boolean coversHalf(Query query, Hit hit) {
    return 2 * hit.span() >= query.length();
  }

  private List<Alignment> alignments(Query query, Hit primary, int mapq) {
    Alignment first = finish(query, primary, mapq);
    if (query.hits.size() == 1 || query.longestClip(primary) == 0) {
      return List.of(first);
    }
    List<Alignment> alignments = new ArrayList<>(List.of(first));
    parts.clear();
    parts.add(primary);
    for (Hit part = nextPart(query); part != null; part = nextPart(query)) {
      parts.add(part);
      alignments.add(finish(query, part, Math.min(mapq, quality.alone(query, part).quality())));
    }
    return alignments;
  }

  /** The best hit that explains bases which the parts so far do not. */
  private @Nullable Hit nextPart(Query query) {
    Hit best = null;
    for (Hit hit : query.hits) {
      if (isStrong(query, hit) && (best == null || query.prefers(hit, best)) && isNew(query, hit)) {
        best = hit;
      }
    }
    return best;
  }

  private boolean isNew(Query query, Hit hit) {
    for (Hit part : parts) {
      if (query.compete(part, hit)) {
        return false;
      }
    }
    return true;
  }

  private Alignment finish(Query query, Hit hit, int mapq) {
    Cigar cigar = new Cigar();
    cigar.addAll(hit.cigar);
    if (cigar.size() == 0) {
      cigar.add(Cigar.MATCH, hit.span());
    }
    spellDifferences(query.strand(hit.reverse), hit, cigar);
    long origin = reference.contigs().get(hit.contig).start();
    return new Alignment(
        hit.contig,
        hit.start - origin,
        hit.end - origin,
        hit.reverse,
        hit.queryStart,
        cigar,
        query.length() - hit.queryEnd,
        mapq,
        query.rawScore(hit),
        rivalScore(query, hit),
        edits,
        mismatches.toString());
  }

  private static int rivalScore(Query query, Hit hit) {
    int best = 0;
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit && query.compete(rival, hit)) {
        best = Math.max(best, query.rawScore(rival));
      }
    }
    return best;
  }

  private void spellDifferences(Strand strand, Hit hit, Cigar cigar) {
    mismatches.setLength(0);
    matchRun = 0;
    edits = 0;
    int offset = hit.queryStart;
    long position = hit.start;
    for (int i = 0; i < cigar.size(); i++) {
      int length = cigar.length(i);
      switch (cigar.kind(i)) {
        case Cigar.MATCH -> spellPairs(strand, offset, position, length);
        case Cigar.DELETION -> spellDeletion(position, length);
        default -> edits += length;
      }
      offset += cigar.queryLength(i);
      position += cigar.targetLength(i);
    }
    mismatches.append(matchRun);
  }

  private void spellPairs(Strand strand, int offset, long position, int length) {
    for (int done = 0; done < length; done++) {
      int run = ungapped.matchLength(strand, offset + done, position + done, length - done);
      matchRun += run;
      done += run;
      if (done < length) {
        mismatches.append(matchRun).append((char) reference.letter(position + done));
        matchRun = 0;
        edits++;
      }
    }
  }

  private void spellDeletion(long position, int length) {
    mismatches.append(matchRun).append('^');
    for (int i = 0; i < length; i++) {
      mismatches.append((char) reference.letter(position + i));
    }
    matchRun = 0;
    edits += length;
  }
}
