package bio.burrow.align.splice;

import bio.burrow.align.GroupModel;
import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Aligns long reads of RNA: exact matches are chained across introns, and the chains that could win
 * are aligned by DP. A part of the read that the best one leaves out, as in a fusion, gets a record
 * of its own.
 */
public final class LongSplicedAligner implements ReadAligner {
  private static final TiledSeeder.Effort EFFORT = new TiledSeeder.Effort(0.15, 6, 150, false);

  /** A chain is aligned if it has this share of the best score for its bases. */
  private static final double RIVAL_SHARE = 0.6;

  private static final int MOST_ALIGNED = 12;

  private final Reference reference;
  private final AltContigs alts;
  private final SpliceOptions options;
  private final TiledSeeder seeder;
  private final SplicedPathBuilder builder;
  private final Placer placer;
  private final SplicedReporter reporter;
  private final Profile work;
  private final RnaRead read = new RnaRead();

  /** Whether a chain of that read was left out which is as good as that of its best hit. */
  private boolean isSample;

  public LongSplicedAligner(Genome genome, Preset preset, Profile work) {
    reference = genome.index().reference();
    alts = genome.alts();
    SpliceScoring scoring = new SpliceScoring(preset.scoring(), reference.bases());
    options = SpliceOptions.of(preset, scoring);
    seeder = new TiledSeeder(genome.index(), options, /* bits= */ 1, work);
    builder = new SplicedPathBuilder(reference, scoring, options.longestIntron());
    placer = new Placer(options);
    reporter = new SplicedReporter(reference, preset);
    this.work = work;
  }

  @Override
  public List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    List<AlignedRead> aligned = new ArrayList<>();
    for (Sequence sequence : reads) {
      List<List<SplicedHit>> parts = search(sequence, models.getFirst().junctions(), false);
      List<Part> others = new ArrayList<>();
      for (List<SplicedHit> part : parts.subList(Math.min(1, parts.size()), parts.size())) {
        others.addAll(reporter.report(read, place(part), 0, false).parts());
      }
      AlignedRead main =
          reporter.report(read, place(parts.isEmpty() ? List.of() : parts.getFirst()), 0, isSample);
      main =
          main.with(
              Stream.concat(main.parts().stream(), others.stream()).toList(), main.secondaries());
      aligned.add(
          explained.contains(sequence.name()) ? main.explained(reporter.describe(read)) : main);
      work.lap(Profile.Stage.REPORT);
    }
    return aligned;
  }

  /** Long mates say nothing of each other. */
  @Override
  public List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return alignSingles(reads, models, explained);
  }

  @Override
  public void seekJunctions(
      List<Sequence> reads, int readsOfEach, Junctions annotated, JunctionEvidence evidence) {
    for (Sequence sequence : reads) {
      search(sequence, annotated, true)
          .forEach(part -> SplicedReporter.note(part.getFirst(), true, evidence));
    }
  }

  private List<Placement> place(List<SplicedHit> part) {
    read.hits.clear();
    read.hits.addAll(part);
    return placer.alone(read);
  }

  /** The loci of each part of the read, with the best of both first. */
  private List<List<SplicedHit>> search(Sequence sequence, Junctions known, boolean isFirstPass) {
    read.reset(sequence);
    isSample = false;
    List<AnchorChainer.Match> anchors = new ArrayList<>();
    seeder.seed(
        List.of(read),
        EFFORT,
        (number, reverse, offset, position, length) ->
            anchors.add(new AnchorChainer.Match(reverse, offset, position, length)));
    // Nearly every long read holds some repeat, which says nothing against its hit.
    read.isCrowded = false;
    List<AnchorChainer.Chain> chains =
        AnchorChainer.chain(anchors, reference, options.longestIntron());
    if (chains.stream()
        .anyMatch(chain -> !isOnAlt(chain) && 2 * chain.score() >= chains.getFirst().score())) {
      chains.removeIf(this::isOnAlt);
    }
    work.lap(Profile.Stage.CHAIN);
    List<SplicedHit> hits = new ArrayList<>();
    IntArrayList chainScores = new IntArrayList();
    for (AnchorChainer.Chain chain : chains) {
      AnchorChainer.Match first = chain.matches().getFirst();
      if (IntStream.range(0, hits.size())
          .noneMatch(
              i ->
                  chain.score() < RIVAL_SHARE * chainScores.getInt(i)
                      && competes(
                          hits.get(i),
                          first.reverse(),
                          first.offset(),
                          chain.matches().getLast().to()))) {
        if (hits.size() == MOST_ALIGNED) {
          isSample =
              chain.score()
                  >= chainScores.getInt(hits.indexOf(Collections.min(hits, SplicedHit.BEST_FIRST)));
          break;
        }
        hits.add(builder.align(read, chain.matches(), known, isFirstPass));
        chainScores.add(chain.score());
      }
    }
    work.lap(Profile.Stage.DP);
    return parts(hits);
  }

  private List<List<SplicedHit>> parts(List<SplicedHit> hits) {
    List<List<SplicedHit>> parts = new ArrayList<>();
    hits.sort(SplicedHit.BEST_FIRST);
    for (SplicedHit hit : hits) {
      Optional<List<SplicedHit>> rivals =
          parts.stream()
              .filter(part -> competes(part.getFirst(), hit.reverse(), hit.from(), hit.to()))
              .findFirst();
      if (rivals.isEmpty() && hit.score() >= (parts.isEmpty() ? 1 : 2) * options.minScore()) {
        parts.add(new ArrayList<>(List.of(hit)));
      } else if (rivals.isPresent() && rivals.get().stream().noneMatch(hit::isAt)) {
        rivals.get().add(hit);
      }
    }
    parts.forEach(this::alignAlike);
    return parts;
  }

  /** A locus that then proves the best is the model in turn. */
  private void alignAlike(List<SplicedHit> loci) {
    for (int round = 0; round < 2 && loci.size() > 1; round++) {
      SplicedHit best = loci.getFirst();
      loci.replaceAll(hit -> hit == best ? hit : builder.like(read, best, hit));
      loci.removeIf(hit -> hit != best && hit.isAt(best));
      loci.sort(SplicedHit.BEST_FIRST);
      if (loci.getFirst().rank() == best.rank()) {
        return;
      }
    }
  }

  /** Whether a hit shares half of the bases of a range of one strand, or that half of its own. */
  private boolean competes(SplicedHit hit, boolean reverse, int from, int to) {
    int first = reverse == hit.reverse() ? from : read.length - to;
    return 2 * (Math.min(hit.to(), first + to - from) - Math.max(hit.from(), first))
        >= Math.min(hit.to() - hit.from(), to - from);
  }

  private boolean isOnAlt(AnchorChainer.Chain chain) {
    return alts.has(reference.contigAt(chain.matches().getFirst().position()));
  }
}
