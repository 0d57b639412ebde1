package bio.burrow.align.report;

import bio.burrow.align.extend.ClipRefiner;
import bio.burrow.align.mapq.MappingQuality;
import bio.burrow.align.mapq.MapqEstimate;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.pair.Pairing;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.AltContigs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which hits of a read are reported. ALT contigs follow bwa's rules: a hit on the primary
 * assembly has only that assembly's hits as alternatives, and a hit on an ALT contig has all. The
 * latter is primary if there is no other, and supplementary if it is better.
 */
public final class Reporter {
  private final AltContigs alts;
  private final Scoring scoring;
  private final ReportOptions options;
  private final ClipRefiner clips;
  private final AlignmentBuilder builder;
  private final AlternativeHits alternativeHits;
  private final MappingQuality quality;

  public Reporter(
      AlignmentBuilder builder,
      AltContigs alts,
      Scoring scoring,
      ClipRefiner clips,
      ReportOptions options,
      MappingQuality quality) {
    this.alts = alts;
    this.scoring = scoring;
    this.options = options;
    this.clips = clips;
    this.builder = builder;
    this.alternativeHits = new AlternativeHits(alts, options);
    this.quality = quality;
  }

  public AlignedRead single(ReadHits read) {
    return alone(read, false);
  }

  private AlignedRead alone(ReadHits searched, boolean hasMate) {
    ReadHits read = orWithAlts(searched);
    Hit hit = read.hits().best();
    if (hit == null || !isStrong(read, hit)) {
      return new AlignedRead(read.query().read(), List.of(), List.of(), false);
    }
    return report(read, hit, quality.alone(read, hit, hasMate), false);
  }

  /** Both reads of a pair. */
  public List<AlignedRead> pair(ReadHits first, ReadHits second, Pairing pairing) {
    ReadHits one = first;
    ReadHits other = second;
    Pairing.Choice choice = pairing.choose(one, other);
    if (!(choice.proper() && supportEachOther(one, other, choice))
        && (one.withAlts() != null || other.withAlts() != null)) {
      one = orWithAlts(first);
      other = orWithAlts(second);
      choice = pairing.choose(one, other);
    }
    return List.of(
        paired(one, other, choice, pairing), paired(other, one, choice.fromMate(), pairing));
  }

  private AlignedRead paired(ReadHits read, ReadHits mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    boolean supported = supportEachOther(read, mate, choice);
    if (hit == null || mateHit == null || (!supported && !isStrong(read, hit))) {
      return alone(read, pairing.options().pairs());
    }
    // The flag speaks of the primary records, which may be other parts than those that pair.
    boolean flagged =
        supported
            && choice.proper()
            && partsOf(read, hit).getFirst() == hit
            && partsOf(mate, mateHit).getFirst() == mateHit;
    return report(read, hit, quality.paired(read, hit, mate, mateHit, pairing), flagged);
  }

  private ReadHits orWithAlts(ReadHits read) {
    ReadHits all = read.withAlts();
    Hit best = read.hits().best();
    return all != null && (best == null || !isStrong(read, best)) ? all : read;
  }

