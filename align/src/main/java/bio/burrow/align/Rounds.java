package bio.burrow.align;

import bio.burrow.align.extend.Extension;
import bio.burrow.align.longread.LongReadExtender;
import bio.burrow.align.mapq.FeatureExtractor;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.ReadRange;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.pair.MateRescue;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.pair.ReadThrough;
import bio.burrow.align.seed.LongRounds;
import bio.burrow.align.seed.OriginSeeder;
import bio.burrow.align.seed.Round;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.align.seed.Seeder;
import bio.burrow.align.seed.WholeRound;
import bio.burrow.align.seed.WholeSeeder;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.GenomeIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * The one loop of the search: seed, extend, rescue and decide, with more effort each time, until
 * every read is settled. A settled read opens again if its mate's new hits put it in doubt.
 */
final class Rounds {
  private final Seeder seeder;
  private final OriginSeeder origins;
  private final WholeSeeder wholeSeeder;
  private final MateRescue rescue;
  private final StopRule stopRule;
  private final Preset preset;
  private final long genomeLength;
  private final Profile work;

  /** The reads of the templates that are not settled, mates side by side. */
  private final List<ReadState> pending = new ArrayList<>();

  /** The pairing of each of those templates, or none for single reads. */
  private final List<Pairing> pairings = new ArrayList<>();

  /** Those of them that want seeds. */
  private final List<ReadState> open = new ArrayList<>();

  private final List<ReadState> rescued = new ArrayList<>();

  Rounds(
      GenomeIndex index, AltContigs alts, Preset preset, FeatureExtractor features, Profile work) {
    this.seeder = new Seeder(index, alts, preset.seeding(), work);
    this.origins = new OriginSeeder(index.reference());
    this.wholeSeeder = new WholeSeeder(index, alts, work);
    this.rescue = new MateRescue(index.reference(), preset.rescue(), work);
    this.stopRule = new StopRule(preset.stopping(), features, preset.mapq());
    this.preset = preset;
    this.genomeLength = Seeder.primaryRows(index, alts) / 2;
    this.work = work;
  }

  /**
   * Searches for the reads that have had no round yet.
   *
   * @param ofPairs empty for single reads; otherwise one for each two neighbours in the list
   */
  void run(List<ReadState> reads, List<Round> rounds, Extension extension, List<Pairing> ofPairs) {
    pairings.clear();
    pairings.addAll(ofPairs);
    pending.clear();
    open.clear();
    for (ReadState read : reads) {
      pending.add(read);
      if (read.evidence().rounds() == 0) {
        origins.seed(read);
        open.add(read);
      }
    }
    for (Round round : rounds) {
      if (round instanceof WholeRound whole) {
        wholeSeeder.seed(open, whole);
      } else {
        seeder.seed(open, (SeedRound) round);
      }
      extension.extend(open);
      if (!pairings.isEmpty() && preset.pairing().rescues()) {
        rescueMates();
        extension.extend(rescued);
      }
      decide(!ofPairs.isEmpty());
    }
  }

  /**
   * Searches for a long read: with sparse seeds, and then with dense ones where those leave doubt.
   */
  void runLong(ReadState read, LongReadExtender extender) {
    LongRounds rounds = preset.seeding().longRounds();
    int length = read.query().length();
    List<ReadRange> whole = List.of(new ReadRange(0, length));
    boolean isCrowded = seeder.seed(read, whole, rounds.sparse());
    extender.extend(
        read,
        unsettled -> {
          if (isCrowded) {
            seeder.seed(read, whole, rounds.crowded(length, genomeLength));
          } else if (!unsettled.isEmpty()) {
            seeder.seed(read, unsettled, rounds.dense());
          }
        });
    read.trace().decided(false, StopDecision.LONG_READ.reason);
  }

  /** Searches beside each hit that an unseen partner could make part of the best pair. */
  private void rescueMates() {
    rescued.clear();
    for (int i = 0; i < pending.size(); i += 2) {
      ReadState first = pending.get(i);
      ReadState second = pending.get(i + 1);
      Pairing pairing = pairings.get(i / 2);
      double toReach = choose(first, second, pairing).score() - preset.stopping().margin();
      rescueOne(first, second, toReach, pairing);
      rescueOne(second, first, toReach, pairing);
    }
    work.lap(Profile.Stage.RESCUE);
  }

  private void rescueOne(ReadState read, ReadHits mate, double toReach, Pairing pairing) {
    double minScore =
        Math.max(
            toReach - read.evidence().unseenBound() + preset.scoring().match(),
            mate.hits().bestScore() - pairing.unpaired());
    rescue.rescue(read, mate, minScore, pairing.model());
    if (!read.anchors().isEmpty()) {
      rescued.add(read);
    }
  }

  private void decide(boolean paired) {
    int readsOfEach = paired ? 2 : 1;
    int kept = 0;
    open.clear();
    for (int i = 0; i < pending.size(); i += readsOfEach) {
      int openBefore = open.size();
      ReadState first = pending.get(i);
      if (!paired) {
        follow(first, stopRule.alone(first));
      } else {
        ReadState second = pending.get(i + 1);
        Pairing pairing = pairings.get(i / 2);
        pairings.set(kept / 2, pairing);
        Pairing.Choice choice = choose(first, second, pairing);
        boolean lost = stopRule.seemsToHaveNoLocus(first, second, choice, pairing);
        first.setSeemsUnplaceable(lost);
        second.setSeemsUnplaceable(lost);
        if (lost && stopRule.hasHadDenseSeeds(first) && stopRule.hasHadDenseSeeds(second)) {
          giveUp(first);
          giveUp(second);
        } else {
          follow(first, stopRule.paired(first, second, choice, pairing));
          follow(second, stopRule.paired(second, first, choice.fromMate(), pairing));
        }
      }
      for (int j = 0; open.size() > openBefore && j < readsOfEach; j++) {
        pending.set(kept++, pending.get(i + j));
      }
    }
    pending.subList(kept, pending.size()).clear();
    work.lap(Profile.Stage.PAIR);
  }

  /** Chooses the best pair so far, and notes the adapters that it gives away. */
  private Pairing.Choice choose(ReadState first, ReadState second, Pairing pairing) {
    Pairing.Choice choice = pairing.choose(first, second);
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    if (choice.proper() && hit != null && mateHit != null && !preset.stopping().thorough()) {
      first.limitToFragment(ReadThrough.fragmentBases(first.query(), hit, second.query(), mateHit));
      second.limitToFragment(
          ReadThrough.fragmentBases(second.query(), mateHit, first.query(), hit));
    }
    return choice;
  }

  private void giveUp(ReadState read) {
    read.markUnplaceable();
    follow(read, StopDecision.NO_TRUE_LOCUS);
  }

  private void follow(ReadState read, StopDecision verdict) {
    read.trace().decided(verdict.goesOn, verdict.reason);
    if (verdict.goesOn) {
      open.add(read);
    }
  }
}
