package bio.burrow.align.longread;

import bio.burrow.align.model.ReadRange;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A path that may become a record.
 *
 * @param chain the one that it was aligned from
 * @param matchedBases those of the chain's matches within it
 * @param poor the stretches that it pairs badly. A long gap alone is none: it explains its bases.
 */
record Piece(
    AlignmentPath path, Chain chain, int matchedBases, List<MaximalSegments.Segment> poor) {
  /** About what an inversion of 40 bases loses, in matches. */
  private static final int LEAST_LOSS = 15;

  private static final int SHORTEST_POOR_STRETCH = 25;

  static Piece of(AlignmentPath path, Chain chain, Scoring scoring) {
    int bases = 0;
    for (Match match : chain.matches()) {
      bases +=
          Math.max(
              0,
              Math.min(match.queryEnd(), path.queryEnd())
                  - Math.max(match.offset(), path.queryStart()));
    }
    List<MaximalSegments.Segment> poor = new ArrayList<>();
    for (MaximalSegments.Segment loss : path.losses(LEAST_LOSS * scoring.match())) {
      AlignmentPath part = path.part(loss);
      int length = part.range().length();
      if (length >= SHORTEST_POOR_STRETCH && 2 * (part.end() - part.start()) >= length) {
        poor.add(loss);
      }
    }
    return new Piece(path, chain, Math.min(bases, chain.bases()), poor);
  }

  List<AlignmentPath> poorParts() {
    return poor.stream().map(path::part).toList();
  }

  /** Marks the bases of the read that it explains. */
  void explain(BitSet bases) {
    int from = 0;
    for (MaximalSegments.Segment loss : poor) {
      mark(from, loss.from(), bases);
      from = loss.to();
    }
    mark(from, path.steps(), bases);
  }

  private void mark(int fromStep, int toStep, BitSet bases) {
    ReadRange range = path.range(fromStep, toStep);
    bases.set(range.from(), range.to());
  }
}
