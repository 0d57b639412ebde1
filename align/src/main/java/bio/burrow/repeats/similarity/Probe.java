package bio.burrow.repeats.similarity;

import bio.burrow.io.input.EightBytes;
import java.util.ArrayList;
import java.util.List;

/**
 * One strand of a consensus, ready to be searched for.
 *
 * @param family its number in the list that is searched
 * @param backwards the codes from last to first
 */
public record Probe(int family, boolean reverse, byte[] codes, byte[] backwards, Tract packed) {
  /** A tract, to be aligned with itself. */
  public static Probe forward(Tract tract) {
    byte[] codes = tract.codes(0, tract.length());
    return new Probe(0, false, codes, EightBytes.reversed(codes), tract);
  }

  /** Both strands of each consensus, in turn. */
  public static List<Probe> of(List<byte[]> consensuses) {
    List<Probe> probes = new ArrayList<>();
    for (byte[] forward : consensuses) {
      for (byte[] codes : List.of(forward, Tract.reverseComplement(forward))) {
        probes.add(
            new Probe(
                probes.size() / 2,
                codes != forward,
                codes,
                EightBytes.reversed(codes),
                Tract.of(codes)));
      }
    }
    return probes;
  }
}
