package bio.burrow.align;

import bio.burrow.align.extend.Extender;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.MateRescue;
import bio.burrow.align.pair.Orientation;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Pool;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.Work;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.MappingQuality;
import bio.burrow.align.report.Reporter;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.align.seed.Seeder;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.GenomeIndex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Aligns a batch of reads, stage by stage, in rounds of growing effort. A read leaves as soon as
 * its exhausted windows prove that no unseen place comes near its best hit (after Marco-Sola and
 * others 2012), which for most is after one seed. A read's result does not depend on the others in
 * its batch. One aligner serves one thread.
 */
public final class BatchAligner {
  /** By how many differences every unseen place must be worse than the choice. */
  private static final int MARGIN_DIFFERENCES = 2;

  /** A clipped end of this length may belong elsewhere, so it gets seeds of its own. */
  private static final int SEEDABLE_CLIP = 16;

  /** After this many rounds, seeds have covered the whole read. */
  private static final int TILED = 2;

  private static final int CONFIDENT_QUALITY = 30;

  private final AlignOptions options;
  private final int margin;
  private final boolean hasAlts;
  private final Seeder seeder;
  private final Extender extender;
  private final Reporter reporter;
  private final MappingQuality quality;
  private final Work work;
  private final Pool<Query> queries;
  private final List<Query> open = new ArrayList<>();
  private final List<Query> rescued = new ArrayList<>();
  private final IntArrayList openPairs = new IntArrayList();
  private final MateRescue rescue;

  public BatchAligner(GenomeIndex index, AltContigs alts, AlignOptions options, Work work) {
    Scoring scoring = options.scoring();
    this.options = options;
    this.margin = MARGIN_DIFFERENCES * scoring.leastLoss();
    this.hasAlts = !alts.isEmpty();
    this.seeder = new Seeder(index, alts, options.search(), work);
    this.extender = new Extender(index, scoring, options.kernel(), options.search(), work);
    this.reporter =
        new Reporter(index.reference(), alts, scoring, options.search(), options.report());
    this.quality = new MappingQuality(scoring);
    this.rescue = new MateRescue(index.reference(), work);
    this.queries = new Pool<>(() -> new Query(scoring));
    this.work = work;
  }

  public List<AlignedRead> alignSingles(List<Sequence> reads) {
    searchSingles(reads, SeedRound.SHORT_READS);
    extendOnAlts(reads);
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (int i = 0; i < reads.size(); i++) {
      aligned.add(reporter.single(reads.get(i), queries.get(i)));
    }
    work.lap(Work.Stage.REPORT);
    return aligned;
  }

  /** Aligns pairs, whose mates are neighbours in the list. */
  public List<AlignedRead> alignPairs(List<Sequence> reads, InsertModel model) {
    Pairing pairing = new Pairing(model, options.pairing(), options.scoring());
    load(reads);
    openPairs.clear();
    for (int i = 0; i < reads.size(); i += 2) {
      openPairs.add(i);
    }
    for (SeedRound round : SeedRound.SHORT_READS) {
      seeder.seed(open, round);
      extender.extend(open);
      if (options.pairing().rescues()) {
        rescueMates(pairing);
      }
      keepOpenPairs(pairing);
    }
    extendOnAlts(reads);
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (int i = 0; i < reads.size(); i += 2) {
      aligned.addAll(
          reporter.pair(reads.subList(i, i + 2), queries.get(i), queries.get(i + 1), pairing));
    }
    work.lap(Work.Stage.REPORT);
    return aligned;
  }

  /** The inserts of those pairs whose reads are each placed with confidence by a quick search. */
  public List<InsertModel.Observation> observeInserts(List<Sequence> reads) {
    searchSingles(reads, SeedRound.SHORT_READS.subList(0, TILED));
    List<InsertModel.Observation> inserts = new ArrayList<>();
    for (int i = 0; i < reads.size(); i += 2) {
      Hit first = confidentHit(queries.get(i));
      Hit second = confidentHit(queries.get(i + 1));
      if (first != null && second != null && first.contig == second.contig) {
        Orientation orientation = Orientation.of(first, second);
        long size = orientation.insertSize(first, second);
        if (size <= InsertModel.LARGEST_LEARNT) {
          inserts.add(new InsertModel.Observation(orientation, (int) size));
        }
      }
    }
    work.lap(Work.Stage.PAIR);
    return inserts;
  }

  private @Nullable Hit confidentHit(Query query) {
    Hit hit = query.best;
    return hit != null && quality.alone(query, hit).quality() >= CONFIDENT_QUALITY ? hit : null;
  }