  /** Whether the hits of two mates are reported for each other's sake, even if they are weak. */
  private boolean supportEachOther(ReadHits read, ReadHits mate, Pairing.Choice choice) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    if (!choice.near() || hit == null || mateHit == null) {
      return false;
    }
    // Bases that both have read are one piece of evidence.
    int together =
        read.query().localScore(hit)
            + mate.query().localScore(mateHit)
            - hit.overlap(mateHit) * scoring.match();
    return isStrong(read, hit)
        || isStrong(mate, mateHit)
        || (choice.proper()
            && (together >= options.minScore()
                || isInformative(read, hit)
                || isInformative(mate, mateHit)));
  }

  private boolean isStrong(ReadHits read, Hit hit) {
    return read.query().localScore(hit) >= options.minScore()
        || (hit.fillsContig() && options.takesWholeContigs());
  }

  /** Half of a short read, or the start of one as in a tiny insert, is seldom a chance match. */
  private static boolean isInformative(ReadHits read, Hit hit) {
    return 2 * hit.span() >= read.query().length() || read.query().readStart(hit) == 0;
  }

  private AlignedRead report(ReadHits read, Hit chosen, MapqEstimate odds, boolean proper) {

    boolean alternativesAsRecords = options.alternatives().asRecords() && !proper;
    List<Hit> hits = partsOf(read, chosen);
    ReadHits all = read.withAlts();
    Hit onAlt = all == null ? null : betterAltHit(all, hits);
    List<Part> parts = new ArrayList<>(hits.size());
    int mostQuality = Integer.MAX_VALUE;
    for (Hit hit : hits) {
      MapqEstimate own = hit == chosen ? odds : quality.alone(read, hit, false);
      if (!parts.isEmpty()
          && read.query().rawScore(hit) < options.minUnsurePart()
          && own.quality() < ReportOptions.SURE) {
        continue;
      }
      // As in bwa, the best record for some bases lists the others: bwa-postalt.js relies on that.
      boolean isBest = onAlt == null || !read.query().compete(onAlt, hit);
      parts.add(part(read, hit, own, mostQuality, !alternativesAsRecords && isBest));
      mostQuality = options.ownQualities() ? mostQuality : parts.getFirst().quality();
    }

    if (all != null && onAlt != null) {
      parts.add(
          part(
              all,
              onAlt,
              quality.alone(all, onAlt, false),
              Integer.MAX_VALUE,
              !alternativesAsRecords));
    }
    List<Alignment> secondaries =
        !alternativesAsRecords
            ? List.of()
            : hits.stream()
                .flatMap(hit -> alternativeHits.toRecord(read, hit).stream())
                .distinct()
                .filter(alternative -> alternative != onAlt)
                .map(alternative -> finish(read, alternative))
                .toList();
    return new AlignedRead(read.query().read(), parts, secondaries, proper);
  }

  /** The chosen hit and those for the rest of the read, the primary one first. */
  private List<Hit> partsOf(ReadHits read, Hit chosen) {
    if (read.hits().size() == 1 || read.query().longestClip(chosen) == 0) {
      return List.of(chosen);
    }
    List<Hit> parts = new ArrayList<>(List.of(chosen));
    List<Hit> others = new ArrayList<>();
    for (Hit hit : read.hits()) {
      if (isStrong(read, hit) && !read.query().compete(hit, chosen)) {
        others.add(hit);
      }
    }
    others.sort(
        (one, other) ->
            read.query().prefers(one, other) ? -1 : read.query().prefers(other, one) ? 1 : 0);
    for (Hit hit : others) {
      if (!competesWithAny(read, hit, parts)) {
        parts.add(hit);
      }
    }
    Comparator<Hit> order =
        options.fivePrimeFirst()
            ? Comparator.comparingInt(read.query()::readStart)
            : Comparator.comparingInt(part -> -part.score());
    Collections.swap(parts, 0, parts.indexOf(Collections.min(parts, order)));
    return parts;
  }

  private static boolean competesWithAny(ReadHits read, Hit hit, List<Hit> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (read.query().compete(parts.get(i), hit)) {
        return true;
      }
    }
    return false;
  }

  /** The best hit on an ALT contig that beats every part for the same bases. */
  private @Nullable Hit betterAltHit(ReadHits all, List<Hit> parts) {
    Hit best = null;
    for (Hit hit : all.hits()) {
      if (alts.has(hit.contig())
          && isStrong(all, hit)
          && (best == null || all.query().prefers(hit, best))
          && parts.stream()
              .noneMatch(part -> all.query().compete(part, hit) && part.score() >= hit.score())) {
        best = hit;
      }
    }
    return best;
  }

  private Part part(
      ReadHits read, Hit hit, MapqEstimate odds, int mostQuality, boolean listsAlternatives) {
    List<Hit> alternatives = listsAlternatives ? alternativeHits.toList(read, hit) : List.of();
    return new Part(
        finish(read, hit),
        Math.min(odds.quality(), mostQuality),
        odds,
        scoring.shown(AlternativeHits.bestScore(read, hit)),
        scoring.shown(alternativeHits.altScore(read, hit)),
        finishAll(read, alternatives));
  }

  private List<Alignment> finishAll(ReadHits read, List<Hit> hits) {
    if (hits.isEmpty()) {
      return List.of();
    }
    List<Alignment> alignments = new ArrayList<>(hits.size());
    for (Hit hit : hits) {
      alignments.add(finish(read, hit));
    }
    return alignments;
  }

  private Alignment finish(ReadHits read, Hit hit) {
    return builder.build(read.query(), clips.refine(read.query(), hit, options.minScore()));
  }
}
