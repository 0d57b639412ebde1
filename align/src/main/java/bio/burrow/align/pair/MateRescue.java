package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Strand;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.sort.ListOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.shorts.ShortArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for a read beside a hit of its mate, with no help from the index. Short k-mers that the
 * read shares with the window vote for diagonals (the q-gram filter of Jokinen and Ukkonen 1991),
 * and the winners become anchors. Every third k-mer of the window votes, and all do where that
 * leaves a diverged read beside a sure mate unfound. The cost is linear in the read and the window.
 */
public final class MateRescue {
  private static final int KMER_BASES = 7;
  private static final int KMER_SHIFT = Long.SIZE - 2 * KMER_BASES;

  /** Every k-mer of the read is listed, so the window need offer only some. */
  private static final int WINDOW_STEP = 3;

  private final Reference reference;

  private final RescueOptions options;
  private final Profile work;

  /** For each k-mer, one more than its last offset in the read; and the same for the one before. */
  private final short[] lastOffset = new short[1 << 2 * KMER_BASES];

  private final short[] earlierOffset = new short[Query.LONGEST_SHORT_READ];
  private final IntArrayList popular = new IntArrayList();
  private final List<Hit> sources = new ArrayList<>();
  private short[] votes = {};

  /** For each k-mer of the window that the read has, its offset and its entry in the table. */
  private long[] shared = {};

  private boolean looksAgain;

  public MateRescue(Reference reference, RescueOptions options, Profile work) {
    this.options = options;
    this.reference = reference;

    this.work = work;
  }

  /** Gives a read anchors beside the best hits of its mate that score at least {@code minScore}. */
  public void rescue(ReadHits.ForRescue read, ReadHits mate, double minScore, InsertModel model) {
    Query query = read.query();
    if (query.isLong() || query.length() < KMER_BASES) {
      return;
    }
    sources.clear();
    for (int i = 0; i < mate.hits().size(); i++) {
      Hit hit = mate.hits().get(i);
      if (!read.evidence().wasSoughtBeside(hit) && hit.score() >= minScore) {
        sources.add(hit);
      }
    }
    if (sources.size() > options.maxWindows()) {
      // The lot keeps a long list of equals from favouring the start of the genome.
      new ListOrder<Hit>(hit -> (long) -hit.score() << Short.SIZE | mate.query().lot(hit) & 0xFFFF)
          .sort(sources);
      sources.subList(options.maxWindows(), sources.size()).clear();
    }
    for (int i = 0; i < sources.size(); i++) {
      read.markSoughtBeside(sources.get(i));
      read.trace().soughtBeside(sources.get(i));
    }
    looksAgain = !sources.isEmpty() && mate.hits().size() <= options.mostHitsOfASureMate();
    searchStrand(read, false, model);
    searchStrand(read, true, model);
    work.count(Profile.Step.RESCUE_WINDOWS, sources.size());
  }

  private void searchStrand(ReadHits.ForRescue read, boolean reverse, InsertModel model) {
    Query query = read.query();
    boolean listed = false;
    for (int i = 0; i < sources.size(); i++) {
      Hit source = sources.get(i);
      int left = reach(model, source, reverse, false);
      int right = reach(model, source, reverse, true);
      if (left + right > 0) {
        if (!listed) {
          listKmers(query.strand(reverse), query.length());
          listed = true;
        }
        Contig contig = reference.contigs().get(source.contig());
        long from = left == 0 ? source.start() : source.end() - left;
        long to = right == 0 ? source.end() : source.start() + right;
        searchWindow(read, reverse, contig, from, to);
        if (source.circle() != null) {
          searchWindow(read, reverse, contig, from + contig.length(), to + contig.length());
          searchWindow(read, reverse, contig, from - contig.length(), to - contig.length());
        }
      }
    }
    if (listed) {
      unlistKmers(query.strand(reverse), query.length());
    }
  }

  /** The largest insert that a partner on this strand and this side of a hit can have, or 0. */
  private static int reach(InsertModel model, Hit source, boolean reverse, boolean toTheRight) {
    if (reverse == source.reverse()) {
      return model.largest(Orientation.FF);
    }
    return model.largest(toTheRight == reverse ? Orientation.FR : Orientation.RF);
  }

