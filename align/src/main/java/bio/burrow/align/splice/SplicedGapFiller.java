package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.GlobalAligner;
import bio.burrow.index.bits.Intervals;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Aligns the bases of a long read between two matches, or beyond the last. DP sees only the windows
 * where an exon can be: beside the matches and across known introns. If that fails, it also gets
 * those that share k-mers with the bases.
 */
final class SplicedGapFiller {
  /**
   * Bases of a read, and the range of the reference that they may lie in.
   *
   * @param startsFixed whether a match lies before both
   * @param endsFixed whether one lies after them
   */
  record Gap(
      RnaRead read,
      boolean reverse,
      int from,
      int to,
      long start,
      long end,
      boolean startsFixed,
      boolean endsFixed) {
    int length() {
      return to - from;
    }

    byte[] codes() {
      return Arrays.copyOfRange(read.strand(reverse).codes(), from, to);
    }

    /** The most bases of the reference that these can take with no intron. */
    int reach() {
      return length() + length() / 4 + Intron.SHORTEST;
    }
  }

  private static final int MOST_CELLS = 100_000;
  private static final int WORD = 8;
  private static final int DIAGONAL_BITS = 4;
  private static final int VOTED_WINDOWS = 4;
  private static final int KNOWN_WINDOWS = 6;
  private static final int BAND = 16;

  /** A path is poor if it loses more than this share of a perfect score, or has a longer gap. */
  private static final double POOR_LOSS = 0.6;

  private static final int POOR_GAP = 6;
  private static final int SHORTEST_END_EXON = 10;
  private static final int LEAST_LOST = 12 * SpliceScoring.MATCH;

  private final Reference reference;
  private final SpliceScoring scoring;
  private final SplicedDp dp;
  private final LocalWords words;
  private byte[] block = {};

  SplicedGapFiller(Reference reference, SpliceScoring scoring) {
    this.reference = reference;
    this.scoring = scoring;
    dp = new SplicedDp(scoring);
    words = new LocalWords(reference.bases());
  }

  /** Whether the strand of the transcript can change nothing. */
  static boolean hasNoRoomForIntron(Gap gap, Junctions known) {
    int first = known.firstStartingFrom(gap.start);
    return gap.startsFixed
        && gap.endsFixed
        && gap.end - gap.start - gap.length() < Intron.SHORTEST
        && (first == known.size() || known.end(first) > gap.end);
  }

  /** The path runs along the reference, whichever end is free. */
  SplicedDp.Path fill(Gap gap, int strand, IntronCosts costs) {
    return hasNoRoomForIntron(gap, costs.known())
        ? plain(gap, gap.codes())
        : align(gap, gap.codes(), windowsBeside(gap, costs.known()), strand, costs);
  }

  /** A better path through more windows, if the given one is poor. */
  SplicedDp.Path improve(Gap gap, SplicedDp.Path path, int strand, IntronCosts costs) {
    int lost = gap.length() * SpliceScoring.MATCH - path.score() - path.intronCosts();
    boolean isPoor =
        lost >= LEAST_LOST
            && (lost > POOR_LOSS * gap.length() * SpliceScoring.MATCH
                || path.cigar().longestGap() >= POOR_GAP);
    if (hasNoRoomForIntron(gap, costs.known())
        || !(isPoor || gap.length() - path.cigar().queryBases() >= SHORTEST_END_EXON)) {
      return path;
    }
    LongArrayList windows = windowsBeside(gap, costs.known());
    int narrow = windows.size();
    if ((gap.end - gap.start) * gap.length() <= MOST_CELLS) {
      addWindow(gap, gap.start, gap.end, windows);
    } else {
      addVotedWindows(gap, windows);
    }
    SplicedDp.Path wider =
        windows.size() == narrow ? path : align(gap, gap.codes(), windows, strand, costs);
    return wider.score() > path.score() ? wider : path;
  }

  private SplicedDp.Path plain(Gap gap, byte[] query) {
    byte[] target = new byte[(int) (gap.end - gap.start)];
    reference.copyCodes(gap.start, gap.end, target, 0);
    int shift = target.length - query.length;
    int band = BAND + query.length / 8;
    Cigar cigar =
        GlobalAligner.align(
            scoring.user, query, target, Math.min(0, shift) - band, Math.max(0, shift) + band);
    return new SplicedDp.Path(cigar, score(query, 0, gap.start, cigar), 0);
  }

