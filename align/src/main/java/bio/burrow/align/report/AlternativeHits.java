package bio.burrow.align.report;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.ReadHits;
import bio.burrow.index.reference.AltContigs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the other loci for the bases of a reported hit. */
final class AlternativeHits {

  private final AltContigs alts;
  private final ReportOptions options;

  AlternativeHits(AltContigs alts, ReportOptions options) {
    this.alts = alts;
    this.options = options;
  }

  /** The score of the best alternative, or 0. */
  static int bestScore(ReadHits read, Hit hit) {
    int best = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit alternative = read.hits().get(i);
      if (alternative != hit && read.query().compete(alternative, hit)) {
        best = Math.max(best, read.query().rawScore(alternative));
      }
    }
    return best;
  }

  /**
   * The score of the best alternative on an ALT contig if that beats a hit elsewhere, or else 0.
   */
  int altScore(ReadHits read, Hit hit) {
    if (read.withAlts() == null || alts.has(hit.contig())) {
      return 0;
    }
    for (Hit alternative : bestFirst(read, alternatives(read, hit, 1))) {
      if (alts.has(alternative.contig())) {
        return read.query().rawScore(alternative);
      }
    }
    return 0;
  }

  /** The close alternatives, the best first, or none if they are too many to list. */
  List<Hit> toList(ReadHits read, Hit hit) {
    List<Hit> close = alternatives(read, hit, options.alternatives().listedShare());
    boolean hasAlt =
        !alts.isEmpty() && close.stream().anyMatch(alternative -> alts.has(alternative.contig()));
    return close.size()
            <= (hasAlt ? options.alternatives().mostWithAlt() : options.alternatives().most())
        ? bestFirst(read, close)
        : List.of();
  }

  /** The alternatives that get a secondary record, the best first. */
  List<Hit> toRecord(ReadHits read, Hit hit) {
    return bestFirst(read, alternatives(read, hit, options.alternatives().recordedShare())).stream()
        .filter(alternative -> read.query().localScore(alternative) >= options.minScore())
        .toList();
  }

  private static List<Hit> alternatives(ReadHits read, Hit hit, double share) {
    List<Hit> all = Objects.requireNonNullElse(read.withAlts(), read).hits();
    if (all.size() == 1) {
      return List.of();
    }
    List<Hit> alternatives = new ArrayList<>();
    for (Hit alternative : all) {
      if (alternative != hit
          && read.query().rawScore(alternative) > share * read.query().rawScore(hit)
          && read.query().compete(alternative, hit)) {
        alternatives.add(alternative);
      }
    }
    return alternatives;
  }

  private static List<Hit> bestFirst(ReadHits read, List<Hit> hits) {
    if (hits.size() > 1) {
      hits.sort((one, other) -> read.query().rawScore(other) - read.query().rawScore(one));
    }
    return hits;
  }
}
