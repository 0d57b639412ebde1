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
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  /**
   * Sparse seeds have found every locus that could beat a hit which loses less: a mismatch and a
   * clip.
   */
  private static final int SURE_LOSS = 11 * SpliceScoring.MATCH;

  private static final int LEAST_OPEN = 4;
  private static final int SEARCHED_HITS = 3;
  private static final int SEARCH_ROUNDS = 3;
  private static final int FIRST_REACH = 20_000;
  private static final int RESCUE_REACH = 1000;
  private static final int RESCUE_WORD = 11;
  private static final int LEAST_RESCUED = 15 * SpliceScoring.MATCH;

  private final Reference reference;
  private final AltContigs alts;
  private final SpliceOptions options;
  private final TiledSeeder seeder;
  private final SegmentExtender extender;
  private final SegmentChainer chainer;
  private final KnownExons knownExons;
  private final ExonSearch exons;
  private final LocalWords words;
  private final Placer placer;
  private final SplicedReporter reporter;
  private final Profile work;
  private final Pool<RnaRead> pool = new Pool<>(RnaRead::new);
  private final List<RnaRead> batch = new ArrayList<>();
  private final List<LongArrayList> anchors = new ArrayList<>();
  private Junctions known = Junctions.NONE;

  public SplicedAligner(Genome genome, Preset preset, Profile work) {
    reference = genome.index().reference();
    alts = genome.alts();
    SpliceScoring scoring = new SpliceScoring(preset.scoring(), reference.bases());
    options = SpliceOptions.of(preset, scoring);
    seeder =
        new TiledSeeder(
            genome.index(),
            options.seedLength() > 0
                ? options.seedLength()
                : TiledSeeder.lengthFor(genome.index(), 5),
            options.mostCopies(),
            work);
    extender = new SegmentExtender(reference.bases(), scoring);
    chainer = new SegmentChainer(reference, scoring, extender, options.longestIntron());
    exons = new ExonSearch(reference.bases(), scoring, extender, options.longestIntron());
    knownExons = new KnownExons(reference.bases(), extender);
    words = new LocalWords(reference.bases());
    placer = new Placer(options);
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
      searchBesideEnds(batch.get(i), readsOfEach == 1 ? null : batch.get(i ^ 1), true);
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
              (hit.to() - hit.from()) * SpliceScoring.MATCH - hit.rank() <= 2 * SURE_LOSS,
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
    seed(unsettled(readsOfEach, SURE_LOSS, false), DENSE);
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (int i = 0; i < batch.size(); i += readsOfEach) {
      if (readsOfEach == 1) {
        searchBesideEnds(batch.get(i), null, false);
      }
      List<Placement> pairs = readsOfEach == 1 ? List.of() : pair(batch.get(i), batch.get(i + 1));
      for (int mate = 0; mate < readsOfEach; mate++) {
        RnaRead read = batch.get(i + mate);
        AlignedRead result =
            pairs.isEmpty()
                ? reporter.report(read, placer.alone(read), 0)
                : reporter.report(read, pairs, mate);
        aligned.add(
            explained.contains(read.sequence.name())
                ? result.explained(reporter.describe(read))
                : result);
      }
    }
    work.lap(Profile.Stage.REPORT);
    return aligned;
  }

  private void start(List<Sequence> reads, Junctions junctions) {
    known = junctions;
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
        addSegment(
            reads.get(i),
            Anchor.isReverse(anchor),
            Anchor.offset(anchor),
            Anchor.position(anchor),
            1);
      }
      own.clear();
      if (reads.get(i).segments.size() > before) {
        chain(reads.get(i));
      }
    }
    work.lap(Profile.Stage.CHAIN);
  }

  private void addSegment(
      RnaRead read, boolean reverse, int offset, long position, int leastScore) {
    if (!read.has(reverse, position - offset, offset)) {
      Segment segment =
          extender.around(
              read,
              reverse,
              reference.contigs().get(reference.contigAt(position)),
              position - offset,
              offset);
      if (segment.score >= leastScore) {
        read.segments.add(segment);
      }
    }
  }

  private void chain(RnaRead read) {
    knownExons.addTo(read, known);
    chainer.chain(read, known);
    if (!alts.isEmpty()
        && read.hits.stream().anyMatch(hit -> hit.rank() >= options.minScore() && !isOnAlt(hit))) {
      read.hits.removeIf(this::isOnAlt);
    }
  }

  private boolean isOnAlt(SplicedHit hit) {
    return alts.has(reference.contigAt(hit.start()));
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
          || loss(read, read.hits.getFirst(), mate) > mostLoss) {
        unsettled.add(read);
      }
    }
    return unsettled;
  }

  /** How far a hit is from a perfect one of the read's own fragment. */
  private static int loss(RnaRead read, SplicedHit hit, @Nullable RnaRead mate) {
    int adapter =
        !endsFragment(read, hit, mate)
            ? 0
            : hit.reverse() ? hit.from() - read.from(true) : read.to(false) - hit.to();
    return (read.sought() - adapter) * SpliceScoring.MATCH - hit.rank();
  }

  /** Whether the 3' end of a hit is that of the fragment, as the mate or an adapter shows. */
  private static boolean endsFragment(RnaRead read, SplicedHit hit, @Nullable RnaRead mate) {
    int end = hit.reverse() ? read.length - hit.from() : hit.to();
    if (end == read.to(false)) {
      return true;
    }
    if (mate == null || mate.hits.isEmpty()) {
      return false;
    }
    SplicedHit other = mate.hits.getFirst();
    long beyond = hit.reverse() ? other.start() - hit.start() : hit.end() - other.end();
    boolean mateIsWhole =
        other.reverse() ? other.to() == mate.to(true) : other.from() == mate.from(false);
    return other.reverse() != hit.reverse() && mateIsWhole && beyond >= -1 && beyond <= RESCUE_WORD;
  }

  /** Seeks exons in the open ends of the best hits, and between their segments. */
  private void searchBesideEnds(RnaRead read, @Nullable RnaRead mate, boolean onlyInside) {
    for (int round = 0, before = -1;
        round < SEARCH_ROUNDS && before != read.segments.size();
        round++) {
      before = read.segments.size();
      for (int i = 0; i < Math.min(SEARCHED_HITS, read.hits.size()); i++) {
        SplicedHit hit = read.hits.get(i);
        if (i == 0
            || loss(read, read.hits.getFirst(), mate) > SpliceScoring.MATCH * LEAST_OPEN
                && 2 * hit.rank() >= read.hits.getFirst().rank()) {
          searchBeside(read, hit, endsFragment(read, hit, mate), onlyInside);
        }
      }
      if (before != read.segments.size()) {
        chain(read);
      }
    }
  }

  private void searchBeside(
      RnaRead read, SplicedHit hit, boolean endsFragment, boolean onlyInside) {
    List<Segment> segments = hit.segments();
    for (int i = 1; i < segments.size(); i++) {
      Segment before = segments.get(i - 1);
      if (segments.get(i).from - before.to >= LEAST_OPEN) {
        exons.beside(read, before, true, segments.get(i).diagonal - before.diagonal);
      }
    }
    // The first pass takes only ends that are long enough to hold a whole exon and a seed.
    long reach = onlyInside ? FIRST_REACH : Long.MAX_VALUE;
    int least = onlyInside ? seeder.seedLength() : LEAST_OPEN;
    if (hit.from() - read.from(hit.reverse()) >= least && !(endsFragment && hit.reverse())) {
      exons.beside(read, segments.getFirst(), false, reach);
    }
    if (read.to(hit.reverse()) - hit.to() >= least && !(endsFragment && !hit.reverse())) {
      exons.beside(read, segments.getLast(), true, reach);
    }
  }

  private List<Placement> pair(RnaRead one, RnaRead other) {
    searchBesideEnds(one, other, false);
    searchBesideEnds(other, one, false);
    List<Placement> pairs = placer.together(one, other, known);
    if (options.rescues() && (rescue(one, other, pairs, 0) | rescue(other, one, pairs, 1))) {
      pairs = placer.together(one, other, known);
    }
    for (int round = 0;
        round < SEARCH_ROUNDS && !pairs.isEmpty() && resolve(one, other, pairs.getFirst());
        round++) {
      pairs = placer.together(one, other, known);
    }
    return pairs;
  }

  private boolean resolve(RnaRead one, RnaRead other, Placement pair) {
    boolean isFirst = MateConflicts.ruleOut(pair.of(0), pair.of(1));
    if (isFirst || MateConflicts.ruleOut(pair.of(1), pair.of(0))) {
      chain(isFirst ? one : other);
      return true;
    }
    return false;
  }

  /** Seeks a read beside the best hits of its mate, unless it is sure to lie well there. */
  private boolean rescue(RnaRead read, RnaRead mate, List<Placement> pairs, int number) {
    if (!pairs.isEmpty()
        && !read.isCrowded
        && loss(read, pairs.getFirst().of(number), mate) <= 2 * SURE_LOSS) {
      return false;
    }
    int before = read.segments.size();
    for (SplicedHit hit : mate.hits.subList(0, Math.min(Placer.MOST_PLACES, mate.hits.size()))) {
      if (hit.rank() >= mate.hits.getFirst().rank() - SURE_LOSS) {
        boolean reverse = !hit.reverse();
        // A long intron of the mate need not be scanned.
        long from =
            reverse ? Math.max(hit.start(), hit.end() - RESCUE_REACH) : hit.start() - RESCUE_REACH;
        long to =
            reverse ? hit.end() + RESCUE_REACH : Math.min(hit.end(), hit.start() + RESCUE_REACH);
        words.load(read.strand(reverse), read.from(reverse), read.to(reverse), RESCUE_WORD);
        words.scan(
            Math.max(from, hit.contig().start()),
            Math.min(to, hit.contig().end() - RESCUE_WORD + 1),
            (offset, position) -> addSegment(read, reverse, offset, position, LEAST_RESCUED));
        work.count(Profile.Step.RESCUE_WINDOWS, 1);
      }
    }
    if (before == read.segments.size()) {
      return false;
    }
    chain(read);
    searchBesideEnds(read, mate, false);
    return true;
  }
}
