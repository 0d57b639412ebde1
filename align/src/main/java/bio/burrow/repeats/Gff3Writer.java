package bio.burrow.repeats;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.exact.Repeat;
import bio.burrow.repeats.tandem.TandemArray;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;

/** Writes coverage regions, supermaximal copies and tandem arrays as GFF3, sorted by start. */
final class Gff3Writer {
  static final Pattern UNSAFE = Pattern.compile("[^a-zA-Z0-9.:^*$@!+_?|-]");

  // The flags below a repeat's number in the value of a spilled copy.
  private static final int REVERSE = 1;
  private static final int INVERTED = 2;
  private static final int FLAG_BITS = 2;

  private final Lines lines;
  private final Spill copies;
  private final List<TandemArray> arrays;
  private int arraysDone;
  private long regions;

  /** The spill is filled by {@link #spillCopies}. */
  Gff3Writer(Reference reference, OutputStream out, Spill copies, List<TandemArray> arrays)
      throws IOException {
    this.lines = start(reference, out);
    this.copies = copies;
    this.arrays = arrays;
    copies.advance();
  }

  /** The lines of a file, after its header. */
  static Lines start(Reference reference, OutputStream out) throws IOException {
    Lines lines = new Lines(reference, out, UNSAFE);
    lines.text().append("##gff-version 3");
    lines.endLine();
    for (Contig contig : reference.contigs()) {
      lines.text().append("##sequence-region ");
      lines.appendContig(contig.start());
      lines.text().append(" 1 ").append(contig.length());
      lines.endLine();
    }
    return lines;
  }

  static void spillCopies(long number, Repeat repeat, Spill copies) throws IOException {
    int inverted = repeat.loci().stream().anyMatch(Repeat.Locus::reverse) ? INVERTED : 0;
    for (Repeat.Locus locus : repeat.loci()) {
      long value = number << FLAG_BITS | inverted | (locus.reverse() ? REVERSE : 0);
      copies.add(locus.start(), value, (long) repeat.length() << Integer.SIZE | repeat.copies());
    }
  }

  void addRegion(long start, long end, long highestCopies) throws IOException {
    writeOthersBefore(start);
    feature("repeat_region", start, end, '.')
        .append("ID=region")
        .append(++regions)
        .append(";copies=")
        .append(highestCopies);
    lines.endLine();
  }

  void finish() throws IOException {
    writeOthersBefore(Spill.END);
    lines.flush();
  }

  private void writeOthersBefore(long limit) throws IOException {
    while (Math.min(copies.position(), nextArrayStart()) < limit) {
      if (copies.position() <= nextArrayStart()) {
        writeCopy();
        copies.advance();
      } else {
        writeArray(arrays.get(arraysDone++));
      }
      lines.endLine();
    }
  }

  private long nextArrayStart() {
    return arraysDone < arrays.size() ? arrays.get(arraysDone).start() : Spill.END;
  }

  private void writeCopy() {
    long value = copies.value();
    String type = (value & INVERTED) != 0 ? "inverted_repeat" : "direct_repeat";
    long end = copies.position() + (copies.extra() >>> Integer.SIZE);
    StringBuilder text = feature(type, copies.position(), end, (value & REVERSE) != 0 ? '-' : '+');
    text.append("Name=").append(RepeatTable.idOf(value >>> FLAG_BITS));
    text.append(";copies=").append((int) copies.extra());
  }

  private void writeArray(TandemArray array) {
    StringBuilder text = feature("tandem_repeat", array.start(), array.end(), '.');
    text.append("ID=tandem").append(arraysDone).append(";period=").append(array.period());
    text.append(";copies=").append(Tracks.copiesOf(array));
    text.append(";purity=").append(Tracks.purityOf(array)).append(";motif=").append(array.motif());
  }

  private StringBuilder feature(String type, long start, long end, char strand) {
    return lines.gff3Columns(type, start, end, ".", strand);
  }
}
