package bio.burrow.align.explain;

import bio.burrow.align.mapq.Odds;
import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Trace;
import bio.burrow.align.pair.Orientation;
import bio.burrow.align.pair.Pairing;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The story of one read, as lines for a person. Positions are 1-based, and both ends count. */
public final class Explanation implements Trace {
  private final Reference reference;
  private final Findings read;
  private final StringBuilder story = new StringBuilder();
  private boolean wantsMore;

  public Explanation(Reference reference, Findings read) {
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
          case HOPELESS -> "too far below the best";
          case DUPLICATE -> "another hit at this place is as good or better";
        };
    line("    dropped %s: %s", describe(hit), why);
  }

  @Override
  public void soughtBeside(Hit mateHit) {
    line("    sought beside the mate at %s", place(mateHit));
  }

  @Override
  public void decided(boolean goesOn, String reason) {
    wantsMore = goesOn;
    line(
        "    %s: %s (best score %d; an unseen place has at most %d)",
        goesOn ? "goes on" : "stops",
        reason,
        read.hits().bestScore(),
        read.evidence().unseenBound());
  }

  public String ofSingle(AlignedRead result) {
    listHits();
    return finish("", result);
  }

  public String ofMate(boolean isFirst, AlignedRead result, Findings mate, Pairing pairing) {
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
          "    %s pairs with the mate at %s; the insert of %d costs %.1f points",
          place(hit),
          place(mateHit),
          Orientation.of(hit, mateHit).insertSize(hit, mateHit),
          pairing.cost(hit, mateHit));
    } else {
      line(
          "    no proper pair beats %s and the mate at %s, which pay %d points for lying apart",
          place(hit), place(mateHit), pairing.unpaired());
    }
    return finish(isFirst ? ", first of its pair" : ", second of its pair", result);
  }

  private void listHits() {
    if (wantsMore) {
      line("    stops: no round is left");
    }
    List<Hit> hits = Objects.requireNonNullElse(read.withAlts(), read).hits();
    line("  places kept: %d", hits.size());
    hits.stream()
        .sorted(Comparator.comparingInt(hit -> -hit.score()))
        .forEach(hit -> line("    %s", describe(hit)));
  }

  private String finish(String role, AlignedRead result) {
    if (result.parts().isEmpty()) {
      line(
          "  unmapped: %s",
          read.hits().isEmpty() ? "no place was kept" : "its best hit scores under -T");
    }
    result.parts().forEach(this::weigh);
    return "read "
        + result.read().name()
        + role
        + ", "
        + read.query().length()
        + " bases\n"
        + story;
  }

  private void weigh(Part part) {
    Alignment alignment = part.alignment();
    Odds odds = part.odds();
    double rivals = odds.seen() - odds.chance();
    line(
        "  reported at %s:%d with AS %d and MAPQ %d",
        reference.contigs().get(alignment.contig()).name(),
        alignment.start() + 1,
        alignment.score(),
        part.quality());
    line(
        "    MAPQ is -10 log10 of the odds against it: other places %.2g, an unseen place %.2g, a match by chance %.2g",
        rivals, odds.unseen(), odds.chance());
    if (part.quality() < odds.quality()) {
      line("    it is held down to the MAPQ of the primary part");
    } else if (odds.quality() == Odds.MAX_QUALITY) {
      line("    none of them matters");
    } else if (rivals >= Math.max(odds.unseen(), odds.chance())) {
      line(
          "    mostly because another place %s (AS %d)",
          rivals >= 1 && part.rivalScore() >= alignment.score() ? "is as good" : "comes near",
          part.rivalScore());
    } else {
      line(
          "    mostly because %s",
          odds.unseen() > odds.chance()
              ? "the seeds may have missed a place"
              : "a match like this could be chance");
    }
  }

  private String describe(Hit hit) {
    Query query = read.query();
    StringBuilder text = new StringBuilder(place(hit));
    text.append(", bases ")
        .append(query.readStart(hit) + 1)
        .append('-')
        .append(query.readStart(hit) + hit.span());
    if (hit.cigar().size() > 1 && !query.isLong()) {
      hit.cigar().appendTo(text.append(" as "));
    }
    text.append(", score ").append(hit.score());
    return text + (query.clipCost(hit) > 0 ? " after " + query.clipCost(hit) + " for clips" : "");
  }

  private String place(Hit hit) {
    Contig contig = reference.contigs().get(hit.contig());
    return contig.name()
        + ":"
        + (hit.start() - contig.start() + 1)
        + (hit.reverse() ? " (-)" : " (+)");
  }

  private void line(String format, Object... values) {
    story.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