  private void listKmers(Strand strand, int length) {
    byte[] codes = strand.codes();
    int kmer = (int) (strand.window(0) >>> KMER_SHIFT + 2);
    for (int offset = 0; offset + KMER_BASES <= length; offset++) {
      kmer = (kmer << 2 | codes[offset + KMER_BASES - 1] & 3) & lastOffset.length - 1;
      earlierOffset[offset] = lastOffset[kmer];
      lastOffset[kmer] = (short) (offset + 1);
    }
  }

  private void unlistKmers(Strand strand, int length) {
    byte[] codes = strand.codes();
    int kmer = (int) (strand.window(0) >>> KMER_SHIFT + 2);
    for (int at = KMER_BASES - 1; at < length; at++) {
      kmer = (kmer << 2 | codes[at] & 3) & lastOffset.length - 1;
      lastOffset[kmer] = 0;
    }
  }

  private void searchWindow(
      ReadHits.ForRescue read, boolean reverse, Contig contig, long start, long end) {
    long from = Math.max(contig.start(), start);
    long to = Math.min(contig.end(), end);
    if (to <= from) {
      return;
    }
    int length = read.query().length();
    // The k-mers that vote are counted from the mate's side, so that both strands fare alike.
    int phase = reverse ? 0 : Math.floorMod(to - from - KMER_BASES, WINDOW_STEP);
    vote(from, (int) (to - from), length, phase, WINDOW_STEP);
    if (looksAgain
        && (popular.isEmpty() || votes[popular.getInt(mostPopular())] < 2 * options.minVotes())) {
      vote(from, (int) (to - from), length, 0, 1);
    }
    for (int taken = 0, top = 0; taken < options.maxDiagonals() && !popular.isEmpty(); taken++) {
      int winner = popular.removeInt(mostPopular());
      top = Math.max(top, votes[winner]);
      if (4 * votes[winner] < top) {
        break;
      }
      long diagonal = from + winner - length;
      int offset = (int) Math.max(0, from - diagonal);
      read.addAnchor(reverse, offset, diagonal + offset);
    }
  }

  private void vote(long from, int windowLength, int readLength, int phase, int step) {
    votes = ShortArrays.grow(votes, windowLength + readLength, 0);
    Arrays.fill(votes, 0, windowLength + readLength, (short) 0);
    popular.clear();
    int count = listShared(from, windowLength, phase, step);
    for (int i = 0; i < count; i++) {
      int at = (int) (shared[i] >>> Short.SIZE);
      int next = (short) shared[i];
      for (int copies = 0; next > 0 && copies < options.maxCopiesOfAWord(); copies++) {
        int diagonal = at - (next - 1) + readLength;
        if (++votes[diagonal] == options.minVotes()) {
          popular.add(diagonal);
        }
        next = earlierOffset[next - 1];
      }
    }
  }

  /** Lists the k-mers that the read has too, with no branch, which could not be predicted. */
  private int listShared(long from, int windowLength, int phase, int step) {
    long[] list = LongArrays.grow(shared, windowLength, 0);
    shared = list;
    PackedBases bases = reference.bases();
    int perLoad = ((Bases.PER_WORD - KMER_BASES) / step + 1) * step;
    int starts = windowLength - KMER_BASES + 1;
    int count = 0;
    for (int at = phase; at < starts; ) {
      long window = bases.window(from + at);
      for (int end = Math.min(starts, at + perLoad); at < end; at += step, window <<= 2 * step) {
        int last = lastOffset[(int) (window >>> KMER_SHIFT)];
        list[count] = (long) at << Short.SIZE | last;
        count += -last >>> 31;
      }
    }
    return count;
  }

  private int mostPopular() {
    int best = 0;
    for (int i = 1; i < popular.size(); i++) {
      best = votes[popular.getInt(i)] > votes[popular.getInt(best)] ? i : best;
    }
    return best;
  }
}
