package bio.burrow.align.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hits of a read as extension holds them. It leaves them ranked for the other stages. */
public final class Candidates extends Ranking {
  /** Hash sets that grew past this are not kept for the next read. */
  private static final int USUAL_LOCI = 16;

  private final Query query;
  private LongOpenHashSet scored = new LongOpenHashSet(USUAL_LOCI);
  private int nextId;
  private int shiftedScore;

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
    shiftedScore = Integer.MIN_VALUE;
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

  /** Claims the search for a hit's shifts, and returns whether none as good has had one. */
  public boolean claimShifts(Hit hit) {
    boolean isBetter = hit.score > shiftedScore;
    shiftedScore = Math.max(shiftedScore, hit.score);
    return isBetter;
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
      highest = highest == null || query.prefers(drafts.get(i), highest) ? drafts.get(i) : highest;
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
