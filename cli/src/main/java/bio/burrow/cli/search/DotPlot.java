package bio.burrow.cli.search;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.search.genomes.ExactMatch;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Locale;

/** Matches as lines in SVG. Those that fall on the same pixels are drawn once, which bounds it. */
final class DotPlot {
  private static final int SIDE = 700;
  private static final int MARGIN = 80;
  private static final int PIXEL_BITS = 10;

  /** A narrower contig gets no rule, and one under three times that no name. */
  private static final int NARROWEST = 12;

  private static final List<String> COLOURS = List.of("#1763a6", "#d9480f");
  private static final List<String> STRANDS = List.of("forward", "reverse");

  private final Reference reference;
  private final Reference query;
  private final List<LongOpenHashSet> lines = List.of(new LongOpenHashSet(), new LongOpenHashSet());

  DotPlot(Reference reference, Reference query) {
    this.reference = reference;
    this.query = query;
  }

  void add(ExactMatch match) {
    long low = SIDE - pixel(query, match.queryStart());
    long high = SIDE - pixel(query, match.queryStart() + match.length());
    long from =
        pixel(reference, match.referenceStart()) << PIXEL_BITS | (match.reverse() ? high : low);
    long to =
        pixel(reference, match.referenceStart() + match.length()) << PIXEL_BITS
            | (match.reverse() ? low : high);
    lines.get(match.reverse() ? 1 : 0).add(from << 2 * PIXEL_BITS | to);
  }

  String toSvg(String referenceName, String queryName) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%1$d' font-family='sans-serif' font-size='12' text-anchor='middle'>\n"
                + "<rect width='%1$d' height='%1$d' fill='white'/>\n<g transform='translate(%2$d %3$d)'>\n"
                + "<rect width='%4$d' height='%4$d' fill='none' stroke='#444'/>\n",
            SIDE + MARGIN * 3 / 2, MARGIN, MARGIN / 2, SIDE));
    appendAxis(svg, reference, referenceName, format("translate(0 %d)", SIDE), 1);
    appendAxis(svg, query, queryName, format("translate(0 %d) rotate(-90)", SIDE), -1);
    for (int strand = 0; strand < lines.size(); strand++) {
      svg.append(
          format(
              "<text x='%d' y='-10' fill='%s'>%s</text>\n",
              30 + 70 * strand, COLOURS.get(strand), STRANDS.get(strand)));
      svg.append(
          format(
              "<path fill='none' stroke='%s' stroke-width='1.5' stroke-linecap='round' d='",
              COLOURS.get(strand)));
      for (long line : lines.get(strand).longStream().sorted().toArray()) {
        svg.append('M').append(point(line >>> 2 * PIXEL_BITS)).append('L').append(point(line));
      }
      svg.append("'/>\n");
    }
    return svg.append("</g>\n</svg>\n").toString();
  }

  /** Draws along x, with the labels on the side of y that {@code outwards} points to. */
  private static void appendAxis(
      StringBuilder svg, Reference genome, String title, String transform, int outwards) {
    svg.append(format("<g transform='%s'>\n", transform));
    long step = (long) Math.pow(10, Math.floor(Math.log10(genome.length() / 1.5)));
    step *= genome.length() / step > 8 ? 2 : 1;
    for (long at = 0; at < genome.length(); at += step) {
      svg.append(format("<path d='M%d 0v%d' stroke='#444'/>", pixel(genome, at), 5 * outwards));
      svg.append(label(pixel(genome, at), 14 * outwards, format("%,d", at)));
    }
    for (Contig contig : genome.contigs()) {
      long start = pixel(genome, contig.start());
      long end = pixel(genome, contig.end());
      if (end - start >= NARROWEST) {
        svg.append(format("<path d='M%d 0v%d' stroke='#8884'/>", end, -SIDE * outwards));
      }
      if (end - start >= 3 * NARROWEST) {
        String name = contig.name();
        svg.append(
            label(
                (start + end) / 2,
                32 * outwards,
                name.substring(0, (int) Math.min(name.length(), (end - start) / 7))));
      }
    }
    svg.append(label(SIDE / 2, 54 * outwards, title)).append("</g>\n");
  }

  private static String label(long x, int y, String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("\\p{C}", "?");
    return format("<text x='%d' y='%d'>%s</text>\n", x, y + 4, escaped);
  }

  private static String point(long packed) {
    return (packed >>> PIXEL_BITS & Words.lowBits(PIXEL_BITS))
        + " "
        + (packed & Words.lowBits(PIXEL_BITS));
  }

  private static long pixel(Reference genome, long position) {
    return position * SIDE / genome.length();
  }

  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
