package bio.burrow.repeats.families;

import bio.burrow.repeats.similarity.Match;

/**
 * A copy of a family, or one piece of an interrupted copy.
 *
 * @param family its number in a list of families
 * @param start on the reference's axis
 * @param first where it starts along the consensus, from 0
 * @param pairs the bases that face one of the consensus
 */
public record Piece(
    int family,
    long start,
    int length,
    boolean reverse,
    int first,
    int last,
    int score,
    int pairs,
    int mismatches,
    int transitions) {
  static Piece of(Match match, long origin) {
    return new Piece(
        match.probe().family(),
        origin + match.start(),
        match.length(),
        match.probe().reverse(),
        match.first(),
        match.last(),
        match.score(),
        match.pairs(),
        match.mismatches(),
        match.transitions());
  }

  public long end() {
    return start + length;
  }

  public Changes changes() {
    return new Changes(pairs, mismatches, transitions);
  }

  public int inserted() {
    return length - pairs;
  }

  public int deleted() {
    return last - first - pairs;
  }

  /**
   * The same under another number, and if the consensus of this length has been turned round, along
   * that.
   */
  Piece renumbered(int number, boolean turned, int consensusLength) {
    return new Piece(
        number,
        start,
        length,
        reverse != turned,
        turned ? consensusLength - last : first,
        turned ? consensusLength - first : last,
        score,
        pairs,
        mismatches,
        transitions);
  }
}
