package bio.burrow.align.report;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.index.reference.AltContigs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the other places for the bases of a reported hit. */
final class Rivalry {

  private final AltContigs alts;
  private final ReportOptions options;

  Rivalry(AltContigs alts, ReportOptions options) {
    this.alts = alts;
    this.options = options;
  }

  /** The score of the best rival, or 0. */
  static int bestScore(Findings read, Hit hit) {
    int best = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit && read.query().compete(rival, hit)) {
        best = Math.max(best, read.query().rawScore(rival));
      }
    }
    return best;
  }

  /** The score of the best rival on an ALT contig if that beats a hit elsewhere, or else 0. */
  int altScore(Findings read, Hit hit) {
    if (read.withAlts() == null || alts.has(hit.contig())) {
      return 0;
    }
    for (Hit rival : bestFirst(read, rivals(read, hit, 1))) {
      if (alts.has(rival.contig())) {
        return read.query().rawScore(rival);
      }
    }
    return 0;
  }

  /** The close rivals, the best first, or none if they are too many to list. */
  List<Hit> toList(Findings read, Hit hit) {
    List<Hit> close = rivals(read, hit, options.rivals().listedShare());
    boolean hasAlt = !alts.isEmpty() && close.stream().anyMatch(rival -> alts.has(rival.contig()));
    return close.size() <= (hasAlt ? options.rivals().mostWithAlt() : options.rivals().most())
        ? bestFirst(read, close)
        : List.of();
  }

  /** The rivals that get a secondary record, the best first. */
  List<Hit> toRecord(Findings read, Hit hit) {
    return bestFirst(read, rivals(read, hit, options.rivals().recordedShare())).stream()
        .filter(rival -> read.query().localScore(rival) >= options.minScore())
        .toList();
  }

  private static List<Hit> rivals(Findings read, Hit hit, double share) {
    List<Hit> all = Objects.requireNonNullElse(read.withAlts(), read).hits();
    if (all.size() == 1) {
      return List.of();
    }
    List<Hit> rivals = new ArrayList<>();
    for (Hit rival : all) {
      if (rival != hit
          && read.query().rawScore(rival) > share * read.query().rawScore(hit)
          && read.query().compete(rival, hit)) {
        rivals.add(rival);
      }
    }
    return rivals;
  }

  private static List<Hit> bestFirst(Findings read, List<Hit> hits) {
    if (hits.size() > 1) {
      hits.sort((one, other) -> read.query().rawScore(other) - read.query().rawScore(one));
    }
    return hits;
  }
}
