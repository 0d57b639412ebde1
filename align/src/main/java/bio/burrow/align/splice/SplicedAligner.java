package bio.burrow.align.splice;

import bio.burrow.align.GroupModel;
import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Profile;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Aligns short reads of RNA. Seeds grow into segments with no gap, the known introns add their
 * neighbours, and the segments are chained. A read that this leaves unexplained gets denser seeds,
 * a search beside its ends, and one beside its mate. The first pass of a run stops before the
 * costly steps, since it needs only the reads that are plainly spliced.
 */
public final class SplicedAligner implements ReadAligner {
  private static final TiledSeeder.Effort FIRST =
      new TiledSeeder.Effort(3, TiledSeeder.NO_GROWTH, 24, false);
  private static final TiledSeeder.Effort SPARSE =
      new TiledSeeder.Effort(1.3, 64, TiledSeeder.LARGEST_FAMILY, false);
  private static final TiledSeeder.Effort DENSE = new TiledSeeder.Effort(0.3, 64, 300, true);

  /**
   * The first seeds have found every locus that could equal a hit which loses no more: one
   * mismatch.
   */
  private static final int FIRST_LOSS = 5 * SpliceScoring.MATCH;

  private static final int MOST_CONFLICTS = 3;

  private final SpliceOptions options;
  private final TiledSeeder seeder;
  private final HitSearch search;
  private final Placer placer;
  private final PlacementCopier copier;
  private final SplicedReporter reporter;
  private final Profile work;
  private final Pool<RnaRead> pool = new Pool<>(RnaRead::new);
  private final List<RnaRead> batch = new ArrayList<>();
  private final List<LongArrayList> anchors = new ArrayList<>();
  private Junctions known = Junctions.NONE;

  public SplicedAligner(Genome genome, Preset preset, Profile work) {
    Reference reference = genome.index().reference();
    SpliceScoring scoring = new SpliceScoring(preset.scoring(), reference.bases());
    options = SpliceOptions.of(preset, scoring);
    seeder = new TiledSeeder(genome.index(), options, /* bits= */ 5, work);
    search = new HitSearch(genome, scoring, options, seeder.seedLength(), work);
    placer = new Placer(options);
    copier = new PlacementCopier(reference, scoring);
    reporter = new SplicedReporter(reference, preset);
    this.work = work;
  }

