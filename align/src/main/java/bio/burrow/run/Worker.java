package bio.burrow.run;

import bio.burrow.align.GroupModel;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.TrainingSample;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.FileException;
import bio.burrow.reads.ReadBatch;
import bio.burrow.reads.Template;
import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.steps.AlignmentStep;
import bio.burrow.sam.SamRecords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one thread does with a batch: it takes each template through the steps and the aligner to
 * the collectors.
 */
final class Worker {
  private final TemplateAligner aligner;
  private final List<AlignmentStep> steps;
  private final Reference reference;
  private final PairOptions pairing;
  private final SamRecords records;
  private final Profile profile;
  private final boolean fitsInserts;
  private final boolean followsInserts;

  Worker(ReadAligner aligner, Engine engine, Profile profile, AlignmentRun.Settings settings) {
    this.aligner =
        new TemplateAligner(
            aligner,
            engine.preset().scoring(),
            settings.stages().readSteps(),
            settings.input().explained());
    this.steps =
        settings.stages().alignmentSteps().stream().map(step -> step.apply(engine)).toList();
    this.reference = engine.reference();
    this.pairing = engine.preset().pairing();
    this.records = new SamRecords(settings.header(), reference, engine.alts(), settings.style());
    this.profile = profile;
    this.fitsInserts = pairing.pairs() && engine.preset().usesInsertSize();
    this.followsInserts = settings.inserts() == null;
  }

  /** Notes in the batch what its reads show, for all groups that still lack a model. */
  Batch sample(Batch batch, GroupModels models) throws FileException {
    List<Template> wanted =
        batch.reads.parse().stream()
            .filter(models::lacksOneFor)
            .filter(
                template ->
                    template.second() != null
                        || template.first().sequence().bases().length <= Query.LONGEST_SHORT_READ)
            .toList();
    Map<String, List<TrainingSample>> byGroup = new HashMap<>();
    for (int readsOfEach : new int[] {1, 2}) {
      List<Template> alike =
          wanted.stream().filter(template -> template.sequences().size() == readsOfEach).toList();
      Iterator<TrainingSample> samples = aligner.sample(alike, readsOfEach).iterator();
      alike.forEach(
          template ->
              byGroup
                  .computeIfAbsent(template.group(), group -> new ArrayList<>())
                  .add(samples.next()));
    }
    batch.samples = byGroup;
    return batch;
  }

  Batch align(Batch batch, GroupModels models) throws IOException {
    List<Template> templates = batch.reads.parse();
    batch.clearResults();
    List<AlignedTemplate> aligned = aligner.align(templates, models::of);
    if (fitsInserts) {
      followInserts(templates, aligned, models, batch);
    }
    for (int i = 0; i < aligned.size(); i++) {
      List<AlignedRead> reads = aligned.get(i).reads();
      for (AlignmentStep step : steps) {
        reads = step.apply(reads);
      }
      collect(
          new AlignedTemplate(aligned.get(i).template(), reads),
          batch.number * ReadBatch.READS + i,
          batch);
    }
    profile.lap(Profile.Stage.ENCODE);
    profile.count(Profile.Step.READS, batch.readCount);
    return batch;
  }

  /** Aligns anew the pairs of each group whose inserts have changed. */
  private void followInserts(
      List<Template> templates, List<AlignedTemplate> aligned, GroupModels models, Batch batch) {
    Map<String, List<Integer>> pairsByGroup = new LinkedHashMap<>();
    for (int i = 0; i < templates.size(); i++) {
      if (templates.get(i).second() != null) {
        pairsByGroup.computeIfAbsent(templates.get(i).group(), group -> new ArrayList<>()).add(i);
      }
    }
    pairsByGroup.forEach(
        (group, numbers) -> {
          InsertFit fit = new InsertFit();
          numbers.forEach(
              i ->
                  fit.add(
                      aligned.get(i).reads().getFirst(),
                      aligned.get(i).reads().getLast(),
                      reference));
          GroupModel usual = models.of(templates.get(numbers.getFirst()));
          Optional<InsertModel> own = fit.refit(usual.inserts(), pairing.leastLargestInsert());
          own.ifPresent(model -> batch.ownInserts.put(group, model));
          if (own.isPresent() && followsInserts) {
            GroupModel model = new GroupModel(own.get(), usual.divergence());
            Iterator<AlignedTemplate> again =
                aligner
                    .align(numbers.stream().map(templates::get).toList(), pair -> model)
                    .iterator();
            numbers.forEach(i -> aligned.set(i, again.next()));
          }
        });
  }

  private void collect(AlignedTemplate aligned, long number, Batch batch) throws IOException {
    batch.notes.see(aligned);
    records.of(aligned.template(), aligned.reads(), record -> batch.notes.see(record, number));
    batch.renamed |= aligned.template().first().sequence().name().indexOf('@') >= 0;
    for (AlignedRead read : aligned.reads()) {
      batch.readCount++;
      if (!read.explanation().isEmpty()) {
        batch.explained.add(read);
      }
    }
  }
}
