package bio.burrow.repeats.pairs;

import bio.burrow.repeats.motifs.Domain;
import java.util.List;

/**
 * An LTR retrotransposon that still has both its LTRs.
 *
 * @param identity of the two LTRs, which were the same when it inserted
 * @param targetSite the length of the repeat on both sides, or 0
 * @param hasMotif whether it starts with TG and ends with CA
 * @param domains those of LTR elements, along the element's own strand
 * @param hasInsertion whether it has proteins of another element as well
 */
public record LtrElement(
    long start,
    long end,
    int leftLength,
    int rightLength,
    double identity,
    int targetSite,
    boolean hasMotif,
    List<Domain> domains,
    boolean hasInsertion) {
  static final double YOUNG = 0.95;

  /** Whether its LTRs are so alike that it is a fair draft of its family. */
  public boolean isYoung() {
    return identity >= YOUNG;
  }

  public int length() {
    return (int) (end - start);
  }

  public boolean reverse() {
    return !domains.isEmpty() && domains.getFirst().reverse();
  }

  /** How well its ends are supported, in bases that are as they should be. */
  int support() {
    return targetSite + (hasMotif ? 4 : 0);
  }
}
