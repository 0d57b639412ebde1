package bio.burrow.align;

import bio.burrow.align.alt.AltSearch;
import bio.burrow.align.explain.Explanation;
import bio.burrow.align.extend.ClipRefiner;
import bio.burrow.align.extend.Extender;
import bio.burrow.align.extend.Extension;
import bio.burrow.align.extend.Ranker;
import bio.burrow.align.longread.LongReadExtender;
import bio.burrow.align.mapq.FeatureExtractor;
import bio.burrow.align.mapq.MappingQuality;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadState;
import bio.burrow.align.model.Trace;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Reporter;
import bio.burrow.align.seed.Round;
import bio.burrow.align.seed.Seeder;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Takes a batch of reads through the {@link Rounds}, and reports what those found. */
public final class BatchAligner implements ReadAligner {
  private static final IntFunction<Conversion> UNCONVERTED = read -> Conversion.NONE;

  private final Reference reference;
  private final Preset preset;
  private final TrainingSampler sampler;
  private final Rounds rounds;
  private final Extender shortReads;
  private final Proofs proofs;
  private final LongReadExtender longReads;
  private final Extension finisher;
  private final AltSearch altSearch;
  private final Reporter reporter;
  private final Profile work;
  private final Pool<ReadState> states;
  private final List<ReadState> batch = new ArrayList<>();

  public BatchAligner(GenomeIndex index, AltContigs alts, Preset preset, Profile work) {
    this(Genome.of(index, alts), preset, work);
  }

  public BatchAligner(Genome genome, Preset preset, Profile work) {
    GenomeIndex index = genome.index();
    AltContigs alts = genome.alts();
    Scoring scoring = preset.scoring();
    BandAligner dp = new BandAligner(scoring, preset.kernel());
    this.reference = index.reference();
    this.preset = preset;
    this.work = work;
    FeatureExtractor features =
        new FeatureExtractor(
            scoring,
            preset.features(),
            preset.margins(),
            Seeder.primaryRows(index, alts),
            preset.seeding().bitsPerBase());
    MappingQuality quality = new MappingQuality(features, preset.mapq());
    sampler = new TrainingSampler(reference, preset, quality);
    rounds = new Rounds(index, alts, preset, features, work);
    shortReads = new Extender(index, dp, preset.extension(), preset.margins(), work);
    proofs = new Proofs(shortReads, preset);
    Ranker ranker = new Ranker(index, scoring, preset.extension(), preset.margins());
    longReads = new LongReadExtender(reference, dp, preset.longReads(), ranker, work);
    finisher = finisherFor(genome.projection(), preset, ranker);
    altSearch = new AltSearch(scoring, shortReads, longReads, finisher);
    reporter =
        new Reporter(
            preset.stages().alignments().make(genome.projection(), preset),
            alts,
            scoring,
            new ClipRefiner(reference, scoring, preset.extension()),
            preset.report(),
            quality);
    states = new Pool<>(() -> new ReadState(scoring));
  }

  @Override
  public List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return alignSingles(reads, UNCONVERTED, models, explained);
  }

  /** The same, with the conversion of each read by its number. */
  public List<AlignedRead> alignSingles(
      List<Sequence> reads,
      IntFunction<Conversion> conversions,
      List<GroupModel> models,
      Set<String> explained) {
    load(reads, conversions, read -> models.get(read).divergence(), explained);
    search(preset.seeding().shortRounds(), List.of());
    finish(List.of());
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (ReadState read : batch) {
      AlignedRead result = reporter.single(read);
      aligned.add(
          read.trace() instanceof Explanation trace
              ? result.explained(trace.ofSingle(result))
              : result);
    }
    work.lap(Profile.Stage.REPORT);
    return aligned;
  }

  @Override
  public List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return alignPairs(reads, UNCONVERTED, models, explained);
  }

  /** The same, with the conversion of each read by its number. */
  public List<AlignedRead> alignPairs(
      List<Sequence> reads,
      IntFunction<Conversion> conversions,
      List<GroupModel> models,
      Set<String> explained) {
    Map<InsertModel, Pairing> byModel = new IdentityHashMap<>();
    List<Pairing> pairings =
        models.stream()
            .map(
                model ->
                    byModel.computeIfAbsent(
                        model.inserts(),
                        key -> new Pairing(key, preset.pairing(), preset.scoring())))
            .toList();
    load(reads, conversions, read -> models.get(read / 2).divergence(), explained);
    search(preset.seeding().shortRounds(), pairings);
    finish(pairings);
    List<AlignedRead> aligned = new ArrayList<>(reads.size());
    for (int i = 0; i < reads.size(); i += 2) {
      aligned.addAll(reporter.pair(batch.get(i), batch.get(i + 1), pairings.get(i / 2)));
    }
    for (int i = 0; !explained.isEmpty() && i < reads.size(); i++) {
      if (batch.get(i).trace() instanceof Explanation trace) {
        AlignedRead result = aligned.get(i);
        aligned.set(
            i,
            result.explained(
                trace.ofMate(i % 2 == 0, result, batch.get(i ^ 1), pairings.get(i / 2))));
      }
    }
    work.lap(Profile.Stage.REPORT);
    return aligned;
  }

  @Override
  public List<TrainingSample> sample(List<Sequence> reads, int readsOfEach) {
    return sample(reads, UNCONVERTED, readsOfEach);
  }

  /** The same, with the conversion of each read by its number. */
  public List<TrainingSample> sample(
      List<Sequence> reads, IntFunction<Conversion> conversions, int readsOfEach) {
    load(reads, conversions, read -> Divergence.CLOSE, Set.of());
    search(preset.seeding().firstRounds(preset.stopping().tiledRounds()), List.of());
    List<TrainingSample> samples = new ArrayList<>();
    for (int i = 0; i < reads.size(); i += readsOfEach) {
      samples.add(sampler.of(batch.subList(i, i + readsOfEach)));
    }
    work.lap(Profile.Stage.PAIR);
    return samples;
  }

  /** What is done to the hits once the search is over. */
  private static Extension finisherFor(Projection projection, Preset preset, Ranker ranker) {
    List<Extension> stages =
        preset.stages().finishers().stream().map(stage -> stage.make(projection, preset)).toList();
    return reads -> {
      for (Extension stage : stages) {
        stage.extend(reads);
        reads.forEach(ranker::reorder);
      }
    };
  }

  private void finish(List<Pairing> pairings) {
    batch.forEach(read -> read.trace().searchEnds());
    proofs.run(batch, pairings);
    finisher.extend(batch);
    altSearch.search(batch);
  }

  private void load(
      List<Sequence> reads,
      IntFunction<Conversion> conversions,
      IntFunction<Divergence> divergences,
      Set<String> explained) {
    states.releaseAll();
    shortReads.startBatch();
    batch.clear();
    for (Sequence sequence : reads) {
      ReadState read = states.take();
      read.reset(
          sequence,
          conversions.apply(batch.size()),
          divergences.apply(batch.size()),
          explained.contains(sequence.name())
              ? new Explanation(reference, preset.scoring(), read)
              : Trace.OFF);
      batch.add(read);
    }
    work.lap(Profile.Stage.PARSE);
  }

  /** A long read goes first and alone, since it has seeds enough to fill the batched search. */
  private void search(List<Round> shortRounds, List<Pairing> pairings) {
    for (ReadState read : batch) {
      if (read.query().isLong()) {
        rounds.runLong(read, longReads);
      }
    }
    rounds.run(batch, shortRounds, shortReads, pairings);
  }
}
