package bio.burrow.align.splice;

import bio.burrow.align.model.Profile;
import bio.burrow.index.bits.Words;
import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.BatchSearch;
import bio.burrow.index.store.GenomeIndex;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Seeds a batch of reads from windows that are spread evenly over each. An exon may be any part of
 * a read, so every part gets a seed, and a seed grows only until it has few enough copies to
 * locate. The cost is a search step for each base of a seed, and a locate for each copy.
 */
final class TiledSeeder {
  /**
   * How hard to try.
   *
   * @param stride between windows, as a share of their length
   * @param rareRows a seed grows until it has no more
   * @param budget the rows that are located for each 100 bases
   * @param samples whether a read with no rare seed gets some copies of a common one
   */
  record Effort(double stride, int rareRows, int budget, boolean samples) {}

  /**
   * Takes an exact match, as it lies along the strand of the read that has it on the reference's
   * forward strand.
   */
  interface Sink {
    void accept(int read, boolean reverse, int offset, long position, int length);
  }

  /**
   * For rare rows. A seed that grows across a junction keeps the pseudogenes, and loses the gene.
   */
  static final int NO_GROWTH = Integer.MAX_VALUE;

  /** A seed with more copies is of a transposon or a satellite, and not of a gene's family. */
  static final int LARGEST_FAMILY = 160;

  private static final int LONGEST_SEED = 64;
  private static final int SAMPLED_ROWS = 32;

  private static final class Seed extends BatchSearch.Match {
    int read;
    boolean reverse;
    int end;
  }

  private final BatchSearch search;
  private final BatchLocator locator;
  private final long textLength;
  private final int seedLength;
  private final int mostCopies;
  private final Profile work;
  private final List<Seed> located = new ArrayList<>();
  private Seed[] seeds = {};
  private long[] bySize = {};
  private int count;

  /**
   * Unless the user gives a length, a seed matches by chance about one time in 2 to the power of so
   * many bits.
   */
  TiledSeeder(GenomeIndex index, SpliceOptions options, int bits, Profile work) {
    search = new BatchSearch(index.fm());
    locator = new BatchLocator(index.fm());
    textLength = 2 * index.reference().length();
    seedLength =
        options.seedLength() > 0
            ? options.seedLength()
            : Math.max(12, (Words.bitsFor(index.fm().rows()) + bits) / 2);
    mostCopies = options.mostCopies();
    this.work = work;
  }

  int seedLength() {
    return seedLength;
  }

  void seed(List<RnaRead> reads, Effort effort, Sink sink) {
    count = 0;
    for (int i = 0; i < reads.size(); i++) {
      spread(i, reads.get(i), effort);
    }
    work.count(Profile.Step.SEEDING_ROUNDS, reads.size());
    work.count(Profile.Step.SEEDS, count);
    work.count(Profile.Step.SEARCH_STEPS, search.run(seeds, count));
    work.lap(Profile.Stage.SEARCH);
    for (int from = 0, to = 0; from < count; from = to) {
      while (to < count && seeds[to].read == seeds[from].read) {
        to++;
      }
      choose(reads.get(seeds[from].read), from, to, effort);
    }
    work.count(
        Profile.Step.LOCATE_STEPS,
        locator.run(
            (interval, position) -> {
              Seed seed = located.get(interval);
              // A match in the mirrored half of the text is one of the read's other strand.
              boolean mirrored = 2 * position >= textLength;
              sink.accept(
                  seed.read,
                  seed.reverse != mirrored,
                  mirrored ? reads.get(seed.read).length - seed.end : seed.end - seed.length(),
                  mirrored ? textLength - position - seed.length() : position,
                  seed.length());
            }));
    located.clear();
    work.lap(Profile.Stage.LOCATE);
  }

  private void spread(int number, RnaRead read, Effort effort) {
    int room = read.sought() - seedLength;
    int gaps = (int) Math.ceil(room / (effort.stride * seedLength));
    for (int i = 0; room >= 0 && i <= gaps; i++) {
      int step = i == 0 ? 0 : (int) ((long) i * room / gaps);
      // Each grows towards the farther end.
      boolean reverse = 2 * step <= room;
      int end = reverse ? read.to(true) - step : read.from(false) + step + seedLength;
      int longest =
          read.strand(reverse)
              .basesBefore(
                  end, Math.min(end - read.from(reverse), Math.max(seedLength, LONGEST_SEED)));
      if (longest >= seedLength) {
        Seed seed = next();
        seed.read = number;
        seed.reverse = reverse;
        seed.end = end;
        seed.set(read.strand(reverse).codes(), end, seedLength, longest, effort.rareRows);
      }
    }
  }

  private Seed next() {
    if (count == seeds.length) {
      seeds = Arrays.copyOf(seeds, 2 * count + 1);
      Arrays.setAll(seeds, i -> i < count ? seeds[i] : new Seed());
    }
    return seeds[count++];
  }

  /** Queues the seeds of one read, the rarest first. */
  private void choose(RnaRead read, int from, int to, Effort effort) {
    bySize = LongArrays.grow(bySize, to - from);
    for (int i = from; i < to; i++) {
      bySize[i - from] = Math.min(seeds[i].size(), Integer.MAX_VALUE) << Integer.SIZE | i;
    }
    Arrays.sort(bySize, 0, to - from);
    long budget = (long) effort.budget * Math.ceilDiv(read.length, 100);
    int next = 0;
    boolean hasRare = false;
    for (; next < to - from; next++) {
      Seed seed = seeds[(int) bySize[next]];
      budget -= seed.size();
      if (budget < 0 || seed.size() > Math.min(mostCopies, effort.budget)) {
        break;
      }
      if (seed.size() > 0) {
        queue(seed, seed.row(), (int) seed.size());
        hasRare = true;
      }
    }
    judge(read, next < to - from ? seeds[(int) bySize[next]] : null, hasRare, effort);
    for (int i = 0; i < to - from; i++) {
      note(read, seeds[(int) bySize[i]], i < next);
    }
  }

  /** Notes what a seed shows of the loci that are not found. */
  private void note(RnaRead read, Seed seed, boolean isLocated) {
    read.isCrowded |= seed.length() > seedLength;
    if (isLocated || seed.absent()) {
      int bases = seed.length() + (isLocated && seed.size() > 0 ? 0 : 1);
      int first = seed.reverse ? read.length - seed.end : seed.end - bases;
      read.exhausted.add(first, first + bases);
    }
    if (!isLocated || seed.length() > seedLength) {
      // A seed grows out of a repeat, so only its first window is known to lie in one.
      int start = seed.reverse ? read.length - seed.end : seed.end - seedLength;
      read.repeated.set(start, start + seedLength);
    }
  }

  /** Takes the rarest seed that was not located, if there is one. */
  private void judge(RnaRead read, @Nullable Seed common, boolean hasRare, Effort effort) {
    boolean isBeyondFamily =
        common != null && common.size() > LARGEST_FAMILY && effort.rareRows == NO_GROWTH;
    read.isCommon = isBeyondFamily && !hasRare;
    read.isCrowded = common != null && !(isBeyondFamily && hasRare);
    if (common != null && effort.samples) {
      long rows = Math.min(common.size(), Math.min(mostCopies, SAMPLED_ROWS));
      LongStream.range(0, rows)
          .forEach(row -> queue(common, common.row() + row * common.size() / rows, 1));
    }
  }

  private void queue(Seed seed, long row, int rows) {
    locator.add(row, rows);
    located.add(seed);
    work.count(Profile.Step.LOCATED_ROWS, rows);
  }
}
