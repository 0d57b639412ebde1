package bio.burrow.pipeline;

import bio.burrow.align.GroupModel;
import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.Survey;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Work;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.OriginSplitter;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.FileException;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Portion;
import bio.burrow.reads.Template;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What one thread does with a batch: parse it, align it and encode it. */
final class Worker {
  private final TemplateAligner aligner;
  private final Reference reference;
  private final PairOptions pairing;
  private final OriginSplitter splitter;
  private final HostRule hosts;
  private final SamRecords records;
  private final Work work;
  private final boolean followsInserts;

  Worker(
      ReadAligner aligner,
      Engine engine,
      SamRecords records,
      Work work,
      AlignmentRun.Settings settings) {
    Preset preset = engine.preset();
    this.aligner =
        new TemplateAligner(aligner, engine, settings.clipsAdapters(), settings.explained());
    this.reference = engine.reference();
    this.pairing = preset.pairing();
    this.records = records;
    this.work = work;
    this.splitter = new OriginSplitter(reference, preset.scoring(), preset.report());
    this.hosts = new HostRule(reference, preset.scoring());
    this.followsInserts = settings.inserts() == null;
  }

  /** Notes in the batch what its reads teach, for all groups that still lack a model. */
  Batch survey(Batch batch, GroupModels models) throws FileException {
    List<Template> singles = new ArrayList<>();
    List<Template> pairs = new ArrayList<>();
    for (Template template : batch.reads.parse().stream().filter(models::lacksOneFor).toList()) {
      if (template.second() != null) {
        pairs.add(template);
      } else if (template.first().sequence().bases().length <= Query.LONGEST_SHORT_READ) {
        singles.add(template);
      }
    }
    Map<String, List<Survey>> byGroup = new HashMap<>();
    addByGroup(singles, aligner.survey(singles, 1), byGroup);
    addByGroup(pairs, aligner.survey(pairs, 2), byGroup);
    batch.surveys = byGroup;
    return batch;
  }

  private static void addByGroup(
      List<Template> templates, List<Survey> surveys, Map<String, List<Survey>> byGroup) {
    for (int i = 0; i < templates.size(); i++) {
      byGroup
          .computeIfAbsent(templates.get(i).group(), group -> new ArrayList<>())
          .add(surveys.get(i));
    }
  }

  Batch align(Batch batch, GroupModels models) throws IOException {
    List<Template> templates = batch.reads.parse();
    batch.clearResults();
    List<List<AlignedRead>> aligned = aligner.align(templates, models::of);
    if (pairing.pairs()) {
      followInserts(templates, aligned, models, batch);
    }
    for (int i = 0; i < templates.size(); i++) {
      encode(templates.get(i), aligned.get(i), batch.number * Portion.READS + i, batch);
    }
    work.lap(Work.Stage.ENCODE);
    work.count(Work.Step.READS, batch.tally.reads());
    return batch;
  }

  /** Aligns anew the pairs of each group whose inserts have changed. */
  private void followInserts(
      List<Template> templates, List<List<AlignedRead>> aligned, GroupModels models, Batch batch) {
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
              i -> fit.add(aligned.get(i).getFirst(), aligned.get(i).getLast(), reference));
          GroupModel usual = models.of(templates.get(numbers.getFirst()));
          Optional<InsertModel> own = fit.refit(usual.inserts(), pairing.leastLargestInsert());
          own.ifPresent(model -> batch.ownInserts.put(group, model));
          if (own.isPresent() && followsInserts) {
            GroupModel model = new GroupModel(own.get(), usual.divergence());
            Iterator<List<AlignedRead>> again =
                aligner
                    .align(numbers.stream().map(templates::get).toList(), pair -> model)
                    .iterator();
            numbers.forEach(i -> aligned.set(i, again.next()));
          }
        });
  }

  private void encode(Template template, List<AlignedRead> aligned, long number, Batch batch)
      throws IOException {
    Consumer<SAMRecord> out =
        record -> {
          batch.records.accept(record, number);
          batch.tally.see(record);
        };
    batch.renamed |= template.first().sequence().name().indexOf('@') >= 0;
    AlignedRead first = splitter.split(aligned.getFirst());
    InputRead mate = template.second();
    if (mate == null) {
      records.single(template.first(), first, out);
      note(aligned.getFirst(), "", batch);
      return;
    }
    AlignedRead second = splitter.split(aligned.getLast());
    records.mate(template.first(), first, second, true, out);
    records.mate(mate, second, first, false, out);
    note(aligned.getFirst(), "/1", batch);
    note(aligned.getLast(), "/2", batch);
    if (batch.leftovers.takesPairs() && !hosts.isOfHost(aligned.getFirst(), aligned.getLast())) {
      batch.leftovers.addPair(template.first(), mate);
    }
  }

  private void note(AlignedRead aligned, String suffix, Batch batch) throws IOException {
    if (batch.isSample) {
      batch.advice.sample(aligned, !suffix.isEmpty());
    }
    batch.advice.see(aligned, reference);
    if (!aligned.explanation().isEmpty()) {
      batch.explained.add(aligned);
    }
    batch.leftovers.addRead(aligned, suffix);
  }
}
