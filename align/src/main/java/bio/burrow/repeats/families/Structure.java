package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the ends of a consensus and of its copies show. Each is a length, or 0.
 *
 * @param tail a run of A at the end, or if negative, a run of T at the start
 * @param targetSite the bases that most whole copies have on both sides
 */
public record Structure(int terminalRepeat, int invertedRepeat, int tail, int targetSite) {
  /** An end of a consensus may be off by so many bases. */
  private static final int SLACK = 4;

  private static final int SHIFTS = 2 * SLACK + 1;
  private static final int REPEAT_SLACK = 30;
  private static final int LEAST_INVERTED_SCORE = 115;
  private static final int LONGEST_INVERTED = 1000;
  private static final int SHORTEST_TAIL = 8;
  private static final int SHORTEST_SITE = 4;
  private static final int LONGEST_SITE = 20;
  private static final int MOST_COPIES = 40;

  static Structure of(byte[] consensus, List<Piece> pieces, Reference reference) {
    int forward = tailOf(consensus);
    int backward = tailOf(Tract.reverseComplement(consensus));
    List<Piece> whole =
        pieces.stream()
            .filter(piece -> piece.first() <= SLACK && piece.last() >= consensus.length - SLACK)
            .limit(MOST_COPIES)
            .toList();
    return new Structure(
        terminalRepeatOf(consensus),
        invertedRepeatOf(consensus),
        forward >= backward ? forward : -backward,
        targetSiteOf(whole, consensus.length, reference));
  }

  /** The class that it points to, as RepeatMasker spells it. */
  String kind() {
    return terminalRepeat > 0
        ? "LTR"
        : invertedRepeat > 0 ? "DNA" : tail != 0 ? "Retroposon" : "Unknown";
  }

  /** Such as {@code LTR:350,TSD:5}, or a dot. */
  public String describe() {
    String text =
        Stream.of(
                Map.entry("LTR", terminalRepeat),
                Map.entry("TIR", invertedRepeat),
                Map.entry("polyA", Math.abs(tail)),
                Map.entry("TSD", targetSite))
            .filter(sign -> sign.getValue() > 0)
            .map(sign -> sign.getKey() + ":" + sign.getValue())
            .collect(Collectors.joining(","));
    return text.isEmpty() ? "." : text;
  }

  private static int terminalRepeatOf(byte[] consensus) {
    int half = consensus.length / 2;
    Tract second = Tract.of(Arrays.copyOfRange(consensus, half, consensus.length));
    List<Probe> first = Probe.of(List.<byte[]>of(Arrays.copyOf(consensus, half))).subList(0, 1);
    return new CopyFinder(new KmerIndex(second, new KmerIndex.Shape("########")))
        .find(first, CopyFinder.before(half + 1L)).stream()
            .filter(
                match ->
                    match.from() <= REPEAT_SLACK
                        && match.end() >= second.length() - REPEAT_SLACK
                        && match.length() >= FamilyBuilder.SHORTEST)
            // Two copies of one sequence with nothing between them are an array.
            .filter(match -> half + match.start() - match.to() >= FamilyBuilder.SHORTEST)
            .mapToInt(Match::length)
            .max()
            .orElse(0);
  }

  private static int invertedRepeatOf(byte[] consensus) {
    byte[] other = Tract.reverseComplement(consensus);
    int best = LEAST_INVERTED_SCORE;
    int length = 0;
    for (int slack = 0; slack < (SLACK + 1) * (SLACK + 1); slack++) {
      int[] matches = new int[Bases.OTHER];
      for (int at = 0, score = 0;
          at < Math.min(LONGEST_INVERTED, consensus.length / 2 - SLACK)
              && score > -LEAST_INVERTED_SCORE;
          at++) {
        int base = consensus[at + slack / (SLACK + 1)];
        boolean same = base != Bases.OTHER && base == other[at + slack % (SLACK + 1)];
        score += same ? Scores.MATCH : -2 * Scores.MATCH;
        matches[base & 3] += same ? 1 : 0;
        if (score > best && score - Scores.monotony(matches) > best) {
          best = score - Scores.monotony(matches);
          length = at + 1;
        }
      }
    }
    return length;
  }

  private static int tailOf(byte[] consensus) {
    int best = SHORTEST_TAIL - 1;
    int length = 0;
    for (int bases = 1, score = 0; bases <= consensus.length && score > -SHORTEST_TAIL; bases++) {
      score += consensus[consensus.length - bases] == 0 ? 1 : -2;
      if (score > best) {
        best = score;
        length = bases;
      }
    }
    return length;
  }

  private static int targetSiteOf(List<Piece> whole, int consensusLength, Reference reference) {
    int best = 0;
    long most = Math.max(ConsensusExtender.FEWEST_COPIES - 1, whole.size() / 2);
    // The consensus may have taken in a few bases of a site, or lack some of its own.
    for (int trial = 0; trial < (LONGEST_SITE - SHORTEST_SITE + 1) * SHIFTS * SHIFTS; trial++) {
      int length = LONGEST_SITE - trial / (SHIFTS * SHIFTS);
      int before = trial / SHIFTS % SHIFTS - SLACK;
      int after = trial % SHIFTS - SLACK;
      long count =
          whole.stream()
              .filter(
                  piece ->
                      hasSite(
                          piece,
                          length,
                          piece.first() + before,
                          consensusLength - piece.last() + after,
                          reference))
              .count();
      if (count > most) {
        most = count + count / 4;
        best = length;
      }
    }
    return best;
  }

  private static boolean hasSite(
      Piece piece, int length, int before, int after, Reference reference) {
    long left = piece.start() - (piece.reverse() ? after : before) - length;
    long right = piece.end() + (piece.reverse() ? before : after);
    return left > 0
        && reference.stretches().basesFrom(left) >= right + length - left
        && reference.bases().commonPrefix(left, right, 0, length) == length;
  }
}
