package bio.burrow.sam;

import bio.burrow.index.reference.Circle;
import htsjdk.samtools.Cigar;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTag;
import htsjdk.samtools.SAMUtils;
import htsjdk.samtools.TextCigarCodec;

/**
 * Where the ends of a mapped read lie, from 1. On a circular contig they wrap, and a clip at the
 * origin counts as the piece of the read that lies beyond it.
 */
public final class ReadEnds {

  private static final int LONGEST_RNA_FRAGMENT = 1000;

  private ReadEnds() {}

  public static int unclippedFivePrime(SAMRecord read) {
    return wrapped(
        read.getReadNegativeStrandFlag() ? read.getUnclippedEnd() : read.getUnclippedStart(),
        circumference(read));
  }

  /** The last aligned base, since what is clipped after it is adapter. */
  public static int threePrime(SAMRecord read) {
    int turn = circumference(read);
    return wrapped(
        end(read.getAlignmentStart(), read.getCigar(), !read.getReadNegativeStrandFlag(), turn),
        turn);
  }

  /** The length of a proper pair's fragment: its TLEN, but across the origin of a circle. */
  public static int insertSize(SAMRecord read) {
    int turn = circumference(read);
    if (turn == 0 || !(read.getAttribute(SAMTag.MC) instanceof String mateCigar)) {
      return Math.abs(read.getInferredInsertSize());
    }
    boolean reverse = read.getReadNegativeStrandFlag();
    int own = end(read.getAlignmentStart(), read.getCigar(), reverse, turn);
    int mate =
        end(
            read.getMateAlignmentStart(),
            TextCigarCodec.decode(mateCigar),
            read.getMateNegativeStrandFlag(),
            turn);
    Circle circle = new Circle(1, turn);
    long inward = circle.withinOneTurn(1 + (reverse ? own - mate : mate - own));
    return (int) (circle.isFragment(inward - 1) ? inward : turn + 2 - inward);
  }

  /** Whether a pair's TLEN may be no fragment's length. Only records of RNA have NH. */
  public static boolean maySpanIntron(SAMRecord read) {
    return read.getAttribute(SAMTag.NH) != null
        && (Math.abs(read.getInferredInsertSize()) > LONGEST_RNA_FRAGMENT
            || (read.getCigarString() + read.getAttribute(SAMTag.MC)).contains("N"));
  }

  private static int end(int start, Cigar cigar, boolean right, int turn) {
    int end = start + cigar.getReferenceLength() - 1;
    if (right) {
      return end == turn ? SAMUtils.getUnclippedEnd(end, cigar) : end;
    }
    return turn > 0 && start == 1 ? SAMUtils.getUnclippedStart(start, cigar) : start;
  }

  private static int wrapped(int position, int turn) {
    return turn == 0 ? position : (int) new Circle(1, turn).wrap(position);
  }

  /** 0 for a linear contig. */
  private static int circumference(SAMRecord read) {
    SAMSequenceRecord contig = read.getHeader().getSequence(read.getReferenceIndex());
    return "circular".equals(contig.getAttribute("TP")) ? contig.getSequenceLength() : 0;
  }
}
