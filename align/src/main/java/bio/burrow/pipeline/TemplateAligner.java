package bio.burrow.pipeline;

import bio.burrow.align.GroupModel;
import bio.burrow.align.Preset;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.ReadKind;
import bio.burrow.align.Survey;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Clipper;
import bio.burrow.index.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Template;
import bio.burrow.reads.adapters.Trimmer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Aligns templates, and soft-clips their adapters if that is asked for. Where the reads alone leave
 * the cut in doubt, each way to cut them is aligned, and the one that scores most is taken.
 */
final class TemplateAligner {
  /** The search state of this many reads or pairs stays in the second-level cache. */
  private static final int SLICE = 48;

  /** The one or two reads of a template, as they are searched. */
  private record Attempt(int template, List<Sequence> reads, GroupModel model) {}

  private final ReadAligner aligner;
  private final Set<String> explained;
  private final int match;
  private final boolean endToEnd;

  /** Null where adapters are left to the aligner. */
  private final @Nullable Clipper clipper;

  TemplateAligner(
      ReadAligner aligner, Engine engine, boolean clipsAdapters, Set<String> explained) {
    Preset preset = engine.preset();
    this.aligner = aligner;
    this.explained = explained;
    this.match = preset.scoring().shown(preset.scoring().match());
    this.endToEnd = preset.kind() == ReadKind.SHORT;
    this.clipper =
        clipsAdapters ? new Clipper(engine.reference(), preset.scoring(), preset.report()) : null;
  }

  /** For each template, its one or two reads. */
  List<List<AlignedRead>> align(List<Template> templates, Function<Template, GroupModel> models) {
    List<List<List<Sequence>>> cuts = templates.stream().map(this::cutsOf).toList();
    List<Attempt> attempts = new ArrayList<>(templates.size());
    for (int i = 0; i < templates.size(); i++) {
      attempts.add(new Attempt(i, cuts.get(i).getFirst(), models.apply(templates.get(i))));
    }
    List<List<AlignedRead>> aligned = search(attempts);
    if (clipper != null) {
      tryOtherCuts(attempts, cuts, aligned);
      for (int i = 0; i < templates.size(); i++) {
        aligned.set(i, clipped(templates.get(i), aligned.get(i), clipper));
      }
    }
    return aligned;
  }

  /** Takes single reads alone, or pairs alone. */
  List<Survey> survey(List<Template> templates, int readsOfEach) {
    return aligner.survey(
        templates.stream().flatMap(template -> cutsOf(template).getFirst().stream()).toList(),
        readsOfEach);
  }

  private List<List<Sequence>> cutsOf(Template template) {
    if (clipper == null) {
      return List.of(template.sequences());
    }
    InputRead mate = template.second();
    return mate == null
        ? Trimmer.single(template.first().sequence(), endToEnd).stream().map(List::of).toList()
        : Trimmer.pair(template.first().sequence(), mate.sequence());
  }

  private void tryOtherCuts(
      List<Attempt> firsts, List<List<List<Sequence>>> cuts, List<List<AlignedRead>> aligned) {
    List<Attempt> others = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      for (List<Sequence> cut : cuts.get(i).subList(1, cuts.get(i).size())) {
        if (match * cut.stream().mapToInt(read -> read.bases().length).sum()
            > score(aligned.get(i))) {
          others.add(new Attempt(i, cut, firsts.get(i).model));
        }
      }
    }
    List<List<AlignedRead>> results = search(others);
    for (int i = 0; i < others.size(); i++) {
      if (score(results.get(i)) > score(aligned.get(others.get(i).template))) {
        aligned.set(others.get(i).template, results.get(i));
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

  private static List<AlignedRead> clipped(
      Template template, List<AlignedRead> cut, Clipper clipper) {
    AlignedRead first = Clipper.withTail(cut.getFirst(), template.first().sequence());
    InputRead mate = template.second();
    if (mate == null) {
      return List.of(first);
    }
    AlignedRead second = Clipper.withTail(cut.getLast(), mate.sequence());
    first = clipper.upToMate(first, second);
    return List.of(first, clipper.upToMate(second, first));
  }

  private static int score(List<AlignedRead> reads) {
    return reads.stream().mapToInt(AlignedRead::score).sum();
  }
}
