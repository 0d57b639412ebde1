package bio.burrow.align.seed;

import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Trace;
import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.SchemeSearch;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Gives very short reads an anchor at each locus where all their bases match with a few errors. One
 * mismatch can spoil every seed of such a read, but this search misses nothing, so it also proves
 * that an unseen locus has more. The cost is that of a {@link SchemeSearch}, and a locate for each
 * row within the round's budget.
 */
public final class WholeSeeder {
  private record Match(int read, long row, long size, int length, int errors) {}

  private static final Comparator<Match> ORDER =
      Comparator.comparingInt(Match::read)
          .thenComparingInt(Match::errors)
          .thenComparingLong(Match::row)
          .thenComparingInt(Match::length);

  private final SchemeSearch search;
  private final BatchLocator locator;
  private final Reference reference;
  private final AltContigs alts;
  private final Profile work;
  private final List<Match> matches = new ArrayList<>();
  private final List<Match> located = new ArrayList<>();
  private final byte[] masks = new byte[Query.LONGEST_SHORT_READ];

  public WholeSeeder(GenomeIndex index, AltContigs alts, Profile work) {
    this.search = new SchemeSearch(index.fm());
    this.locator = new BatchLocator(index.fm());
    this.reference = index.reference();
    this.alts = alts;
    this.work = work;
  }

  public void seed(List<? extends ReadHits.ForSeeding> reads, WholeRound round) {
    BitSet searched = new BitSet();
    for (int i = 0; i < reads.size(); i++) {
      if (round.isFor(reads.get(i))) {
        searched.set(i);
        plan(i, reads.get(i), round);
      }
    }
    work.count(
        Profile.Step.SEARCH_STEPS,
        search.run(
            (read, row, size, length, errors) ->
                matches.add(new Match(read, row, size, length, errors))));
    work.lap(Profile.Stage.SEARCH);
    matches.sort(ORDER);
    for (int i = searched.nextSetBit(0), from = 0, to = 0;
        i >= 0;
        i = searched.nextSetBit(i + 1), from = to) {
      while (to < matches.size() && matches.get(to).read == i) {
        to++;
      }
      choose(reads.get(i), matches.subList(from, to), round);
    }
    work.count(
        Profile.Step.LOCATE_STEPS,
        locator.run((interval, position) -> addAnchor(reads, located.get(interval), position)));
    matches.clear();
    located.clear();
    work.lap(Profile.Stage.LOCATE);
  }

  private void plan(int number, ReadHits read, WholeRound round) {
    byte[] codes = read.query().strand(false).codes();
    for (int i = 0; i < read.query().length(); i++) {
      masks[i] = (byte) (1 << codes[i] & 15);
    }
    search.add(number, masks, read.query().length(), round.errors(), round.gaps());
    read.trace()
        .begins(
            "seeking the whole read with up to "
                + round.errors()
                + (round.gaps() ? " edits" : " mismatches"));
    work.count(Profile.Step.SEEDING_ROUNDS, 1);
  }

  /** Queues the matches that no earlier round has found, as far as the budget goes. */
  private void choose(ReadHits.ForSeeding read, List<Match> own, WholeRound round) {
    int known = round.gaps() ? 0 : read.evidence().leastDifferences();
    int unseen = round.errors() + 1;
    long budget = round.rowBudget();
    for (int i = 0; i < own.size(); i++) {
      Match match = own.get(i);
      if (match.errors >= known && (i == 0 || !match.equals(own.get(i - 1)))) {
        int rows = (int) Math.min(match.size, budget);
        // Rows that lie together share what follows the read, so a sample is drawn from all over.
        for (int row = 0; row < rows; row++) {
          locator.add(match.row + (row * match.size / rows + read.query().lot(0)) % match.size, 1);
          located.add(match);
        }
        work.count(Profile.Step.LOCATED_ROWS, rows);
        read.trace()
            .seed(
                false,
                0,
                read.query().length(),
                match.size,
                rows == match.size ? Trace.SeedFate.LOCATED : Trace.SeedFate.SAMPLED);
        budget -= rows;
        if (rows < match.size) {
          unseen = match.errors;
          read.markCrowded();
          read.markRepetitive();
          break;
        }
      }
    }
    if (!round.gaps()) {
      read.exhaustWhole(unseen);
    }
  }

  /** A match in the mirrored half of the text is a match of the read's other strand. */
  private void addAnchor(List<? extends ReadHits.ForSeeding> reads, Match match, long position) {
    ReadHits.ForSeeding read = reads.get(match.read);
    boolean mirrored = position >= reference.length();
    long start = mirrored ? 2 * reference.length() - position - match.length : position;
    if (!alts.isEmpty() && alts.has(reference.contigAt(start))) {
      read.addAltAnchor(mirrored, 0, start);
    } else {
      read.addAnchor(mirrored, 0, start);
    }
  }
}
