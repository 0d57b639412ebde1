package bio.burrow.run;

import bio.burrow.align.GroupModel;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.TrainingSample;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.dp.Scoring;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Template;
import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.steps.ReadStep;
import bio.burrow.run.steps.TrimmedTemplate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Takes templates through the read steps and the aligner. Where the steps leave several trimmings,
 * each that could win is aligned.
 */
final class TemplateAligner {
  /**
   * So many reads or pairs go through each stage together. Fewer would leave the lanes of DP empty.
   */
  private static final int SLICE = 112;

  /** The one or two reads of a template, as they are searched. */
  private record Attempt(int template, List<Sequence> reads, GroupModel model) {}

  private final ReadAligner aligner;
  private final List<ReadStep> steps;
  private final Set<String> explained;
  private final int match;

  TemplateAligner(
      ReadAligner aligner, Scoring scoring, List<ReadStep> steps, Set<String> explained) {
    this.aligner = aligner;
    this.steps = steps;
    this.explained = explained;
    this.match = scoring.shown(scoring.match());
  }

  List<AlignedTemplate> align(List<Template> given, Function<Template, GroupModel> models) {
    List<TrimmedTemplate> templates = given.stream().map(this::prepare).toList();
    List<Attempt> attempts = new ArrayList<>(templates.size());
    for (int i = 0; i < templates.size(); i++) {
      attempts.add(
          new Attempt(i, templates.get(i).trimmings().getFirst(), models.apply(given.get(i))));
    }
    List<List<AlignedRead>> found = search(attempts);
    tryOtherTrimmings(attempts, templates, found);
    List<AlignedTemplate> aligned = new ArrayList<>(templates.size());
    for (int i = 0; i < templates.size(); i++) {
      Template template = templates.get(i).template();
      InputRead mate = template.second();
      AlignedRead first = found.get(i).getFirst().ofWhole(template.first().sequence(), 0);
      aligned.add(
          new AlignedTemplate(
              template,
              mate == null
                  ? List.of(first)
                  : List.of(first, found.get(i).getLast().ofWhole(mate.sequence(), 0))));
    }
    return aligned;
  }

  /** Takes single reads alone, or pairs alone. */
  List<TrainingSample> sample(List<Template> templates, int readsOfEach) {
    return aligner.sample(
        templates.stream()
            .flatMap(template -> prepare(template).trimmings().getFirst().stream())
            .toList(),
        readsOfEach);
  }

  JunctionEvidence seekJunctions(List<Template> templates, Junctions annotated) {
    JunctionEvidence evidence = new JunctionEvidence();
    for (int from = 0; from < templates.size(); from += SLICE) {
      List<List<Sequence>> byMates = List.of(new ArrayList<>(), new ArrayList<>());
      for (Template template : templates.subList(from, Math.min(templates.size(), from + SLICE))) {
        List<Sequence> reads = prepare(template).trimmings().getFirst();
        byMates.get(reads.size() - 1).addAll(reads);
      }
      aligner.seekJunctions(byMates.getFirst(), 1, annotated, evidence);
      aligner.seekJunctions(byMates.getLast(), 2, annotated, evidence);
    }
    return evidence;
  }

  private TrimmedTemplate prepare(Template given) {
    TrimmedTemplate template = TrimmedTemplate.whole(given);
    for (ReadStep step : steps) {
      template = step.apply(template);
    }
    return template;
  }

  private void tryOtherTrimmings(
      List<Attempt> firsts, List<TrimmedTemplate> templates, List<List<AlignedRead>> found) {
    List<Attempt> others = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      List<List<Sequence>> trimmings = templates.get(i).trimmings();
      for (int other = 1; other < trimmings.size(); other++) {
        if (match * trimmings.get(other).stream().mapToInt(read -> read.bases().length).sum()
            > score(found.get(i))) {
          others.add(new Attempt(i, trimmings.get(other), firsts.get(i).model));
        }
      }
    }
    List<List<AlignedRead>> results = search(others);
    for (int i = 0; i < others.size(); i++) {
      if (score(results.get(i)) > score(found.get(others.get(i).template))) {
        found.set(others.get(i).template, results.get(i));
      }
    }
  }

  private List<List<AlignedRead>> search(List<Attempt> attempts) {
    List<List<AlignedRead>> aligned = new ArrayList<>(attempts.size());
    for (int from = 0; from < attempts.size(); from += SLICE) {
      List<Attempt> slice = attempts.subList(from, Math.min(attempts.size(), from + SLICE));
      Iterator<AlignedRead> singles = searchAllOf(1, slice).iterator();
      Iterator<AlignedRead> pairs = searchAllOf(2, slice).iterator();
      for (Attempt attempt : slice) {
        aligned.add(
            attempt.reads.size() == 1
                ? List.of(singles.next())
                : List.of(pairs.next(), pairs.next()));
      }
    }
    return aligned;
  }

  private List<AlignedRead> searchAllOf(int readsOfEach, List<Attempt> slice) {
    List<Sequence> reads = new ArrayList<>();
    List<GroupModel> models = new ArrayList<>();
    for (Attempt attempt : slice) {
      if (attempt.reads.size() == readsOfEach) {
        reads.addAll(attempt.reads);
        models.add(attempt.model);
      }
    }
    return readsOfEach == 1
        ? aligner.alignSingles(reads, models, explained)
        : aligner.alignPairs(reads, models, explained);
  }

  private static int score(List<AlignedRead> reads) {
    return reads.stream().mapToInt(AlignedRead::score).sum();
  }
}
