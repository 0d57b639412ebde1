package bio.burrow.repeats;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.output.Cells;
import bio.burrow.repeats.exact.Repeat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** Writes repeats as a table, with their loci as samtools spells regions. */
final class RepeatTable {
  private static final int SHOWN_BASES = 50;

  /** A comma would split a locus, and a spreadsheet acts on quotes and on some first letters. */
  private static final Pattern UNSAFE = Pattern.compile("[%,\"]|" + Cells.FORMULA);

  private final PackedBases bases;
  private final Lines lines;
  private final int maxLoci;

  RepeatTable(Reference reference, OutputStream out, int maxLoci) throws IOException {
    this.bases = reference.bases();
    this.lines = new Lines(reference, out, UNSAFE);
    this.maxLoci = maxLoci;
    lines.text().append("id\tlength\tcopies\tloci\tbases");
    lines.endLine();
  }

  static String idOf(long number) {
    return "r" + number;
  }

  void add(long number, Repeat repeat) throws IOException {
    StringBuilder text = lines.text().append(idOf(number)).append('\t');
    text.append(repeat.length()).append('\t').append(repeat.copies());
    for (int i = 0; i < Math.min(maxLoci, repeat.loci().size()); i++) {
      Repeat.Locus locus = repeat.loci().get(i);
      text.append(i == 0 ? '\t' : ',');
      long start = locus.start() - lines.appendContig(locus.start());
      text.append(':').append(start + 1).append('-').append(start + repeat.length());
      text.append(locus.reverse() ? "(-)" : "(+)");
    }
    text.append('\t');
    for (int i = 0; i < Math.min(SHOWN_BASES, repeat.length()); i++) {
      text.append((char) Bases.letter(bases.code(repeat.first() + i)));
    }
    lines.endLine();
  }

  void finish() throws IOException {
    lines.flush();
  }
}
