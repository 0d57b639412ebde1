package bio.burrow.align.longread;

import bio.burrow.align.model.ReadRange;
import java.util.Comparator;
import java.util.List;

/**
 * Collinear matches, in order.
 *
 * @param score about what an alignment through them would score
 * @param bases how many the matches hold
 */
record Chain(List<Match> matches, int score, int bases) {
  /** The best first. No tie is broken by the strand, so a read and its reverse complement agree. */
  static final Comparator<Chain> BY_SCORE =
      Comparator.<Chain>comparingInt(chain -> -chain.score)
          .thenComparingLong(chain -> chain.matches.getFirst().position())
          .thenComparingInt(chain -> chain.matches.getFirst().offset());

  ReadRange range(int readLength) {
    Match first = matches.getFirst();
    return new ReadRange(first.offset(), matches.getLast().queryEnd())
        .along(first.reverse(), readLength);
  }
}
