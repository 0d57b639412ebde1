package bio.burrow.cli.align;

import bio.burrow.align.model.Profile;
import bio.burrow.cli.common.Console;
import bio.burrow.run.AlignJob;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.qc.MethylationCounts;
import bio.burrow.run.qc.Tally;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What is said at the end of an alignment. */
final class RunSummary {
  private static final int MOST_MODELS = 20;

  private RunSummary() {}

  static void print(AlignJob.Result job, Console console) {
    Tally tally = job.tally();
    AlignmentStats result = job.stats();
    console.note(tally.reads() + " reads in " + Console.duration(job.seconds()));
    if (tally.reads() == 0) {
      return;
    }
    console.note(
        percent(tally.mappedPercent())
            + " mapped, "
            + percent(tally.mapq().from(Tally.CONFIDENT), tally)
            + " with MAPQ "
            + Tally.CONFIDENT
            + " or more, "
            + percent(tally.split(), tally)
            + " split");
    printMethylation(tally.methylation(), console);
    if (tally.paired() > 0) {
      console.note(
          percent(tally.properPercent())
              + " in proper pairs"
              + (result.inserts().isEmpty() ? "" : "; ")
              + byGroup("insert size", result.inserts(), model -> "-I " + model.toOption()));
    }
    if (!result.divergences().isEmpty()) {
      console.note(
          byGroup(
              "divergence",
              result.divergences(),
              sample ->
                  (sample.isClose() ? "at most " : "about ")
                      + sample.toOption()
                      + "%: --divergence "
                      + sample.toOption()));
    }
  }

  private static <T> String byGroup(String what, Map<String, T> models, Function<T, String> text) {
    return models.entrySet().stream()
            .limit(MOST_MODELS)
            .map(
                model ->
                    what
                        + (model.getKey().isEmpty() ? " " : " of " + model.getKey() + " ")
                        + text.apply(model.getValue()))
            .collect(Collectors.joining("; "))
        + (models.size() > MOST_MODELS ? "; --summary has the others" : "");
  }

  private static void printMethylation(MethylationCounts counts, Console console) {
    if (counts.calledOutsideCpg() > 0) {
      console.note(
          percent(counts.conversionPercent())
              + " of the cytosines outside CpG are converted; methylated: "
              + MethylationCounts.CONTEXTS.stream()
                  .map(
                      context ->
                          percent(counts.methylatedPercent(context))
                              + " in "
                              + context.name().replace('P', 'p'))
                  .collect(Collectors.joining(", ")));
    }
  }

  /** Times are by the clock, so they include the waits of a thread that had to share its core. */
  static void printProfile(AlignmentStats result, Console console) {
    Profile work = result.profile();
    double reads = Math.max(1, work.total(Profile.Step.READS));
    for (Profile.Stage stage : Profile.Stage.values()) {
      printTime(label(stage), work.nanos(stage), reads, console);
    }
    printTime("cut (serial)", result.cutNanos(), reads, console);
    printTime("write (serial)", result.writeNanos(), reads, console);
    for (Profile.Step step : Profile.Step.values()) {
      long total = work.total(step);
      console.note(
          String.format(
              Locale.ROOT, "%-15s %,15d %10.2f a read", label(step), total, total / reads));
    }
  }

  private static void printTime(String stage, long nanos, double reads, Console console) {
    console.note(
        String.format(
            Locale.ROOT, "%-15s %13.2f s %10.0f ns a read", stage, nanos / 1e9, nanos / reads));
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String percent(long count, Tally tally) {
    return percent(Tally.percent(count, tally.reads()));
  }

  private static String percent(double value) {
    return Math.round(10 * value) / 10.0 + "%";
  }
}
