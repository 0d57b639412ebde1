package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Projection;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.List;

/**
 * Scores the hits of converted reads against the true genome. The search has seen C and T as one
 * letter. Bisulfite does turn a C into a T, but never a T into a C, so such a pair is a mismatch
 * after all. The cost is linear in the bases of the hits.
 */
public final class BisulfiteScorer implements Extension {
  private final Projection projection;
  private final Scoring scoring;
  private byte[] target = {};

  public BisulfiteScorer(Projection projection, Scoring scoring) {
    this.projection = projection;
    this.scoring = scoring;
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    for (ReadHits.ForExtending read : reads) {
      Query query = read.query();
      // A read of only A and T also matches the strands that its library cannot have read.
      read.candidates()
          .hits()
          .removeIf(
              hit -> query.conversion(hit.reverse()) != projection.conversionOf(hit.contig()));
      for (MutableHit hit : read.candidates().hits()) {
        int reverted = revertedBases(query, hit);
        if (reverted > 0) {
          hit.setScore(hit.score() - reverted * scoring.substitution());
          read.trace().realigned(hit);
        }
      }
      read.candidates().chooseBest();
    }
  }

  private int revertedBases(Query query, Hit hit) {
    Contig contig = projection.truth().contigs().get(projection.trueContig(hit.contig()));
    long start =
        hit.start() - projection.searched().contigs().get(hit.contig()).start() + contig.start();
    target = ByteArrays.grow(target, (int) (hit.end() - hit.start()), 0);
    projection.truth().copyCodesAround(contig, start, start + hit.end() - hit.start(), target, 0);
    Cigar path = hit.cigar();
    int count =
        path.size() == 0 ? revertedPairs(query, hit.reverse(), hit.queryStart(), 0, hit.span()) : 0;
    for (int i = 0, offset = hit.queryStart(), at = 0;
        i < path.size();
        offset += path.queryLength(i), at += path.targetLength(i++)) {
      count +=
          path.kind(i) == Cigar.MATCH
              ? revertedPairs(query, hit.reverse(), offset, at, path.length(i))
              : 0;
    }
    return count;
  }

  private int revertedPairs(Query query, boolean reverse, int offset, int inTarget, int length) {
    byte[] letters = query.read().bases();
    byte kept = query.conversion(false).from();
    byte converted = Bases.code(query.conversion(reverse).to());
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (letters[reverse ? letters.length - 1 - offset - i : offset + i] == kept
          && target[inTarget + i] == converted) {
        count++;
      }
    }
    return count;
  }
}
