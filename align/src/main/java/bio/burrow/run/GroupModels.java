package bio.burrow.run;

import bio.burrow.align.GroupModel;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.io.Observer;
import bio.burrow.reads.Template;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The models of each read group. One thread sets each of them once, and the workers read them. */
final class GroupModels {
  final InsertModels inserts;
  final Map<String, Divergence> divergences = new ConcurrentHashMap<>();

  private final Junctions junctions;

  GroupModels(Junctions junctions, Observer observer) {
    this.junctions = junctions;
    inserts = new InsertModels(observer);
  }

  /** Whether a model that a template needs is still to be learnt. */
  boolean lacksOneFor(Template template) {
    return !divergences.containsKey(template.group())
        || (template.second() != null && !inserts.has(template.group()));
  }

  /** A group that has had no pair so far has no insert model, and a single read needs none. */
  GroupModel of(Template template) {
    return new GroupModel(
        template.second() == null ? InsertModel.FALLBACK : inserts.of(template.group()),
        Objects.requireNonNull(divergences.get(template.group())),
        junctions);
  }
}
