package bio.burrow.align;

import bio.burrow.align.extend.Extender;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.pair.Pairing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Once the rounds have ended, makes each chosen hit the best alignment at its locus, and treats its
 * rivals alike. That may change the choice, so a template goes round until nothing improves.
 */
final class Proofs {
  /** A pair is tried at its other loci in so many passes, since a copy may be dropped again. */
  private static final int COPYING_PASSES = 3;

  private final Extender extender;
  private final int minScore;
  private final boolean copiesPairs;
  private final IntArrayList pending = new IntArrayList();

  Proofs(Extender extender, Preset preset) {
    this.extender = extender;
    this.minScore = preset.report().minScore();
    this.copiesPairs = preset.pairing().rescues();
  }

  /** The pairings are empty for single reads, or else one for each two neighbours in the list. */
  void run(List<ReadState> reads, List<Pairing> pairings) {
    int readsOfEach = pairings.isEmpty() ? 1 : 2;
    pending.clear();
    for (int first = 0; first < reads.size(); first += readsOfEach) {
      pending.add(first);
    }
    for (int pass = 0; !pending.isEmpty(); pass++) {
      for (int i = 0; i < pending.size(); i++) {
        int first = pending.getInt(i);
        if (pairings.isEmpty()) {
          planAlone(reads.get(first), reads.get(first).hits().best());
        } else {
          plan(reads.get(first), reads.get(first + 1), pairings.get(first / 2), pass);
        }
      }
      Set<ReadHits> changed = Collections.newSetFromMap(new IdentityHashMap<>());
      changed.addAll(extender.solveProofs());
      pending.removeIf(
          (int first) ->
              !changed.contains(reads.get(first))
                  && !changed.contains(reads.get(first + readsOfEach - 1)));
    }
  }

  private void plan(ReadState first, ReadState second, Pairing pairing, int pass) {
    if (isPlain(first) && isPlain(second)) {
      planAlone(first, first.hits().best());
      planAlone(second, second.hits().best());
      return;
    }
    Pairing.Choice choice = pairing.choose(first, second);
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    if (!choice.near() || hit == null || mateHit == null) {
      planAlone(first, hit);
      planAlone(second, mateHit);
      return;
    }
    extender.planProofs(first, hit);
    extender.planProofs(second, mateHit);
    if (copiesPairs && pass < COPYING_PASSES) {
      extender.planCopies(first, hit, second, mateHit);
      extender.planCopies(second, mateHit, first, hit);
    }
  }

  private void planAlone(ReadState read, @Nullable Hit hit) {
    if (hit != null && mayStandAlone(read.query(), hit)) {
      extender.planProofs(read, hit);
    }
  }

  /** Whether its one hit is reported whatever the mate says. */
  private boolean isPlain(ReadHits read) {
    return read.hits().size() == 1 && mayStandAlone(read.query(), read.hits().getFirst());
  }

  /** A weak match of a small part of a read is left unmapped, unless its mate supports it. */
  private boolean mayStandAlone(Query query, Hit hit) {
    return query.localScore(hit) >= minScore
        || 2 * hit.span() >= query.length()
        || hit.fillsContig();
  }
}