  @Override
  public List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(reads, 1, models, explained);
  }

  @Override
  public List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(reads, 2, models, explained);
  }

  @Override
  public void seekJunctions(
      List<Sequence> reads, int readsOfEach, Junctions annotated, JunctionEvidence evidence) {
    start(reads, annotated);
    // No junction is learnt from a read that is all repeat.
    seed(
        unsettled(readsOfEach, seeder.seedLength() * SpliceScoring.MATCH, true).stream()
            .filter(read -> !read.isCommon)
            .toList(),
        SPARSE);
    for (int i = 0; i < batch.size(); i++) {
      search.searchBesideEnds(batch.get(i), readsOfEach == 1 ? null : batch.get(i ^ 1), true);
    }
    for (int i = 0; i < batch.size(); i += readsOfEach) {
      List<Placement> pairs =
          readsOfEach == 1 ? List.of() : placer.together(batch.get(i), batch.get(i + 1), known);
      for (int mate = 0; mate < readsOfEach; mate++) {
        RnaRead read = batch.get(i + mate);
        List<Placement> placements = pairs.isEmpty() ? placer.alone(read) : pairs;
        int ties = Placer.ties(placements);
        for (int place = 0; place < ties && ties <= Placer.MOST_PLACES; place++) {
          SplicedHit hit = placements.get(place).of(pairs.isEmpty() ? 0 : mate);
          SplicedReporter.note(
              hit,
              (hit.to() - hit.from()) * SpliceScoring.MATCH - hit.rank() <= 2 * HitSearch.SURE_LOSS,
              evidence);
        }
      }
    }
    work.lap(Profile.Stage.PAIR);
  }

  private List<AlignedRead> align(
      List<Sequence> reads, int readsOfEach, List<GroupModel> models, Set<String> explained) {
    start(reads, models.isEmpty() ? Junctions.NONE : models.getFirst().junctions());
    seed(unsettled(readsOfEach, FIRST_LOSS, true), SPARSE);
    seed(unsettled(readsOfEach, HitSearch.SURE_LOSS, false), DENSE);
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (int i = 0; i < batch.size(); i += readsOfEach) {
      if (readsOfEach == 1) {
        search.searchBesideEnds(batch.get(i), null, false);
      }
      List<Placement> pairs = readsOfEach == 1 ? List.of() : pair(batch.get(i), batch.get(i + 1));
      boolean isSample =
          !pairs.isEmpty()
              && reporter.mayHaveUnseenEqual(batch.get(i), pairs.getFirst().of(0))
              && reporter.mayHaveUnseenEqual(batch.get(i + 1), pairs.getFirst().of(1));
      for (int mate = 0; mate < readsOfEach; mate++) {
        RnaRead read = batch.get(i + mate);
        AlignedRead result =
            pairs.isEmpty() ? reportAlone(read) : reporter.report(read, pairs, mate, isSample);
        aligned.add(
            explained.contains(read.sequence.name())
                ? result.explained(reporter.describe(read))
                : result);
      }
    }
    work.lap(Profile.Stage.REPORT);
    return aligned;
  }

  private AlignedRead reportAlone(RnaRead read) {
    List<Placement> places = copier.withCopies(placer.alone(read), read, null);
    return reporter.report(
        read,
        places,
        0,
        !places.isEmpty() && reporter.mayHaveUnseenEqual(read, places.getFirst().first()));
  }

  private void start(List<Sequence> reads, Junctions junctions) {
    known = junctions;
    search.use(junctions);
    pool.releaseAll();
    batch.clear();
    for (Sequence sequence : reads) {
      batch.add(pool.take());
      batch.getLast().reset(sequence);
    }
    work.lap(Profile.Stage.PARSE);
    seed(batch, FIRST);
  }

  private void seed(List<RnaRead> reads, TiledSeeder.Effort effort) {
    while (anchors.size() < reads.size()) {
      anchors.add(new LongArrayList());
    }
    seeder.seed(
        reads,
        effort,
        (read, reverse, offset, position, length) ->
            anchors.get(read).add(Anchor.of(reverse, offset, position)));
    for (int i = 0; i < reads.size(); i++) {
      // The order in which they come depends on the layout of the index.
      LongArrayList own = anchors.get(i);
      int before = reads.get(i).segments.size();
      Arrays.sort(own.elements(), 0, own.size());
      for (int j = 0; j < own.size(); j++) {
        long anchor = own.getLong(j);
        search.addSegment(
            reads.get(i),
            Anchor.isReverse(anchor),
            Anchor.offset(anchor),
            Anchor.position(anchor),
            1);
      }
      own.clear();
      if (reads.get(i).segments.size() > before) {
        search.chain(reads.get(i));
      }
    }
    work.lap(Profile.Stage.CHAIN);
  }

  /**
   * The reads whose best hit loses more, and perhaps those of which neither mate has all its copies
   * located.
   */
  private List<RnaRead> unsettled(int readsOfEach, int mostLoss, boolean withCrowded) {
    List<RnaRead> unsettled = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      RnaRead read = batch.get(i);
      RnaRead mate = readsOfEach == 1 ? null : batch.get(i ^ 1);
      if (read.hits.isEmpty()
          || (withCrowded && read.isCrowded && (mate == null || mate.isCrowded))
          || HitSearch.loss(read, read.hits.getFirst(), mate) > mostLoss) {
        unsettled.add(read);
      }
    }
    return unsettled;
  }

  private List<Placement> pair(RnaRead one, RnaRead other) {
    search.searchBesideEnds(one, other, false);
    search.searchBesideEnds(other, one, false);
    List<Placement> pairs = placer.together(one, other, known);
    if (options.rescues()
        && (search.rescue(one, other, pairs, 0) | search.rescue(other, one, pairs, 1))) {
      pairs = placer.together(one, other, known);
    }
    for (int round = 0;
        round < MOST_CONFLICTS && !pairs.isEmpty() && resolve(one, other, pairs.getFirst());
        round++) {
      pairs = placer.together(one, other, known);
    }
    return copier.withCopies(pairs, one, other);
  }

  private boolean resolve(RnaRead one, RnaRead other, Placement pair) {
    boolean isFirst = MateConflicts.ruleOut(pair.of(0), pair.of(1));
    if (isFirst || MateConflicts.ruleOut(pair.of(1), pair.of(0))) {
      search.chain(isFirst ? one : other);
      return true;
    }
    return false;
  }
}
