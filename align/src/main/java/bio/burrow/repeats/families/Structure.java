package bio.burrow.repeats.families;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.KmerIndex;
import bio.burrow.repeats.similarity.Match;
import bio.burrow.repeats.similarity.Probe;
import bio.burrow.repeats.similarity.Scores;
import bio.burrow.repeats.similarity.Tract;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the ends of a consensus and of its copies show. Each is a length, or 0.
 *
 * @param tail a run of A at the end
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

  static Structure of(byte[] consensus, List<Copy> copies, Reference reference) {
    List<Copy> whole =
        copies.stream()
            .filter(copy -> copy.first() <= SLACK && copy.last() >= consensus.length - SLACK)
            .limit(MOST_COPIES)
            .toList();
    return new Structure(
        terminalRepeatOf(consensus),
        invertedRepeatOf(consensus),
        tailOf(consensus),
        targetSiteOf(whole, consensus.length, reference));
  }

  /** An intact element tells what too few copies cannot. */
  Structure withSignsOf(@Nullable LtrElement element) {
    return element == null
        ? this
        : new Structure(
            terminalRepeat > 0 ? terminalRepeat : element.leftLength(),
            0,
            0,
            targetSite > 0 ? targetSite : element.targetSite());
  }

  /** Such as {@code LTR:350,TSD:5}, or a dot. */
  public String describe() {
    String text =
        Stream.of(
                Map.entry("LTR", terminalRepeat),
                Map.entry("TIR", invertedRepeat),
                Map.entry("polyA", tail),
                Map.entry("TSD", targetSite))
            .filter(sign -> sign.getValue() > 0)
            .map(sign -> sign.getKey() + ":" + sign.getValue())
            .collect(Collectors.joining(","));
    return text.isEmpty() ? "." : text;
  }

  static int terminalRepeatOf(byte[] consensus) {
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

  static int invertedRepeatOf(byte[] consensus) {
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

  static int tailOf(byte[] consensus) {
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

  private static int targetSiteOf(List<Copy> whole, int consensusLength, Reference reference) {
    int best = 0;
    long most = Math.max(ConsensusExtender.FEWEST_COPIES - 1, whole.size() / 2);
    // The consensus may have taken in a few bases of a site, or lack some of its own.
    for (int trial = 0; trial < (LONGEST_SITE - SHORTEST_SITE + 1) * SHIFTS * SHIFTS; trial++) {
      int length = LONGEST_SITE - trial / (SHIFTS * SHIFTS);
      int before = trial / SHIFTS % SHIFTS - SLACK;
      int after = trial % SHIFTS - SLACK;
      long[] sites =
          whole.stream()
              .mapToLong(
                  copy ->
                      siteOf(
                          copy,
                          length,
                          copy.first() + before,
                          consensusLength - copy.last() + after,
                          reference))
              .filter(site -> site >= 0)
              .toArray();
      long count = sites.length;
      // The same word in all is a part of the family.
      if (count > most && Arrays.stream(sites).anyMatch(site -> site != sites[0])) {
        most = count + count / 4;
        best = length;
      }
    }
    return best;
  }

  /** Its bases along the consensus, or -1 if the two sides differ. */
  private static long siteOf(Copy copy, int length, int before, int after, Reference reference) {
    long left = copy.start() - (copy.reverse() ? after : before) - length;
    long right = copy.end() + (copy.reverse() ? before : after);
    if (left <= 0
        || reference.stretches().basesFrom(left) < right + length - left
        || reference.bases().commonPrefix(left, right, 0, length) < length) {
      return -1;
    }
    long window = reference.bases().window(left);
    return copy.reverse()
        ? Bases.reverseComplement(window) & Words.lowBits(2 * length)
        : window >>> Long.SIZE - 2 * length;
  }
}
