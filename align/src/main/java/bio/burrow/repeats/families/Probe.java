package bio.burrow.repeats.families;

import bio.burrow.io.input.EightBytes;
import java.util.ArrayList;
import java.util.List;

/**
 * One strand of a consensus, ready to be searched for.
 *
 * @param family its number in the list that is searched
 * @param backwards the codes from last to first
 */
record Probe(int family, boolean reverse, byte[] codes, byte[] backwards, Tract packed) {
  /** Both strands of each consensus, in turn. */
  static List<Probe> of(List<byte[]> consensuses) {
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