  /** That of a path from an offset and a position on, in which introns cost nothing. */
  int score(byte[] query, int from, long start, Cigar cigar) {
    int score = 0;
    long position = start;
    for (int i = 0, offset = from;
        i < cigar.size();
        offset += cigar.queryLength(i), position += cigar.targetLength(i++)) {
      if (cigar.isPaired(i)) {
        block = ByteArrays.grow(block, cigar.length(i), 0);
        reference.copyCodes(position, position + cigar.length(i), block, 0);
        for (int j = 0; j < cigar.length(i); j++) {
          score += scoring.user.pair(query[offset + j], block[j]);
        }
      } else if (cigar.kind(i) != Cigar.SKIP) {
        score -= scoring.user.shift(cigar.targetLength(i) - cigar.queryLength(i));
      }
    }
    return scoring.points(score);
  }

  private SplicedDp.Path align(
      Gap gap, byte[] query, LongList windows, int strand, IntronCosts costs) {
    SplicedTarget target =
        SplicedTarget.of(reference, Intervals.union(windows), strand, scoring, costs);
    if (gap.startsFixed) {
      return dp.align(query, target, gap.endsFixed);
    }
    SplicedDp.Path path = dp.align(ByteArrays.reverse(query.clone()), target.reversed(), false);
    path.cigar().reverse();
    return path;
  }

  private static LongArrayList windowsBeside(Gap gap, Junctions known) {
    LongArrayList windows = new LongArrayList();
    if (gap.startsFixed) {
      addWindow(gap, gap.start, gap.start + gap.reach(), windows);
      int first = known.firstStartingFrom(gap.start);
      for (int number = first;
          number < Math.min(first + KNOWN_WINDOWS, known.size())
              && known.start(number) < gap.start + gap.reach();
          number++) {
        addWindow(
            gap,
            known.end(number),
            known.end(number) + gap.reach() - (known.start(number) - gap.start),
            windows);
      }
    }
    if (gap.endsFixed) {
      addWindow(gap, gap.end - gap.reach(), gap.end, windows);
      int last = known.rankOfEnd(gap.end + 1) - 1;
      for (int rank = last;
          rank > Math.max(last - KNOWN_WINDOWS, -1)
              && known.end(known.withEndRank(rank)) > gap.end - gap.reach();
          rank--) {
        int number = known.withEndRank(rank);
        addWindow(
            gap,
            known.start(number) - gap.reach() + (gap.end - known.end(number)),
            known.start(number),
            windows);
      }
    }
    return windows;
  }

  private void addVotedWindows(Gap gap, LongList windows) {
    Long2IntOpenHashMap votes = new Long2IntOpenHashMap();
    words.load(gap.read.strand(gap.reverse), gap.from, gap.to, WORD);
    words.scan(
        gap.start,
        gap.end - WORD + 1,
        (offset, position) -> {
          // Each counts for two bins, so that none is cut in half.
          votes.addTo(position - offset + gap.from >> DIAGONAL_BITS, 1);
          votes.addTo((position - offset + gap.from >> DIAGONAL_BITS) - 1, 1);
        });
    votes.long2IntEntrySet().stream()
        .filter(bin -> bin.getIntValue() > 2)
        .sorted(
            Comparator.comparingInt((Long2IntMap.Entry bin) -> -bin.getIntValue())
                .thenComparingLong(Long2IntMap.Entry::getLongKey))
        .limit(2 * VOTED_WINDOWS)
        .mapToLong(bin -> bin.getLongKey() << DIAGONAL_BITS)
        .forEach(start -> addWindow(gap, start - BAND, start + 2 * BAND + gap.reach(), windows));
  }

  private static void addWindow(Gap gap, long start, long end, LongList windows) {
    if (Math.max(start, gap.start) <= Math.min(end, gap.end)) {
      windows.add(Math.max(start, gap.start));
      windows.add(Math.min(end, gap.end));
    }
  }
}
