package bio.burrow.align.model;

import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/** The store behind one read's {@link ReadHits}. It is used again for each batch. */
public final class ReadState
    implements ReadHits.ForSeeding, ReadHits.ForExtending, ReadHits.ForRescue {
  private final Query query;
  private final Candidates candidates;
  private final SeedEvidence evidence;
  private final LongArrayList anchors = new LongArrayList();
  private final LongArrayList altAnchors = new LongArrayList();
  private @Nullable ReadState withAlts;
  private Trace trace = Trace.OFF;

  public ReadState(Scoring scoring) {
    query = new Query(scoring);
    candidates = new Candidates(query);
    evidence = new SeedEvidence(query, scoring);
  }

  /** Starts on a read, which is searched with all of its cytosines converted, if any are. */
  public void reset(Sequence read, Conversion conversion, Divergence divergence, Trace listener) {
    query.reset(read, conversion, divergence);
    forget(listener);
  }

  private void forget(Trace listener) {
    candidates.reset();
    evidence.reset();
    anchors.clear();
    altAnchors.clear();
    withAlts = null;
    trace = listener;
  }

  public void markUnplaceable() {
    evidence.unplaceable = true;
  }

  public void setSeemsUnplaceable(boolean seems) {
    evidence.seemsUnplaceable = seems;
  }

  public void limitToFragment(int bases) {
    evidence.fragmentBases = Math.min(evidence.fragmentBases, bases);
  }

  public boolean hasAltAnchors() {
    return !altAnchors.isEmpty();
  }

  /** Starts a second search for this read in another store, from the anchors on ALT contigs. */
  public void forkAlts(ReadState twin) {
    twin.query.copy(query);
    twin.forget(trace);
    twin.anchors.addAll(altAnchors);
    twin.candidates.numberAfter(candidates);
    withAlts = twin;
  }

  /** Adds what was found here to the second search, if there is one. */
  public void joinAlts() {
    if (withAlts != null) {
      withAlts.candidates.absorb(candidates);
      withAlts.evidence.absorb(evidence);
    }
  }

  @Override
  public Query query() {
    return query;
  }

  @Override
  public Ranking hits() {
    return candidates;
  }

  @Override
  public SeedEvidence evidence() {
    return evidence;
  }

  @Override
  public @Nullable ReadHits withAlts() {
    return withAlts;
  }

  @Override
  public Trace trace() {
    return trace;
  }

  @Override
  public LongArrayList anchors() {
    return anchors;
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public void addAnchor(boolean reverse, int offset, long position) {
    Anchor.add(anchors, query, reverse, offset, position);
  }

  @Override
  public void addAltAnchor(boolean reverse, int offset, long position) {
    Anchor.add(altAnchors, query, reverse, offset, position);
  }

  @Override
  public void exhaust(boolean reverse, int from, int to) {
    int length = query.length();
    evidence.exhausted.add(reverse ? length - to : from, reverse ? length - from : to);
  }

  @Override
  public void exhaustWhole(int mismatches) {
    evidence.leastDifferences = Math.max(evidence.leastDifferences, mismatches);
  }

  @Override
  public void countRound() {
    evidence.rounds++;
    evidence.crowded = false;
  }

  @Override
  public void markRepetitive() {
    evidence.repetitive = true;
  }

  @Override
  public void markCrowded() {
    evidence.crowded = true;
  }

  @Override
  public void markSampled() {
    evidence.scoreBeforeSample = Math.min(evidence.scoreBeforeSample, candidates.bestScore());
  }

  @Override
  public void markSoughtBeside(Hit mateHit) {
    evidence.soughtBeside.set(mateHit.id);
  }
}
