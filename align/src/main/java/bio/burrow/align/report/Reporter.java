package bio.burrow.align.report;

import bio.burrow.align.extend.ClipRefiner;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which hits of a read are reported. ALT contigs follow bwa's rules: a hit on the primary
 * assembly has only that assembly's hits as rivals, and a hit on an ALT contig has all. The latter
 * is primary if there is no other, and supplementary if it is better.
 */
public final class Reporter {
  private final AltContigs alts;
  private final ReportOptions options;
  private final ClipRefiner clips;
  private final Speller speller;
  private final Rivalry rivalry;
  private final MappingQuality quality;

  public Reporter(
      Reference reference,
      AltContigs alts,
      Scoring scoring,
      SearchOptions search,
      ReportOptions options) {
    this.alts = alts;
    this.options = options;
    this.clips = new ClipRefiner(reference, scoring, search);
    this.speller = new Speller(reference, scoring, options.explicitMatches());
    this.rivalry = new Rivalry(alts, options);
    this.quality = new MappingQuality(scoring);
  }

  public AlignedRead single(Sequence read, Query searched) {
    Query query = orWithAlts(searched);
    Hit hit = query.best;
    if (hit == null || !isStrong(query, hit)) {
      return new AlignedRead(read, List.of(), List.of(), false);
    }
    return report(read, query, hit, quality.alone(query, hit).quality(), false);
  }

  /** Both reads of a pair. */
  public List<AlignedRead> pair(List<Sequence> reads, Query first, Query second, Pairing pairing) {
    Query one = first;
    Query other = second;
    Pairing.Choice choice = pairing.choose(one, other);
    if (!isProper(one, other, choice) && (one.withAlts != null || other.withAlts != null)) {
      one = orWithAlts(first);
      other = orWithAlts(second);
      choice = pairing.choose(one, other);
    }
    return List.of(
        paired(reads.getFirst(), one, other, choice, pairing),
        paired(reads.getLast(), other, one, choice.fromMate(), pairing));
  }

  private AlignedRead paired(
      Sequence read, Query query, Query mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    boolean proper = isProper(query, mate, choice);
    if (hit == null || mateHit == null || (!proper && !isStrong(query, hit))) {
      return single(read, query);
    }
    // The flag speaks of the primary records, which may be other parts than those that pair.
    boolean flagged =
        proper
            && (!options.fivePrimeFirst()
                || (partsOf(query, hit).getFirst() == hit
                    && partsOf(mate, mateHit).getFirst() == mateHit));
    return report(
        read, query, hit, quality.paired(query, hit, mate, mateHit, pairing).quality(), flagged);
  }

  private Query orWithAlts(Query query) {
    return query.withAlts != null && (query.best == null || !isStrong(query, query.best))
        ? query.withAlts
        : query;
  }

  private boolean isProper(Query query, Query mate, Pairing.Choice choice) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    return choice.proper()
        && hit != null
        && mateHit != null
        && (isStrong(query, hit)
            || isStrong(mate, mateHit)
            || (coversHalf(query, hit) && coversHalf(mate, mateHit)));
  }

  private boolean isStrong(Query query, Hit hit) {
    return query.rawScore(hit) >= options.minScore();
  }

  /** Two weak hits vouch for each other only if they are much of their reads, as in short ones. */
  private static boolean coversHalf(Query query, Hit hit) {
    return 2 * hit.span() >= query.length();
  }

  private AlignedRead report(Sequence read, Query query, Hit chosen, int mapq, boolean proper) {
    boolean rivalsAsRecords = options.rivals().asRecords() && !proper;
    List<Hit> hits = partsOf(query, chosen);
    List<Part> parts = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      int own = hit == chosen ? mapq : quality.alone(query, hit).quality();
      parts.add(
          part(query, hit, options.ownQualities() ? own : Math.min(own, mapq), !rivalsAsRecords));
    }
    Query all = query.withAlts;
    Hit onAlt = all == null ? null : betterAltHit(all, hits);
    if (all != null && onAlt != null) {
      parts.add(part(all, onAlt, quality.alone(all, onAlt).quality(), false));
    }
    List<Alignment> secondaries =
        !rivalsAsRecords
            ? List.of()
            : hits.stream()
                .flatMap(hit -> rivalry.toRecord(query, hit).stream())
                .distinct()
                .filter(rival -> rival != onAlt)
                .map(rival -> finish(query, rival))
                .toList();
    return new AlignedRead(read, parts, secondaries, proper);
  }

  /** The chosen hit and those for the rest of the read, the primary one first. */
  private List<Hit> partsOf(Query query, Hit chosen) {
    if (query.hits.size() == 1 || query.longestClip(chosen) == 0) {
      return List.of(chosen);
    }
    List<Hit> parts = new ArrayList<>(List.of(chosen));
    for (Hit part; (part = nextPart(query, parts)) != null; ) {
      parts.add(part);
    }
    if (options.fivePrimeFirst()) {
      Collections.swap(
          parts,
          0,
          parts.indexOf(Collections.min(parts, Comparator.comparingInt(query::readStart))));
    }
    return parts;
  }

  /** The best hit that explains bases which the parts so far do not. */
  private @Nullable Hit nextPart(Query query, List<Hit> parts) {
    Hit best = null;
    for (Hit hit : query.hits) {
      if (isStrong(query, hit)
          && (best == null || query.prefers(hit, best))
          && !competesWithAny(query, hit, parts)) {
        best = hit;
      }
    }
    return best;
  }

  private static boolean competesWithAny(Query query, Hit hit, List<Hit> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (query.compete(parts.get(i), hit)) {
        return true;
      }
    }
    return false;
  }

  /** The best hit on an ALT contig that beats every part for the same bases. */
  private @Nullable Hit betterAltHit(Query all, List<Hit> parts) {
    Hit best = null;
    for (Hit hit : all.hits) {
      if (alts.has(hit.contig)
          && isStrong(all, hit)
          && (best == null || all.prefers(hit, best))
          && parts.stream().noneMatch(part -> all.compete(part, hit) && part.score >= hit.score)) {
        best = hit;
      }
    }
    return best;
  }

  private Part part(Query query, Hit hit, int mapq, boolean listsRivals) {
    List<Hit> rivals = listsRivals ? rivalry.toList(query, hit) : List.of();
    return new Part(
        finish(query, hit),
        mapq,
        Rivalry.bestScore(query, hit),
        rivalry.altScore(query, hit),
        finishAll(query, rivals));
  }

  private List<Alignment> finishAll(Query query, List<Hit> hits) {
    if (hits.isEmpty()) {
      return List.of();
    }
    List<Alignment> alignments = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      alignments.add(finish(query, hit));
    }
    return alignments;
  }

  private Alignment finish(Query query, Hit hit) {
    return speller.spell(query, clips.refine(query, hit));
  }
}
