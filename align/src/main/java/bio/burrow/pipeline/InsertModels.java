package bio.burrow.pipeline;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.index.work.Observer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The insert model of each read group. It warns, once for each, when later pairs do not fit. */
final class InsertModels {
  private static final int WINDOW_PAIRS = 2000;

  private static final int MOST_NOTES = 10;

  private final Observer observer;
  private final Map<String, InsertModel> models = new ConcurrentHashMap<>();
  private final Map<String, InsertFit> windows = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  private int unlearnt;

  InsertModels(Observer observer) {
    this.observer = observer;
  }

  boolean has(String group) {
    return models.containsKey(group);
  }

  InsertModel of(String group) {
    return Objects.requireNonNull(models.get(group));
  }

  SortedMap<String, InsertModel> all() {
    return new TreeMap<>(models);
  }

  void set(String group, InsertModel model) {
    models.put(group, model);
  }

  void learn(String group, InsertSample sample) {
    Optional<InsertModel> learnt = sample.learn();
    if (learnt.isEmpty() && ++unlearnt <= MOST_NOTES) {
      observer.note(
          "too few confident pairs"
              + naming(group)
              + " to learn the insert size from; using -I "
              + InsertModel.FALLBACK.toOption()
              + (unlearnt == MOST_NOTES ? ", as for any further such group" : ""));
    }
    set(group, learnt.orElse(InsertModel.FALLBACK));
  }

  /** Takes the pairs of each finished batch, in order and on one thread. */
  void watch(String group, InsertFit fit, long readsSoFar) {
    InsertFit window = windows.computeIfAbsent(group, key -> new InsertFit());
    window.add(fit);
    if (window.pairs() >= WINDOW_PAIRS) {
      windows.remove(group);
      if (!window.suits(of(group)) && warned.add(group)) {
        observer.warn(
            "the pairs"
                + naming(group)
                + " up to read "
                + readsSoFar
                + " do not fit the insert size "
                + of(group).toOption()
                + "; give the right one with -I, or if the files mix libraries, align each on its own");
      }
    }
  }

  private static String naming(String group) {
    return group.isEmpty() ? "" : " of read group " + group;
  }
}
