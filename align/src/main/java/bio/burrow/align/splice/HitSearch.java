package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the hits of a short read from its anchors, and seeks what they lack: beside their ends, and
 * beside the mate.
 */
final class HitSearch {
  /**
   * Sparse seeds have found every locus that could beat a hit which loses less: a mismatch and a
   * clip.
   */
  static final int SURE_LOSS = 11 * SpliceScoring.MATCH;

  private static final int LEAST_OPEN = 4;
  private static final int SEARCHED_HITS = 3;
  private static final int FIRST_REACH = 20_000;
  private static final int RESCUE_REACH = 1000;
  private static final int RESCUE_WORD = 11;
  private static final int LEAST_RESCUED = 15 * SpliceScoring.MATCH;
  private static final int SEARCH_ROUNDS = 3;

  private final Reference reference;
  private final AltContigs alts;
  private final SegmentExtender extender;
  private final SegmentChainer chainer;
  private final KnownExons knownExons;
  private final ExonSearch exons;
  private final LocalWords words;
  private final SpliceOptions options;
  private final int seedLength;
  private final Profile work;
  private Junctions known = Junctions.NONE;

  HitSearch(
      Genome genome, SpliceScoring scoring, SpliceOptions options, int seedLength, Profile work) {
    reference = genome.index().reference();
    alts = genome.alts();
    extender = new SegmentExtender(reference, scoring);
    chainer = new SegmentChainer(reference, scoring, extender, options.longestIntron());
    exons = new ExonSearch(reference.bases(), scoring, extender, options.longestIntron());
    knownExons = new KnownExons(reference.bases(), extender);
    words = new LocalWords(reference.bases());
    this.options = options;
    this.seedLength = seedLength;
    this.work = work;
  }

  void use(Junctions junctions) {
    known = junctions;
  }

  void addSegment(RnaRead read, boolean reverse, int offset, long position, int leastScore) {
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

  void chain(RnaRead read) {
    knownExons.addTo(read, known);
    chainer.chain(read, known);
    if (!alts.isEmpty()
        && read.hits.stream().anyMatch(hit -> hit.rank() >= options.minScore() && !isOnAlt(hit))) {
      read.hits.removeIf(this::isOnAlt);
    }
  }

  /** How far a hit is from a perfect one of the read's own fragment. */
  static int loss(RnaRead read, SplicedHit hit, @Nullable RnaRead mate) {
    int adapter =
        !endsFragment(read, hit, mate)
            ? 0
            : hit.reverse() ? hit.from() - read.from(true) : read.to(false) - hit.to();
    return (read.sought() - adapter) * SpliceScoring.MATCH - hit.rank();
  }

  /** Seeks exons in the open ends of the best hits, and between their segments. */
  void searchBesideEnds(RnaRead read, @Nullable RnaRead mate, boolean isFirstPass) {
    for (int round = 0, before = -1;
        round < SEARCH_ROUNDS && before != read.segments.size();
        round++) {
      before = read.segments.size();
      for (int i = 0; i < Math.min(SEARCHED_HITS, read.hits.size()); i++) {
        SplicedHit hit = read.hits.get(i);
        if (i == 0
            || loss(read, read.hits.getFirst(), mate) > SpliceScoring.MATCH * LEAST_OPEN
                && 2 * hit.rank() >= read.hits.getFirst().rank()) {
          searchBeside(read, hit, endsFragment(read, hit, mate), isFirstPass);
        }
      }
      if (before != read.segments.size()) {
        chain(read);
      }
    }
  }

  /** Seeks a read beside the best hits of its mate, unless it is sure to lie well there. */
  boolean rescue(RnaRead read, RnaRead mate, List<Placement> pairs, int number) {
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

  private boolean isOnAlt(SplicedHit hit) {
    return alts.has(reference.contigAt(hit.start()));
  }

  /**
   * Whether the 3' end of a hit is that of the fragment, as the read's own end or the mate shows.
   */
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

  private void searchBeside(
      RnaRead read, SplicedHit hit, boolean endsFragment, boolean isFirstPass) {
    List<Segment> segments = hit.segments();
    for (int i = 1; i < segments.size(); i++) {
      Segment before = segments.get(i - 1);
      if (segments.get(i).from - before.to >= (segments.get(i).followsIntron ? 1 : LEAST_OPEN)) {
        exons.beside(read, before, true, segments.get(i).diagonal - before.diagonal);
      }
    }
    // The first pass takes only ends that are long enough to hold a whole exon and a seed.
    long reach = isFirstPass ? FIRST_REACH : Long.MAX_VALUE;
    int least = isFirstPass ? seedLength : LEAST_OPEN;
    if (hit.from() - read.from(hit.reverse()) >= least && !(endsFragment && hit.reverse())) {
      exons.beside(read, segments.getFirst(), false, reach);
    }
    if (read.to(hit.reverse()) - hit.to() >= least && !(endsFragment && !hit.reverse())) {
      exons.beside(read, segments.getLast(), true, reach);
    }
  }
}
