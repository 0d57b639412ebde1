package bio.burrow.repeats.motifs;

import bio.burrow.index.reference.Bases;
import bio.burrow.repeats.similarity.Tract;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The six reading frames of some bases, by the standard code. */
public final class Translation {
  /** The residues in the order of their numbers. A codon with an N is X. */
  static final String RESIDUES = "ARNDCQEGHILKMFPSTWYVX*";

  static final byte UNKNOWN = (byte) RESIDUES.indexOf('X');
  static final byte STOP = (byte) RESIDUES.indexOf('*');
  private static final int[] BY_CODON =
      "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF"
          .chars()
          .map(RESIDUES::indexOf)
          .toArray();

  /** An open frame counts if sequence of its composition has one so long this rarely. */
  private static final double CHANCE = 0.02;

  /**
   * Codons with no stop among them.
   *
   * @param start of the first one, along its own strand
   */
  public record OpenFrame(boolean reverse, int start, byte[] residues) {
    public int bases() {
      return 3 * residues.length;
    }

    /** Where it starts along the forward strand of so many bases. */
    public int first(int length) {
      return reverse ? length - start - bases() : start;
    }
  }

  private Translation() {}

  static List<OpenFrame> openFrames(byte[] codes, int leastCodons) {
    List<OpenFrame> frames = new ArrayList<>();
    for (byte[] strand : List.of(codes, Tract.reverseComplement(codes))) {
      for (int phase = 0; phase < 3; phase++) {
        byte[] residues = translate(strand, phase);
        for (int from = 0, at = 0; at <= residues.length; at++) {
          if (at == residues.length || residues[at] == STOP) {
            if (at - from >= leastCodons) {
              frames.add(
                  new OpenFrame(
                      strand != codes, phase + 3 * from, Arrays.copyOfRange(residues, from, at)));
            }
            from = at + 1;
          }
        }
      }
    }
    return frames;
  }

  /** Whether a range of some bases lies mostly in a coding frame, or has most of one. */
  public static boolean codesFor(byte[] codes, int from, int to) {
    return codingFrame(codes)
        .filter(
            frame -> {
              int first = frame.first(codes.length);
              return 2 * (Math.min(to, first + frame.bases()) - Math.max(from, first))
                  >= Math.min(to - from, frame.bases());
            })
        .isPresent();
  }

  /** The longest open frame, if it is too long for chance. */
  public static Optional<OpenFrame> codingFrame(byte[] codes) {
    double weak =
        IntStream.range(0, codes.length).filter(at -> codes[at] == 0 || codes[at] == 3).count()
            / (2.0 * Math.max(1, codes.length));
    // TAA, TAG and TGA
    double stop = Math.max(0.02, weak * weak * (1 - weak));
    return openFrames(codes, 1).stream()
        .max(Comparator.comparingInt(OpenFrame::bases))
        .filter(
            frame ->
                (6 + 2 * (codes.length - frame.bases()) * stop)
                        * Math.pow(1 - stop, frame.residues.length)
                    < CHANCE);
  }

  private static byte[] translate(byte[] codes, int phase) {
    byte[] residues = new byte[Math.max(0, codes.length - phase) / 3];
    for (int i = 0, at = phase; i < residues.length; i++, at += 3) {
      boolean known = (codes[at] | codes[at + 1] | codes[at + 2]) < Bases.OTHER;
      residues[i] =
          known ? (byte) BY_CODON[codes[at] << 4 | codes[at + 1] << 2 | codes[at + 2]] : UNKNOWN;
    }
    return residues;
  }
}
