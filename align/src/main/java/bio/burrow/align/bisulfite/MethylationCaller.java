package bio.burrow.align.bisulfite;

import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Methylation;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import java.util.Arrays;

/**
 * Calls each cytosine that an alignment covers, with its context, as Bismark does (Krueger and
 * Andrews 2011). The cost is linear in the read.
 */
public final class MethylationCaller {
  /** The context of a cytosine reaches so far. */
  private static final int FLANK = 2;

  private MethylationCaller() {}

  /** The conversion is the one that the forward strand shows. */
  public static Methylation call(
      Alignment path, Sequence read, Conversion conversion, Reference reference) {
    byte[] bases = path.basesOf(read);
    int step = conversion == Conversion.C_TO_T ? 1 : -1;
    int cytosine = Bases.code(conversion.from());
    int guanine = Bases.code(conversion.opposite().from());
    StringBuilder calls = new StringBuilder();
    Cigar cigar = path.cigar();
    long position = path.start();
    for (int i = 0; i < cigar.size(); position += cigar.targetLength(i++)) {
      if (!cigar.isPaired(i)) {
        calls.repeat(Methylation.NO_CALL, cigar.queryLength(i));
        continue;
      }
      byte[] target =
          codes(reference, path.contig(), position - FLANK, cigar.length(i) + 2 * FLANK);
      for (int at = FLANK; at < target.length - FLANK; at++) {
        byte letter = bases[path.leftClip() + calls.length()];
        calls.append(
            target[at] == cytosine && (letter == conversion.from() || letter == conversion.to())
                ? Methylation.Context.of(target[at + step], target[at + 2 * step], guanine)
                    .call(letter == conversion.from())
                : Methylation.NO_CALL);
      }
    }
    return new Methylation(conversion, calls.toString());
  }

  /** What lies beyond the ends of a linear contig is no base. */
  private static byte[] codes(Reference reference, int number, long from, int length) {
    Contig contig = reference.contigs().get(number);
    byte[] codes = new byte[length];
    reference.copyCodesAround(
        contig, contig.start() + from, contig.start() + from + length, codes, 0);
    if (!reference.isCircular(number)) {
      Arrays.fill(codes, 0, (int) Math.max(0, -from), (byte) Bases.OTHER);
      Arrays.fill(
          codes, (int) Math.min(length, contig.length() - from), length, (byte) Bases.OTHER);
    }
    return codes;
  }
}
