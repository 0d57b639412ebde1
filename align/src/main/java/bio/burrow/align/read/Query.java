package bio.burrow.align.read;

import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read, and all that is known so far of where it belongs. It is used again for each batch. */
public final class Query {
  /** A longer read is aligned piece by piece, not in one band. */
  public static final int LONGEST_SHORT_READ = 600;

  /** Hash sets that grew past this are not kept for the next read. */
  private static final int USUAL_PLACES = 16;

  private final Scoring scoring;
  private final int clip;
  private final int leastLoss;
  private final Strand forward = new Strand();
  private final Strand backward = new Strand();
  private int length;
  private long hash;

  /** Matches that seeding or rescue found, and that are not hits yet. */
  public final LongArrayList anchors = new LongArrayList();

  /** Anchors on ALT contigs, which are kept from the search until it has ended. */
  public final LongArrayList altAnchors = new LongArrayList();

  /** Then the same read with the hits of the ALT contigs as well, if it has any there. */
  public @Nullable Query withAlts;

  /** The places, as in {@link Anchor#placeOf}, that have been scored. */
  public final LongOpenHashSet scored = new LongOpenHashSet(USUAL_PLACES);

  /** Once ranked: those worth keeping, each placement once, by {@link Hit#place}. */
  public final List<Hit> hits = new ArrayList<>();

  /** The highest hit when they were last ranked. */
  public @Nullable Hit best;

  public final Exhausted exhausted = new Exhausted();

  /** Whether a seed had to grow long to become rare, or never did. */
  public boolean repetitive;

  /** Whether some of its hits are a mere sample of a seed's many copies. */
  public boolean sampled;

  /** How many rounds have seeded it. */
  public int rounds;

  public Query(Scoring scoring) {
    this.scoring = scoring;
    clip = scoring.clip();
    leastLoss = scoring.leastLoss();
  }

  public void reset(Sequence read) {
    length = read.bases().length;
    forward.setLetters(read.bases());
    backward.setReverseComplement(forward, length);
    hash = HashCommon.mix(forward.hash(length) + read.name().hashCode());
    anchors.clear();
    altAnchors.clear();
    withAlts = null;
    scored.clear();
    scored.trim(USUAL_PLACES);

    hits.clear();
    best = null;
    exhausted.clear();
    repetitive = false;
    sampled = false;
    rounds = 0;
  }

  /** Takes in what another search for the same read has found. */
  public void absorb(Query other) {
    hits.addAll(other.hits);
    hits.sort(Comparator.comparingLong(Hit::place));
    best = highestHit();
    exhausted.addAll(other.exhausted);
    repetitive |= other.repetitive;
    sampled |= other.sampled;
  }

  public int length() {
    return length;
  }

  public boolean isLong() {
    return length > LONGEST_SHORT_READ;
  }

  public Strand strand(boolean reverse) {
    return reverse ? backward : forward;
  }

  /** A number that looks random, but depends only on the read's name and bases and on the salt. */
  public long lot(long salt) {
    return HashCommon.murmurHash3(hash + salt) >>> 1;
  }

  /** Decides among hits of equal score, evenly and in the same way on every run. */
  public long lot(Hit hit) {
    return lot(hit.place());
  }

  public boolean prefers(Hit hit, Hit other) {
    return hit.score != other.score ? hit.score > other.score : lot(hit) > lot(other);
  }

  public @Nullable Hit highestHit() {
    Hit highest = null;
    for (int i = 0; i < hits.size(); i++) {
      highest = highest == null || prefers(hits.get(i), highest) ? hits.get(i) : highest;
    }
    return highest;
  }

  public int perfectScore() {
    return length * scoring.match();
  }

  /** No place that has not been found can score more than this. */
  public int unseenBound() {
    return perfectScore() - exhausted.disjoint() * leastLoss;
  }

  /** What a hit pays for the ends that it does not reach. */
  public int clipCost(Hit hit) {
    return ((hit.queryStart > 0 ? 1 : 0) + (hit.queryEnd < length ? 1 : 0)) * clip;
  }

  /** A hit's score before its clips, as SAM's AS has it. */
  public int rawScore(Hit hit) {
    return hit.score + clipCost(hit);
  }

  /** The longer of the two ends that a hit leaves out. */
  public int longestClip(Hit hit) {
    return Math.max(hit.queryStart, length - hit.queryEnd);
  }

  /** Where a hit starts along the read as it was sequenced. */
  public int readStart(Hit hit) {
    return hit.reverse ? length - hit.queryEnd : hit.queryStart;
  }

  /** Whether two hits explain the same bases: half of the shorter one, or more. */
  public boolean compete(Hit one, Hit other) {
    int from = Math.max(readStart(one), readStart(other));
    int to = Math.min(readStart(one) + one.span(), readStart(other) + other.span());
    return 2 * (to - from) >= Math.min(one.span(), other.span());
  }

  /** Adds an exhausted window, given along either strand. */
  public void exhaust(boolean reverse, int from, int to) {
    exhausted.add(reverse ? length - to : from, reverse ? length - from : to);
  }
}
