package bio.burrow.align.explain;

import bio.burrow.align.mapq.ErrorSource;
import bio.burrow.align.mapq.MapqEstimate;
import bio.burrow.align.mapq.MapqFeature;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Trace;
import bio.burrow.align.pair.Orientation;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The trace of one read, as lines for a person. Positions are 1-based, and both ends count. */
public final class Explanation implements Trace {
  private final Reference reference;
  private final ReadHits read;
  private final int unit;
  private final StringBuilder trace = new StringBuilder();
  private boolean wantsMore;

  /** A verdict is told only if something has happened since the last. */
  private int lastVerdictEnd = -1;

  public Explanation(Reference reference, Scoring scoring, ReadHits read) {
    this.unit = scoring.unit();
    this.reference = reference;
    this.read = read;
  }

  @Override
  public void begins(String step) {
    line("  %s", step);
  }

  @Override
  public void seed(boolean reverse, int from, int to, long copies, SeedFate fate) {
    int start = reverse ? read.query().length() - to : from;
    String outcome =
        switch (fate) {
          case LOCATED -> "located";
          case KNOWN -> "in the best hit already";
          case ABSENT -> "not in the genome";
          case TOO_COMMON -> "too common for this round";
          case SAMPLED -> "a sample is located";
        };
    line(
        "    seed at bases %d-%d: %d %s, %s",
        start + 1, start + to - from, copies, copies == 1 ? "copy" : "copies", outcome);
  }

  @Override
  public void found(Hit hit) {
    line("    candidate %s", describe(hit));
  }

  @Override
  public void realigned(Hit hit) {
    line("    with gaps %s", describe(hit));
  }

  @Override
  public void dropped(Hit hit, Drop reason) {
    String why =
        switch (reason) {
          case WEAK -> "too weak to keep";
          case FAR_BELOW_BEST -> "too far below the best";
          case DUPLICATE -> "another hit at this locus is as good or better";
        };
    line("    dropped %s: %s", describe(hit), why);
  }

  @Override
  public void soughtBeside(Hit mateHit) {
    line("    sought beside the mate at %s", locus(mateHit));
  }

  @Override
  public void searchEnds() {
    if (wantsMore) {
      line("    stops: no round is left");
    }
  }

  @Override
  public void decided(boolean goesOn, String reason) {
    wantsMore = goesOn;
    if (trace.length() == lastVerdictEnd) {
      return;
    }
    line(
        "    %s: %s (best score %s; an unseen locus has at most %s)",
        goesOn ? "goes on" : "stops",
        reason,
        points(read.hits().bestScore()),
        points(read.evidence().unseenBound()));
    lastVerdictEnd = trace.length();
  }

  public String ofSingle(AlignedRead result) {
    listHits();
    return finish("", result);
  }

  public String ofMate(boolean isFirst, AlignedRead result, ReadHits mate, Pairing pairing) {
    listHits();
    Pairing.Choice choice =
        isFirst ? pairing.choose(read, mate) : pairing.choose(mate, read).fromMate();
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    line("  pairing, with -I %s", pairing.model().toOption());
    if (hit == null || mateHit == null) {
      line(
          "    no pair: %s has no hit on the primary assembly",
          hit == null ? "this read" : "the mate");
    } else if (choice.proper()) {
      line(
          "    %s pairs with the mate at %s; the insert of %d costs %s points",
          locus(hit),
          locus(mateHit),
          Orientation.of(hit, mateHit).insertSize(hit, mateHit),
          points(pairing.cost(read, hit, mate, mateHit)));
    } else {
      line(
          "    no proper pair beats %s and the mate at %s, which pay %s points for lying as they do",
          locus(hit), locus(mateHit), points(hit.score() + mateHit.score() - choice.score()));
    }
    return finish(isFirst ? ", first of its pair" : ", second of its pair", result);
  }

  private void listHits() {
    List<Hit> hits = Objects.requireNonNullElse(read.withAlts(), read).hits();
    line("  loci kept: %d", hits.size());
    hits.stream()
        .sorted(Comparator.comparingInt(hit -> -hit.score()))
        .forEach(hit -> line("    %s", describe(hit)));
  }

  private String finish(String role, AlignedRead result) {
    if (result.parts().isEmpty()) {
      line(
          "  unmapped: %s",
          read.hits().isEmpty() ? "no locus was kept" : "its best hit scores under -T");
    }
    result.parts().forEach(this::weigh);
    return "read "
        + result.read().name()
        + role
        + ", "
        + read.query().length()
        + " bases"
        + (read.query().divergence().isClose()
            ? ""
            : ", with --divergence " + read.query().divergence().toOption())
        + "\n"
        + trace;
  }

  private void weigh(Part part) {
    Alignment alignment = part.alignment();
    MapqEstimate odds = Objects.requireNonNull(part.odds());
    ErrorSource worst =
        Collections.min(List.of(ErrorSource.values()), Comparator.comparingDouble(odds::phred));
    line(
        "  reported at %s:%d with AS %d and MAPQ %d",
        reference.contigs().get(alignment.contig()).name(),
        alignment.start() + 1,
        alignment.score(),
        part.quality());
    line(
        "    Phred odds against: another hit %.0f, an unseen locus %.0f, a copy that the reference lacks %.0f, chance %.0f",
        odds.phred(ErrorSource.ALTERNATIVE),
        odds.phred(ErrorSource.UNSEEN),
        odds.phred(ErrorSource.ABSENT),
        odds.phred(ErrorSource.CHANCE));
    if (part.quality() < odds.quality()) {
      line("    it is held down to the MAPQ of the primary part");
    } else if (odds.features().get(MapqFeature.ALTERNATIVE_LEAD) == 0) {
      line("    it is low because another locus is as good (AS %d)", part.suboptimalScore());
    } else if (odds.quality() < MapqEstimate.MAX_QUALITY) {
      line(
          "    it is under %d mostly because %s",
          MapqEstimate.MAX_QUALITY,
          switch (worst) {
            case ALTERNATIVE -> "another locus comes near (AS " + part.suboptimalScore() + ")";
            case UNSEEN -> "the seeds may have missed a locus";
            case ABSENT -> "the read may come from a copy that the reference lacks";
            case CHANCE -> "a match like this could be chance";
          });
    }
  }

  private String describe(Hit hit) {
    Query query = read.query();
    StringBuilder text = new StringBuilder(locus(hit));
    text.append(", bases ")
        .append(query.readStart(hit) + 1)
        .append('-')
        .append(query.readStart(hit) + hit.span());
    if (hit.cigar().size() > 1 && !query.isLong()) {
      hit.cigar().appendTo(text.append(" as "));
    }
    text.append(", score ").append(points(hit.score()));
    return text
        + (query.clipCost(hit) > 0 ? " after " + points(query.clipCost(hit)) + " for clips" : "");
  }

  private String locus(Hit hit) {
    Contig contig = reference.contigs().get(hit.contig());
    return contig.name()
        + ":"
        + (hit.start() - contig.start() + 1)
        + (hit.reverse() ? " (-)" : " (+)");
  }

  private String points(double score) {
    return String.format(Locale.ROOT, "%.1f", score / unit).replace(".0", "");
  }

  private void line(String format, Object... values) {
    trace.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
