package bio.burrow.align.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hits of a read as extension holds them. It leaves them ranked for the other stages. */
public final class Candidates extends Ranking {
  /** Hash sets that grew past this are not kept for the next read. */
  private static final int USUAL_LOCI = 16;

  private static final int MOST_SHIFTED = 4;

  private final Query query;
  private LongOpenHashSet scored = new LongOpenHashSet(USUAL_LOCI);
  private int nextId;
  private long shiftedLocus;
  private int shiftedScore;
  private int shifts;

  Candidates(Query query) {
    this.query = query;
  }

  void reset() {
    if (scored.size() > USUAL_LOCI) {
      scored = new LongOpenHashSet(USUAL_LOCI);
    }
    scored.clear();
    drafts.clear();
    best = null;
    bestAdjustedScore = 0;
    nextId = 0;
    shifts = 0;
  }

  /** Keeps the ids of two searches for one read apart. */
  void numberAfter(Candidates other) {
    nextId = other.nextId;
  }

  void absorb(Candidates other) {
    drafts.addAll(other.drafts);
    drafts.sort(Comparator.comparingLong(Hit::locus));
    chooseBest();
  }

  /** Claims a locus, as in {@link Anchor#placeOf}, and returns whether it is new. */
  public boolean claim(long locus) {
    return scored.add(locus);
  }

  /**
   * Claims the search for a hit's shifts, and returns whether it is new, and one of the first few.
   */
  public boolean claimShifts(Hit hit) {
    boolean isNew = shifts == 0 || hit.locus() != shiftedLocus || hit.score != shiftedScore;
    shiftedLocus = hit.locus();
    shiftedScore = hit.score;
    return isNew && shifts++ < MOST_SHIFTED;
  }

  public void enter(MutableHit hit) {
    hit.id = nextId++;
    drafts.add(hit);
  }

  /** The list itself, to sort and to thin out. */
  public List<MutableHit> hits() {
    return drafts;
  }

  public @Nullable MutableHit highest() {
    MutableHit highest = null;
    for (int i = 0; i < drafts.size(); i++) {
      MutableHit hit = drafts.get(i);
      if (highest == null || (hit.score >= highest.score && query.prefers(hit, highest))) {
        highest = hit;
      }
    }
    return highest;
  }

  /** Makes the highest hit the best one, and returns it. */
  public @Nullable MutableHit chooseBest() {
    best = highest();
    bestAdjustedScore = 0;
    for (int i = 0; i < drafts.size(); i++) {
      bestAdjustedScore = Math.max(bestAdjustedScore, drafts.get(i).adjustedScore());
    }
    return best;
  }
}
