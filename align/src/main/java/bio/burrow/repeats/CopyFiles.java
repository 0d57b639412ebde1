package bio.burrow.repeats;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.output.Cells;
import bio.burrow.repeats.classes.TandemRegion;
import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the copies of families and the tandem regions, in the order of the genome. */
final class CopyFiles {
  private static final Pattern UNSAFE_IN_ATTRIBUTE = Pattern.compile("[%;=&,]");
  private static final String OUT_HEADER =
      """
         SW   perc perc perc  query     position in query            matching  repeat        position in repeat
      score   div. del. ins.  sequence  begin     end     (left)     repeat    class/family  begin  end  (left)  ID

      """;

  /**
   * A piece, with what is written of its family. A tandem region is one piece of a consensus as
   * long as itself.
   */
  private record Row(Piece piece, String name, String kind, int consensusLength, int id) {}

  private final Reference reference;
  private final ClassedRepeats repeats;

  CopyFiles(Reference reference, ClassedRepeats repeats) {
    this.reference = reference;
    this.repeats = repeats;
  }

  static String label(String name) {
    return Cells.percentEncoded(name, Gff3Writer.UNSAFE);
  }

  static String attribute(String text) {
    return Cells.percentEncoded(text, UNSAFE_IN_ATTRIBUTE);
  }

  /** The pieces of one copy share an ID, which is how GFF3 has a feature with gaps. */
  void writeGff3(OutputStream out) throws IOException {
    Lines lines = Gff3Writer.start(reference, out);
    List<String> labels =
        repeats.annotation().families().stream().map(family -> label(family.name())).toList();
    List<String> kinds = repeats.classes().stream().map(each -> attribute(each.kind())).toList();
    for (int at = 0; at < repeats.annotation().pieces().size(); at++) {
      Piece piece = repeats.annotation().pieces().get(at);
      String label = labels.get(piece.family());
      lines
          .gff3Columns(
              "dispersed_repeat",
              piece.start(),
              piece.end(),
              String.valueOf(piece.score()),
              piece.reverse() ? '-' : '+')
          .append("ID=copy")
          .append(repeats.annotation().copyIds()[at])
          .append(";Name=")
          .append(label)
          .append(";Target=")
          .append(label)
          .append(' ')
          .append(piece.first() + 1)
          .append(' ')
          .append(piece.last())
          .append(";class=")
          .append(kinds.get(piece.family()))
          .append(";divergence=")
          .append(percent(piece.changes().divergence()))
          .append(";kimura=")
          .append(percent(piece.changes().kimura()));
      lines.endLine();
    }
    lines.flush();
  }

  /** RepeatMasker's columns. The tandem regions take the IDs after those of the copies. */
  void writeOut(OutputStream out) throws IOException {
    Lines lines = Lines.bed(reference, out);
    lines.text().append(OUT_HEADER);
    FamilyAnnotation annotation = repeats.annotation();
    int copies = Arrays.stream(annotation.copyIds()).max().orElse(0);
    List<Piece> pieces = annotation.pieces();
    List<TandemRegion> regions = repeats.regions();
    for (int at = 0, region = 0; at < pieces.size() || region < regions.size(); lines.endLine()) {
      if (region == regions.size()
          || (at < pieces.size() && pieces.get(at).start() < regions.get(region).start())) {
        Piece piece = pieces.get(at);
        Family family = annotation.families().get(piece.family());
        append(
            new Row(
                piece,
                family.name(),
                repeats.classOf(piece).kind(),
                family.letters().length(),
                annotation.copyIds()[at++]),
            lines.text());
      } else {
        append(rowOf(regions.get(region++), copies + region), lines.text());
      }
    }
    lines.flush();
  }

  private static Row rowOf(TandemRegion region, int id) {
    int length = (int) (region.end() - region.start());
    Piece piece =
        new Piece(
            0,
            region.start(),
            length,
            false,
            0,
            length,
            (int) region.score(),
            length,
            (int) Math.round(region.divergence() * length),
            0);
    return new Row(piece, region.name(), region.classification().kind(), length, id);
  }

  /** On the other strand, what is left of the consensus comes first. */
  private void append(Row row, StringBuilder text) {
    Piece piece = row.piece;
    Contig contig = reference.contigs().get(reference.contigAt(piece.start()));
    pad(
        text,
        6,
        piece.score(),
        percent(piece.changes().divergence()),
        percent((double) piece.deleted() / piece.length()),
        percent((double) piece.inserted() / piece.length()));
    text.append("  ").append(contig.name());
    pad(
        text,
        10,
        piece.start() - contig.start() + 1,
        piece.end() - contig.start(),
        "(" + (contig.end() - piece.end()) + ")");
    text.append(piece.reverse() ? " C " : " + ").append(row.name).append("  ").append(row.kind);
    String rest = "(" + (row.consensusLength - piece.last()) + ")";
    pad(
        text,
        7,
        piece.reverse() ? rest : piece.first() + 1,
        piece.last(),
        piece.reverse() ? piece.first() + 1 : rest,
        row.id);
  }

  private static void pad(StringBuilder text, int width, Object... cells) {
    for (Object cell : cells) {
      text.repeat(' ', Math.max(1, width - cell.toString().length())).append(cell);
    }
  }

  private static String percent(double share) {
    long tenths = Math.round(1000 * share);
    return tenths / 10 + "." + tenths % 10;
  }
}
