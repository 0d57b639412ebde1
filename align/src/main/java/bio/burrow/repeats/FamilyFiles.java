package bio.burrow.repeats;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.output.Cells;
import bio.burrow.repeats.families.Family;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.Piece;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Writes the families and their copies. With no family, each file is empty but for what its format
 * demands.
 */
final class FamilyFiles {
  private static final int LINE_LENGTH = 60;

  private static final String OUT_HEADER =
      """
         SW   perc perc perc  query     position in query            matching  repeat        position in repeat
      score   div. del. ins.  sequence  begin     end     (left)     repeat    class/family  begin  end  (left)  ID

      """;

  private final Reference reference;
  private final FamilyAnnotation annotation;

  FamilyFiles(Reference reference, FamilyAnnotation annotation) {
    this.reference = reference;
    this.annotation = annotation;
  }

  void writeConsensuses(OutputStream out) throws IOException {
    for (Family family : annotation.families()) {
      StringBuilder text = new StringBuilder(">" + family.name() + "#" + family.kind() + "\n");
      for (int at = 0; at < family.letters().length(); at += LINE_LENGTH) {
        text.append(family.letters(), at, Math.min(family.letters().length(), at + LINE_LENGTH))
            .append('\n');
      }
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  void writeTable(OutputStream out) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "name\tclass\tlength\tcopies\twhole_copies\tbases\tgenome_percent\tdivergence_percent\tstructure\n");
    long genome = reference.stretches().totalBases();
    for (Family family : annotation.families()) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s\t%s\t%d\t%d\t%d\t%d\t%.4f\t%.1f\t%s\n",
              Cells.guarded(family.name()),
              Cells.guarded(family.kind()),
              family.letters().length(),
              family.copies(),
              family.wholeCopies(),
              family.bases(),
              100.0 * family.bases() / genome,
              100 * family.divergence(),
              family.structure().describe()));
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The pieces of one copy share an ID, which is how GFF3 has a feature with gaps. */
  void writeGff3(OutputStream out) throws IOException {
    Lines lines = Gff3Writer.start(reference, out);
    List<String> labels =
        annotation.families().stream()
            .map(family -> Cells.percentEncoded(family.name(), Gff3Writer.UNSAFE))
            .toList();
    List<String> kinds =
        annotation.families().stream()
            .map(family -> Cells.percentEncoded(family.kind(), Pattern.compile("[%;=&,]")))
            .toList();
    for (int at = 0; at < annotation.pieces().size(); at++) {
      Piece piece = annotation.pieces().get(at);
      long origin = lines.appendContig(piece.start());
      StringBuilder text =
          lines
              .text()
              .append("\tburrow\tdispersed_repeat\t")
              .append(piece.start() - origin + 1)
              .append('\t')
              .append(piece.end() - origin);
      text.append('\t')
          .append(piece.score())
          .append(piece.reverse() ? "\t-" : "\t+")
          .append("\t.\tID=copy")
          .append(annotation.copyIds()[at]);
      text.append(";Name=")
          .append(labels.get(piece.family()))
          .append(";Target=")
          .append(labels.get(piece.family()))
          .append(' ')
          .append(piece.first() + 1)
          .append(' ')
          .append(piece.last());
      text.append(";class=")
          .append(kinds.get(piece.family()))
          .append(";divergence=")
          .append(percent(piece.divergence()));
      lines.endLine();
    }
    lines.flush();
  }

  /** RepeatMasker's columns. On the other strand, what is left of the consensus comes first. */
  void writeOut(OutputStream out) throws IOException {
    Lines lines = Lines.bed(reference, out);
    lines.text().append(OUT_HEADER);
    for (int at = 0; at < annotation.pieces().size(); at++) {
      Piece piece = annotation.pieces().get(at);
      Family family = annotation.families().get(piece.family());
      Contig contig = reference.contigs().get(reference.contigAt(piece.start()));
      StringBuilder text = lines.text();
      pad(
          text,
          6,
          piece.score(),
          percent(piece.divergence()),
          percent((double) piece.deleted() / piece.length()),
          percent((double) piece.inserted() / piece.length()));
      text.append("  ").append(contig.name());
      pad(
          text,
          10,
          piece.start() - contig.start() + 1,
          piece.end() - contig.start(),
          "(" + (contig.end() - piece.end()) + ")");
      text.append(piece.reverse() ? " C " : " + ")
          .append(family.name())
          .append("  ")
          .append(family.kind());
      String rest = "(" + (family.letters().length() - piece.last()) + ")";
      pad(
          text,
          7,
          piece.reverse() ? rest : piece.first() + 1,
          piece.last(),
          piece.reverse() ? piece.first() + 1 : rest,
          annotation.copyIds()[at]);
      lines.endLine();
    }
    lines.flush();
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