  /** Opens the short reads, and aligns the long ones, which take one round. */
  private void load(List<Sequence> reads) {
    queries.releaseAll();
    extender.startBatch();
    open.clear();
    for (Sequence read : reads) {
      Query query = queries.take();
      query.reset(read);
      if (query.isLong()) {
        seeder.seed(List.of(query), SeedRound.LONG_READS);
        extender.extendLong(query);
      } else {
        open.add(query);
      }
    }
    work.lap(Work.Stage.PARSE);
  }

  private void searchSingles(List<Sequence> reads, List<SeedRound> rounds) {
    load(reads);
    for (SeedRound round : rounds) {
      seeder.seed(open, round);
      extender.extend(open);
      open.removeIf(query -> !needsSeeds(query));
    }
  }

  /** ALT contigs come last and apart, so that they sway no choice on the primary assembly. */
  private void extendOnAlts(List<Sequence> reads) {
    if (!hasAlts) {
      return;
    }
    open.clear();
    for (int i = 0; i < reads.size(); i++) {
      Query query = queries.get(i);
      if (!query.altAnchors.isEmpty()) {
        Query twin = queries.take();
        twin.reset(reads.get(i));
        twin.anchors.addAll(query.altAnchors);
        query.withAlts = twin;
        if (twin.isLong()) {
          extender.extendLong(twin);
        } else {
          open.add(twin);
        }
      }
    }
    extender.extend(open);
    for (int i = 0; i < reads.size(); i++) {
      Query query = queries.get(i);
      if (query.withAlts != null) {
        query.withAlts.absorb(query);
      }
    }
  }

  /** Searches beside each hit that an unseen partner could make part of the best pair. */
  private void rescueMates(Pairing pairing) {
    rescued.clear();
    for (int i = 0; i < openPairs.size(); i++) {
      Query first = queries.get(openPairs.getInt(i));
      Query second = queries.get(openPairs.getInt(i) + 1);
      double toReach = pairing.choose(first, second).score() - margin;
      rescueOne(first, second, toReach, pairing);
      rescueOne(second, first, toReach, pairing);
    }
    work.lap(Work.Stage.RESCUE);
    extender.extend(rescued);
  }

  private void rescueOne(Query query, Query mate, double toReach, Pairing pairing) {
    double minScore =
        Math.max(
            toReach - query.unseenBound() + options.scoring().match(),
            Pairing.bestScore(mate) - pairing.unpaired());
    rescue.rescue(query, mate, minScore, pairing.model());
    if (!query.anchors.isEmpty()) {
      rescued.add(query);
    }
  }

  private void keepOpenPairs(Pairing pairing) {
    open.clear();
    int kept = 0;
    for (int i = 0; i < openPairs.size(); i++) {
      Query first = queries.get(openPairs.getInt(i));
      Query second = queries.get(openPairs.getInt(i) + 1);
      Pairing.Choice choice = pairing.choose(first, second);
      int openBefore = open.size();
      if (needsSeeds(first, second, choice, pairing)) {
        open.add(first);
      }
      if (needsSeeds(second, first, choice.fromMate(), pairing)) {
        open.add(second);
      }

      if (open.size() > openBefore) {
        openPairs.set(kept++, openPairs.getInt(i));
      }
    }
    openPairs.size(kept);
    work.lap(Work.Stage.PAIR);
  }

  private boolean needsSeeds(Query query) {
    Hit hit = query.best;
    return hit == null
        || options.search().thorough()
        || (mayHide(query, hit, hit.score)
            && !(mayEstimate(query) && quality.alone(query, hit).isSettled()));
  }

  private boolean needsSeeds(Query query, Query mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    boolean leansOnMate =
        options.pairing().pairs() && options.pairing().rescues() && !options.search().thorough();
    if (query.isLong() || hit == null || mateHit == null || !leansOnMate) {
      return !query.isLong() && needsSeeds(query);
    }
    // Rescue would have found an unseen place that pairs with a seen one.
    int support = Math.max(Pairing.bestScore(mate) - pairing.unpaired(), mate.unseenBound());
    return mayHide(query, hit, choice.score() - support)
        && !(mayEstimate(query) && quality.paired(query, hit, mate, mateHit, pairing).isSettled());
  }

  /** Whether an unseen place could come near this score, or hold an end that the hit leaves out. */
  private boolean mayHide(Query query, Hit hit, double score) {
    return query.unseenBound() > score - margin
        || (query.rounds < TILED && query.longestClip(hit) >= SEEDABLE_CLIP);
  }

  /** A noisy read can prove nothing, so once seeds have covered it an estimate has to do. */
  private static boolean mayEstimate(Query query) {
    return query.rounds
        >= (query.best != null && query.longestClip(query.best) >= SEEDABLE_CLIP
            ? TILED + 1
            : TILED);
  }
}
