package bio.burrow.align.longread;

import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the matches of a chain that a path is held to. An exact match is no proof of the best
 * path: in a tandem array it may pair the wrong units, which cuts one event into several gaps. So
 * short matches go, and none stays in an array that has a gap. DP then finds the way. The cost is
 * linear in the matches, and in the arrays.
 */
final class Anchoring {
  /** The most DP for one array, and for all those of a read but for a share of each base. */
  private static final long MOST_CELLS = 32 << 20;

  private static final int CELLS_PER_BASE = 200;

  /** An array that takes no more always gets it. */
  private static final int FEW_CELLS = 1 << 18;

  private static final int LEAST_ARRAY_GAP = 4;

  /** The errors of a noisy read shift it by about one in so many bases, which is no gap. */
  private static final int BASES_PER_DRIFT = 12;

  private static final int FLANK = 24;
  private static final int LONGEST_SKIP = 500;

  private static final int LEAST_SURE_MATCH = 30;
  private static final int LONGEST_MERGED_LINK = 200;

  /** A range of the reference. */
  private record Region(long start, long end, int shift, boolean isArray) {}

  private final TandemArrays arrays;
  private final int reach;
  private long cellsLeft;

  Anchoring(Reference reference, int reach) {
    this.arrays = new TandemArrays(reference);
    this.reach = reach;
  }

  void startRead(int length) {
    cellsLeft = MOST_CELLS + (long) CELLS_PER_BASE * length;
  }

  /** The links of a path from the start of the chain's first match to the end of its last. */
  List<Link> links(List<Match> chain) {
    List<Match> matches = withoutOverlaps(chain);
    List<Link> links = new ArrayList<>();
    Match before = matches.getFirst();
    int next = 1;
    for (Region region : regionsOf(matches)) {
      int first = next;
      while (first < matches.size() - 1 && matches.get(first).position() < region.start) {
        first++;
      }
      int last = first;
      while (last < matches.size() - 1 && matches.get(last).end() <= region.end) {
        last++;
      }
      if (first >= matches.size()) {
        break;
      }
      before = addPlain(before, matches.subList(next, first), links);
      Match after = matches.get(last);
      Link link =
          Link.over(
              before.trimmed(0, Math.clamp(before.end() - region.start, 0, before.length() - 1)),
              matches.subList(first, last),
              after.trimmed(Math.clamp(region.end - after.position(), 0, after.length() - 1), 0),
              region.isArray);
      next = first;
      // With no match outside the array, nothing fixes the size of an event.
      boolean hasFlank =
          matches.getFirst().position() < region.start || matches.getLast().end() > region.end;
      if (link.cells(reach) <= Math.clamp(hasFlank ? cellsLeft : 0, FEW_CELLS, MOST_CELLS)) {
        cellsLeft -= link.cells(reach);
        links.add(link);
        before = link.after();
        next = last + 1;
      }
    }
    addPlain(before, matches.subList(next, matches.size()), links);
    return links;
  }

  /** Links a match to those after it, and returns the last. */
  private static Match addPlain(Match start, List<Match> matches, List<Link> links) {
    Match before = start;
    for (int i = 0, first = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      boolean isPassed =
          match.length() < LEAST_SURE_MATCH
              && i + 1 < matches.size()
              && matches.get(i + 1).offset() - before.queryEnd() <= LONGEST_MERGED_LINK
              && matches.get(i + 1).position() - before.end() <= LONGEST_MERGED_LINK;
      if (!isPassed) {
        links.add(Link.over(before, matches.subList(first, i), match, false));
        before = match;
        first = i + 1;
      }
    }
    return before;
  }

  /**
   * The arrays around the longer gaps. Two gaps that are nearer than they are long may be one
   * event.
   */
  private List<Region> regionsOf(List<Match> matches) {
    List<Region> regions = new ArrayList<>();
    for (int i = 1; i < matches.size(); i++) {
      Match before = matches.get(i - 1);
      Match after = matches.get(i);
      int shift = (int) Math.abs(after.diagonal() - before.diagonal());
      int drift = (after.offset() - before.queryEnd()) / BASES_PER_DRIFT;
      if (shift < LEAST_ARRAY_GAP + Math.min(drift, reach) || isUnrelated(before, after, shift)) {
        continue;
      }
      boolean isKnown = !regions.isEmpty() && regions.getLast().end > after.position() + FLANK;
      long start =
          isKnown ? before.end() : arrays.reach(before.contig(), before.end(), -1, shift) - FLANK;
      long end =
          isKnown
              ? after.position()
              : arrays.reach(after.contig(), after.position(), 1, shift) + FLANK;
      boolean isArray = before.end() - start > 2 * FLANK || end - after.position() > 2 * FLANK;
      while (!regions.isEmpty()
          && start - regions.getLast().end <= Math.min(shift, regions.getLast().shift)) {
        Region last = regions.removeLast();
        start = Math.min(start, last.start);
        end = Math.max(end, last.end);
        isArray = true;
      }
      regions.add(new Region(start, end, shift, isArray));
    }
    return regions;
  }

  /** Whether both sequences have many bases between two matches, and those are no array. */
  private boolean isUnrelated(Match before, Match after, int shift) {
    long skip = Math.min(after.offset() - before.queryEnd(), after.position() - before.end());
    return skip > LONGEST_SKIP
        && arrays.reach(before.contig(), before.end(), 1, shift)
            < before.end() + skip - LONGEST_SKIP;
  }

  /** Shortens each match until it starts after the one before, on both sequences. */
  private static List<Match> withoutOverlaps(List<Match> chain) {
    List<Match> matches = new ArrayList<>(List.of(chain.getFirst()));
    for (Match match : chain.subList(1, chain.size())) {
      Match before = matches.getLast();
      int overlap =
          (int)
              Math.max(
                  0, Math.max(before.queryEnd() - match.offset(), before.end() - match.position()));
      matches.add(match.trimmed(overlap, 0));
    }
    return matches;
  }
}
