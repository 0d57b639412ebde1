package bio.burrow.repeats;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.families.Piece;
import bio.burrow.repeats.motifs.Domain;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.pairs.RepeatPair;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the intact LTR elements as GFF3, and the segmental duplications as BEDPE. */
final class PairFiles {
  private PairFiles() {}

  static void writeElements(
      List<LtrElement> elements, ClassedRepeats repeats, Reference reference, OutputStream out)
      throws IOException {
    Lines lines = Gff3Writer.start(reference, out);
    List<Piece> pieces = repeats.annotation().pieces();
    SortedPositions ends = new SortedPositions(pieces.stream().mapToLong(Piece::end).toArray());
    int number = 0;
    for (LtrElement element : elements) {
      String id = "ltr" + ++number;
      char strand = element.domains().isEmpty() ? '.' : element.reverse() ? '-' : '+';
      StringBuilder text =
          lines
              .gff3Columns("LTR_retrotransposon", element.start(), element.end(), ".", strand)
              .append("ID=")
              .append(id);
      pieces
          .subList(ends.rank(element.start() + 1), ends.rank(element.end() + element.rightLength()))
          .stream()
          .filter(piece -> piece.start() < element.end())
          .max(Comparator.comparingInt(Piece::length))
          .ifPresent(
              piece ->
                  text.append(";Name=")
                      .append(
                          CopyFiles.label(
                              repeats.annotation().families().get(piece.family()).name()))
                      .append(";class=")
                      .append(CopyFiles.attribute(repeats.classOf(piece).kind())));
      text.append(";ltr_identity=")
          .append(Lines.decimal(element.identity(), 4))
          .append(";tsd=")
          .append(element.targetSite())
          .append(";tg_ca=")
          .append(element.hasMotif() ? "yes" : "no");
      if (!element.domains().isEmpty()) {
        text.append(
            element.domains().stream()
                .map(Domain::name)
                .distinct()
                .collect(Collectors.joining(",", ";domains=", "")));
      }
      lines.endLine();
      for (long[] range :
          new long[][] {
            {element.start(), element.start() + element.leftLength()},
            {element.end() - element.rightLength(), element.end()}
          }) {
        lines
            .gff3Columns("long_terminal_repeat", range[0], range[1], ".", strand)
            .append("Parent=")
            .append(id);
        lines.endLine();
      }
    }
    lines.flush();
  }

  static void writeDuplications(List<RepeatPair> pairs, Reference reference, OutputStream out)
      throws IOException {
    Lines lines = Lines.bed(reference, out);
    int number = 0;
    for (RepeatPair pair : pairs) {
      lines.bedColumns(pair.start(), pair.end());
      lines
          .bedColumns(pair.otherStart(), pair.otherEnd())
          .append("dup")
          .append(++number)
          .append('\t')
          .append(Math.round(1000 * pair.identity()))
          .append(pair.reverse() ? "\t+\t-\t" : "\t+\t+\t")
          .append(Lines.decimal(pair.identity(), 4));
      lines.endLine();
    }
    lines.flush();
  }
}
