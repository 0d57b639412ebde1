package bio.burrow.pipeline;

import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.Survey;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Work;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Clipper;
import bio.burrow.align.report.OriginSplitter;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.FileException;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Template;
import bio.burrow.reads.adapters.Trimmer;
import bio.burrow.sam.SamRecords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one thread does with a batch: parse it, align it and encode it. */
final class Worker {
  /** The search state of this many reads or pairs stays in the second-level cache. */
  private static final int SLICE = 48;

  private final ReadAligner aligner;
  private final Reference reference;
  private final OriginSplitter splitter;
  private final SamRecords records;
  private final Work work;

  /** Null where adapters are left to the aligner. */
  private final @Nullable Clipper clipper;

  private final Set<String> explained;

  Worker(
      ReadAligner aligner,
      Engine engine,
      SamRecords records,
      Work work,
      AlignmentRun.Settings settings) {
    Preset preset = engine.preset();
    this.aligner = aligner;
    this.reference = engine.reference();
    this.records = records;
    this.work = work;
    this.explained = settings.explained();
    this.splitter = new OriginSplitter(reference, preset.scoring(), preset.report());
    this.clipper =
        settings.clipsAdapters() ? new Clipper(reference, preset.scoring(), preset.report()) : null;
  }

  /** Notes in the batch what its reads teach, for all groups that still lack a model. */
  Batch survey(Batch batch, GroupModels models) throws FileException {
    List<Template> templates = batch.reads.parse().stream().filter(models::lacksOneFor).toList();
    List<Template> singles =
        singlesOf(templates).stream()
            .filter(single -> single.first().sequence().bases().length <= Query.LONGEST_SHORT_READ)
            .toList();
    List<Template> pairs = pairsOf(templates);
    Map<String, List<Survey>> byGroup = new HashMap<>();
    addByGroup(singles, aligner.survey(readsOf(singles), 1), byGroup);
    addByGroup(pairs, aligner.survey(matesOf(pairs), 2), byGroup);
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
    batch.tally = new Tally();
    batch.advice = new Advice();
    batch.fitByGroup.clear();
    batch.explained.clear();
    batch.renamed = false;
    for (int from = 0; from < templates.size(); from += SLICE) {
      alignSlice(templates.subList(from, Math.min(templates.size(), from + SLICE)), models, batch);
    }
    work.count(Work.Step.READS, batch.tally.reads());
    return batch;
  }

  private void alignSlice(List<Template> templates, GroupModels models, Batch batch)
      throws IOException {
    List<Template> alone = singlesOf(templates);
    Iterator<AlignedRead> singles =
        aligner
            .alignSingles(readsOf(alone), alone.stream().map(models::of).toList(), explained)
            .iterator();
    List<Template> paired = pairsOf(templates);
    Iterator<AlignedRead> pairs =
        aligner
            .alignPairs(matesOf(paired), paired.stream().map(models::of).toList(), explained)
            .iterator();
    for (Template template : templates) {
      batch.renamed |= template.first().sequence().name().indexOf('@') >= 0;
      if (template.second() == null) {
        encodeSingle(
            template.first(), Clipper.withTail(singles.next(), template.first().sequence()), batch);
      } else {
        encodePair(template, template.second(), pairs, batch);
      }
    }
    work.lap(Work.Stage.ENCODE);
  }

  private void encodeSingle(InputRead read, AlignedRead aligned, Batch batch) throws IOException {
    records.single(read, splitter.split(aligned), batch.records);
    batch.tally.add(aligned);
    note(aligned, batch);
    batch.leftovers.addRead(aligned, "");
  }

  private void encodePair(
      Template template, InputRead mate, Iterator<AlignedRead> aligned, Batch batch)
      throws IOException {
    AlignedRead first = Clipper.withTail(aligned.next(), template.first().sequence());
    AlignedRead second = Clipper.withTail(aligned.next(), mate.sequence());
    if (clipper != null) {
      first = clipper.upToMate(first, second);
      second = clipper.upToMate(second, first);
    }
    AlignedRead firstPieces = splitter.split(first);
    AlignedRead secondPieces = splitter.split(second);
    records.mate(template.first(), firstPieces, secondPieces, true, batch.records);
    records.mate(mate, secondPieces, firstPieces, false, batch.records);
    int insert =
        first.proper()
            ? (int)
                first
                    .parts()
                    .getFirst()
                    .alignment()
                    .spanWith(second.parts().getFirst().alignment(), reference)
            : 0;
    batch.tally.addPair(first, second, insert);
    note(first, batch);
    note(second, batch);
    batch
        .fitByGroup
        .computeIfAbsent(template.group(), group -> new InsertFit())
        .add(first, second, insert);
    batch.leftovers.addRead(first, "/1");
    batch.leftovers.addRead(second, "/2");
    if (first.parts().isEmpty() && second.parts().isEmpty()) {
      batch.leftovers.addUnmappedPair(template.first(), mate);
    }
  }

  private void note(AlignedRead aligned, Batch batch) {
    if (batch.isSample) {
      batch.advice.sample(aligned);
    }
    batch.advice.see(aligned, reference);
    if (!aligned.explanation().isEmpty()) {
      batch.explained.add(aligned);
    }
  }

  private static List<Template> singlesOf(List<Template> templates) {
    return templates.stream().filter(template -> template.second() == null).toList();
  }

  private List<Sequence> readsOf(List<Template> singles) {
    return singles.stream()
        .map(single -> single.first().sequence())
        .map(read -> clipper == null ? read : Trimmer.single(read))
        .toList();
  }

  private static List<Template> pairsOf(List<Template> templates) {
    return templates.stream().filter(template -> template.second() != null).toList();
  }

  /** Mates become neighbours. */
  private List<Sequence> matesOf(List<Template> pairs) {
    List<Sequence> reads = new ArrayList<>(2 * pairs.size());
    for (Template pair : pairs) {
      Sequence first = pair.first().sequence();
      Sequence second = Objects.requireNonNull(pair.second()).sequence();
      if (clipper == null) {
        reads.add(first);
        reads.add(second);
      } else {
        reads.addAll(Trimmer.pair(first, second));
      }
    }
    return reads;
  }
}
