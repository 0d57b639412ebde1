package bio.burrow.align.model;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hits of a read as extension holds them. It leaves them ranked for the other stages. */
public final class Candidates extends Ranking {
  /** Hash sets that grew past this are not kept for the next read. */
  private static final int USUAL_PLACES = 16;

  private final Query query;
  private LongOpenHashSet scored = new LongOpenHashSet(USUAL_PLACES);
  private int nextId;

  Candidates(Query query) {
    this.query = query;
  }

  void reset() {
    if (scored.size() > USUAL_PLACES) {
      scored = new LongOpenHashSet(USUAL_PLACES);
    }
    scored.clear();
    drafts.clear();
    best = null;
    bestMerit = 0;
    nextId = 0;
  }

  /** Keeps the ids of two searches for one read apart. */
  void numberAfter(Candidates other) {
    nextId = other.nextId;
  }

  void absorb(Candidates other) {
    drafts.addAll(other.drafts);
    drafts.sort(Comparator.comparingLong(Hit::place));
    crownHighest();
  }

  /** Claims a place, as in {@link Anchor#placeOf}, and returns whether it is new. */
  public boolean claim(long place) {
    return scored.add(place);
  }

  public void enter(Draft hit) {
    hit.id = nextId++;
    drafts.add(hit);
  }

  /** The list itself, to sort and to thin out. */
  public List<Draft> drafts() {
    return drafts;
  }

  public @Nullable Draft highest() {
    Draft highest = null;
    for (int i = 0; i < drafts.size(); i++) {
      highest = highest == null || query.prefers(drafts.get(i), highest) ? drafts.get(i) : highest;
    }
    return highest;
  }

  /** Makes the highest hit the best one, and returns it. */
  public @Nullable Draft crownHighest() {
    best = highest();
    bestMerit = 0;
    for (int i = 0; i < drafts.size(); i++) {
      bestMerit = Math.max(bestMerit, drafts.get(i).merit());
    }
    return best;
  }
}
