package bio.burrow.run;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.io.Observer;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The insert model of each read group. */
final class InsertModels {

  private static final int MOST_NOTES = 10;

  private final Observer observer;
  private final Map<String, InsertModel> models = new ConcurrentHashMap<>();
  private final Set<String> changed = new HashSet<>();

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

  /** Hears of each batch that has a model of its own, in order and on one thread. */
  void changed(String group, InsertModel model, long readsSoFar) {
    if (changed.add(group) && changed.size() <= MOST_NOTES) {
      observer.note(
          "the insert size"
              + naming(group)
              + " changes to "
              + model.toOption()
              + " before read "
              + readsSoFar
              + ", so each batch that does not fit the first one learns its own");
    }
  }

  /** The same where the user has fixed the model. */
  void misfits(String group, InsertModel own) {
    if (changed.add(group) && changed.size() <= MOST_NOTES) {
      observer.warn(
          "some pairs"
              + naming(group)
              + " do not fit the insert size that -I gives, but "
              + own.toOption()
              + "; without -I it is learnt");
    }
  }

  private static String naming(String group) {
    return group.isEmpty() ? "" : " of read group " + group;
  }
}
