package bio.burrow.align.report;

import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.index.reference.AltContigs;
import java.util.ArrayList;
import java.util.List;

/** Finds the other places for the bases of a reported hit. */
final class Rivalry {
  /** A rival is listed if it has more than this share of the hit's score, as in bwa. */
  private static final double CLOSE = 0.8;

  /** The share from which it gets a record, where those are asked for. */
  private static final double WORTH_A_RECORD = 0.5;

  private final AltContigs alts;
  private final ReportOptions options;

  Rivalry(AltContigs alts, ReportOptions options) {
    this.alts = alts;
    this.options = options;
  }

  /** The score of the best rival, or 0. */
  static int bestScore(Query query, Hit hit) {
    int best = 0;
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit && query.compete(rival, hit)) {
        best = Math.max(best, query.rawScore(rival));
      }
    }
    return best;
  }

  /** The score of the best rival on an ALT contig if that beats a hit elsewhere, or else 0. */
  int altScore(Query query, Hit hit) {
    if (query.withAlts == null || alts.has(hit.contig)) {
      return 0;
    }
    for (Hit rival : bestFirst(query, rivals(query, hit, 1))) {
      if (alts.has(rival.contig)) {
        return query.rawScore(rival);
      }
    }
    return 0;
  }

  /** The close rivals, the best first, or none if they are too many to list. */
  List<Hit> toList(Query query, Hit hit) {
    List<Hit> close = rivals(query, hit, CLOSE);
    boolean hasAlt =
        query.withAlts != null && close.stream().anyMatch(rival -> alts.has(rival.contig));
    return close.size() <= (hasAlt ? options.rivals().mostWithAlt() : options.rivals().most())
        ? bestFirst(query, close)
        : List.of();
  }

  /** The rivals that get a secondary record, the best first. */
  List<Hit> toRecord(Query query, Hit hit) {
    return bestFirst(query, rivals(query, hit, WORTH_A_RECORD)).stream()
        .filter(rival -> query.rawScore(rival) >= options.minScore())
        .toList();
  }

  private static List<Hit> rivals(Query query, Hit hit, double share) {
    List<Hit> all = (query.withAlts == null ? query : query.withAlts).hits;
    if (all.size() == 1) {
      return List.of();
    }
    List<Hit> rivals = new ArrayList<>();
    for (Hit rival : all) {
      if (rival != hit
          && query.rawScore(rival) > share * query.rawScore(hit)
          && query.compete(rival, hit)) {
        rivals.add(rival);
      }
    }
    return rivals;
  }

  private static List<Hit> bestFirst(Query query, List<Hit> hits) {
    if (hits.size() > 1) {
      hits.sort((one, other) -> query.rawScore(other) - query.rawScore(one));
    }
    return hits;
  }
}
