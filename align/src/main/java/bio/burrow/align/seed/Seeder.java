package bio.burrow.align.seed;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.ReadRange;
import bio.burrow.align.model.Strand;
import bio.burrow.align.model.Trace;
import bio.burrow.index.bits.Words;
import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.BatchSearch;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Seeds a batch of reads. Each seed starts from a window of the read and grows towards the farther
 * end until it is rare (adaptive seeds; Kiełbasa and others 2011): short in unique sequence, where
 * that tolerates errors, and long in repeats, where that spares locating. Growing to the right is a
 * backward search of the other strand. The cost is a search step for each base of each seed, and a
 * locate for each row within the round's budget.
 */
public final class Seeder {

  /** A search, and the read and strand whose codes it runs on. */
  private static final class Seed extends BatchSearch.Match {
    int read;
    boolean reverse;
    int end;

    /** How many of its located rows are on ALT contigs. */
    int onAlts;

    /** Whether a neighbour has the same rows. */
    boolean isRedundant;

    /** Two seeds that share most of their bases, and have as many rows, have the same ones. */
    boolean repeats(Seed other) {
      int shared = Math.min(end, other.end) - Math.max(end - length(), other.end - other.length());
      return size() > 1
          && size() == other.size()
          && reverse == other.reverse
          && 2 * shared >= length();
    }
  }

  private final BatchSearch search;
  private final BatchLocator locator;
  private final Reference reference;
  private final AltContigs alts;
  private final SeedOptions options;
  private final PackedBases bases;
  private final long textLength;
  private final int minLength;
  private final Profile work;
  private final List<Seed> located = new ArrayList<>();
  private final List<Seed> common = new ArrayList<>();
  private final BatchLocator.Sink anchorAdder = this::addAnchor;
  private List<? extends ReadHits.ForSeeding> reads = List.of();
  private Seed[] seeds = {};
  private int seedCount;
  private long[] bySize = {};

  public Seeder(GenomeIndex index, AltContigs alts, SeedOptions options, Profile work) {
    this.reference = index.reference();
    this.alts = alts;
    this.options = options;
    this.search = new BatchSearch(index.fm());
    this.locator = new BatchLocator(index.fm());
    this.bases = index.reference().bases();
    this.textLength = 2 * index.reference().length();
    this.minLength =
        options.seedLength() > 0 ? options.seedLength() : minLengthFor(primaryRows(index, alts));
    this.work = work;
  }

  /** The length at which a seed matches a text of this size by chance about one time in eight. */
  private int minLengthFor(long rows) {
    return Math.max(
        options.leastFittedLength(), (int) ((Words.bitsFor(rows) + 3) / options.bitsPerBase()));
  }

  /**
   * The size of both strands of the primary assembly. Listing ALT contigs must change no seed and
   * no MAPQ.
   */
  public static long primaryRows(GenomeIndex index, AltContigs alts) {
    Reference genome = index.reference();
    Stretches stretches = genome.stretches();
    long rows = index.fm().rows();
    for (int i = 0; !alts.isEmpty() && i < stretches.count(); i++) {
      if (alts.has(genome.contigAt(stretches.start(i)))) {
        rows -= 2 * (stretches.end(i) - stretches.start(i) + 1);
      }
    }
    return rows;
  }

  /** Adds anchors and exhausted windows to each read. */
  public void seed(List<? extends ReadHits.ForSeeding> batch, SeedRound round) {
    SeedRound light = round.light();
    reads = batch;
    seedCount = 0;
    for (int i = 0; i < batch.size(); i++) {
      if (round.isFor(batch.get(i))) {
        plan(i, batch.get(i).evidence().seemsUnplaceable() ? light : round);
      }
    }
    run(round);
  }

  /**
   * The same for some stretches of a long read, which has seeds enough to fill the batched search.
   *
   * @return whether most of the seeds that occur were too common to locate
   */
  public boolean seed(ReadHits.ForSeeding read, List<ReadRange> stretches, SeedRound round) {
    Query query = read.query();
    boolean mirrored = query.isMirrored();
    reads = List.of(read);
    seedCount = 0;
    for (ReadRange stretch : mirrored ? stretches.reversed() : stretches) {
      ReadRange along = stretch.along(mirrored, query.length());
      spread(0, mirrored, along.from(), along.to(), round);
    }
    begin(read);
    common.clear();
    run(round);
    return 2L * common.size()
        > Arrays.stream(seeds, 0, seedCount)
            .filter(seed -> seed.size() > 0 && !seed.isRedundant)
            .count();
  }

  private void run(SeedRound round) {
    SeedRound light = round.light();
    work.count(Profile.Step.SEEDS, seedCount);
    work.count(Profile.Step.SEARCH_STEPS, search.run(seeds, seedCount));
    work.lap(Profile.Stage.SEARCH);
    for (int from = 0, to; from < seedCount; from = to) {
      to = from + 1;
      while (to < seedCount && seeds[to].read == seeds[from].read) {
        to++;
      }
      choose(from, to, reads.get(seeds[from].read).evidence().seemsUnplaceable() ? light : round);
    }
    work.count(Profile.Step.LOCATE_STEPS, locator.run(anchorAdder));
    for (int i = 0; i < seedCount; i++) {
      if (isRepetitive(seeds[i], round)) {
        reads.get(seeds[i].read).markRepetitive();
      }
    }
    located.clear();
    work.lap(Profile.Stage.LOCATE);
  }

  private void plan(int readIndex, SeedRound round) {
    ReadHits.ForSeeding read = reads.get(readIndex);
    spread(readIndex, false, 0, read.evidence().fragmentBases(), round);
    begin(read);
  }

  /** Spreads the seeds' first windows evenly over a range of one strand, from end to end. */
  private void spread(int readIndex, boolean reverse, int from, int to, SeedRound round) {
    Query query = reads.get(readIndex).query();
    int length = query.length();
    int room = to - from - minLength;
    int gaps = (int) (room * round.seedsPerWindow() / minLength);
    // Those of a short read keep their places whatever follows, such as a tail or an adapter.
    double stride = query.isLong() ? (double) room / gaps : minLength / round.seedsPerWindow();

    for (int i = 0; room >= 0 && i <= gaps; i++) {
      int step = i == 0 ? 0 : i == gaps && query.isLong() ? room : (int) (i * stride);
      boolean growsRight = 2 * step <= room;
      addSeed(
          readIndex,
          growsRight != reverse,
          growsRight ? length - from - step : from + step + minLength,
          round);
    }
  }

  private void begin(ReadHits.ForSeeding read) {
    read.countRound();
    read.trace().begins("seeding");
    work.count(Profile.Step.SEEDING_ROUNDS, 1);
  }

  private void addSeed(int readIndex, boolean reverse, int end, SeedRound round) {
    Strand strand = reads.get(readIndex).query().strand(reverse);
    int maxLength = strand.basesBefore(end, Math.min(end, Math.max(minLength, round.maxLength())));
    if (maxLength < minLength) {
      return;
    }
    if (seedCount == seeds.length) {
      seeds = Arrays.copyOf(seeds, 2 * seedCount + 1);
      Arrays.setAll(seeds, i -> i < seedCount ? seeds[i] : new Seed());
    }
    Seed seed = seeds[seedCount++];
    seed.read = readIndex;
    seed.reverse = reverse;
    seed.end = end;
    seed.onAlts = 0;
    seed.isRedundant = false;
    seed.set(strand.codes(), end, minLength, maxLength, round.rareRows());
  }

  /** Queues one read's seeds for locating, the rarest first, as far as the budget goes. */
  private void choose(int from, int to, SeedRound round) {
    ReadHits.ForSeeding read = reads.get(seeds[from].read);
    Query query = read.query();
    bySize = LongArrays.grow(bySize, to - from);
    int count = 0;
    for (int i = from, kept = from; i < to; i++) {
      seeds[i].isRedundant = query.isLong() && i > from && seeds[i].repeats(seeds[kept]);
      if (!seeds[i].isRedundant) {
        bySize[count++] = Math.min(seeds[i].size(), Integer.MAX_VALUE) << Integer.SIZE | i;
        kept = i;
      }
    }
    Arrays.sort(bySize, 0, count);
    locateRarest(read, count, round);
    sampleCommon(read, count, round);
  }

  private void locateRarest(ReadHits.ForSeeding read, int count, SeedRound round) {
    Query query = read.query();
    long budget = (long) round.rowBudget() * (query.isLong() ? query.length() / 100 : 1);
    common.clear();
    for (int i = 0; i < count; i++) {
      Seed seed = seeds[(int) bySize[i]];

      long cost =
          seed.size() > 1 && isPeriodic(query, seed)
              ? seed.size() * options.periodicCost()
              : seed.size();
      boolean exhausted =
          seed.size() > 0
              && cost <= budget
              && seed.size() <= Math.min(options.mostCopies(), round.mostRows());
      if (exhausted) {
        boolean known = isKnown(read, seed);
        if (!known) {
          queue(seed, seed.row(), (int) seed.size());
          budget -= cost;
        }
        read.exhaust(seed.reverse, seed.end - seed.length(), seed.end);
        tell(read, seed, known ? Trace.SeedFate.KNOWN : Trace.SeedFate.LOCATED);
      } else if (seed.size() > 0) {
        common.add(seed);
        read.markCrowded();
        tell(read, seed, Trace.SeedFate.TOO_COMMON);
      }
      if (seed.absent() && !exhausted) {
        read.exhaust(seed.reverse, seed.end - seed.length() - 1, seed.end);
        read.trace()
            .seed(seed.reverse, seed.end - seed.length() - 1, seed.end, 0, Trace.SeedFate.ABSENT);
      }
    }
  }

  private void sampleCommon(ReadHits.ForSeeding read, int seedsOfRead, SeedRound round) {
    if (round.audience() != SeedRound.Audience.CROWDED || common.isEmpty()) {
      return;
    }
    if (read.query().isLong()) {
      if (seedsOfRead - common.size() < options.leastLocatedShare() * seedsOfRead) {
        common.forEach(seed -> sample(read, seed, options.rowsOfASample()));
      }
    } else {
      sample(
          read, Collections.max(common, Comparator.comparingInt(Seed::length)), round.rowBudget());
    }
  }

  /** Rows that lie together share the bases after the seed, so they are drawn from all over. */
  private void sample(ReadHits.ForSeeding read, Seed seed, int most) {
    long rows = Math.min(seed.size(), Math.min(most, options.mostCopies()));
    long stride = seed.size() / rows;
    for (int i = 0; i < rows; i++) {
      queue(seed, seed.row() + i * seed.size() / rows + read.query().lot(0) % stride, 1);
    }
    read.markSampled();
    tell(read, seed, Trace.SeedFate.SAMPLED);
  }

  private static void tell(ReadHits read, Seed seed, Trace.SeedFate fate) {
    read.trace().seed(seed.reverse, seed.end - seed.length(), seed.end, seed.size(), fate);
  }

  /** Copies on ALT contigs make a seed grow too, but they are no repeat. */
  private boolean isRepetitive(Seed seed, SeedRound round) {
    boolean grewForAlts =
        seed.onAlts > 0
            && seed.size() > round.rareRows()
            && seed.size() - seed.onAlts <= round.rareRows();
    return (seed.length() >= minLength + options.repeatGrowth() && !grewForAlts)
        || seed.size() > Math.min(options.mostCopies(), round.rowBudget());
  }

  /** Whether the seed nearly repeats itself at a short period. */
  private boolean isPeriodic(Query query, Seed seed) {
    Strand strand = query.strand(seed.reverse);
    int length = Math.min(seed.length(), Bases.PER_WORD);
    long window = strand.window(seed.end - length);
    for (int period = 1; period <= options.longestPeriod(); period++) {
      long differences =
          Bases.differences(window, window << 2 * period) & Bases.firstBases(length - period);
      if (Long.bitCount(differences) * 6 <= length - period) {
        return true;
      }
    }
    return false;
  }

  /** Whether the seed's one row is where the best hit already has it. */
  private boolean isKnown(ReadHits read, Seed seed) {
    Query query = read.query();
    Hit hit = read.hits().best();
    if (hit == null || seed.size() > 1 || seed.length() > Bases.PER_WORD) {
      return false;
    }
    int offset =
        hit.reverse() == seed.reverse ? seed.end - seed.length() : query.length() - seed.end;
    long position = hit.startDiagonal() + offset;
    // Past the origin of a circle, the packed bases are another contig's or none.
    long end = Math.min(hit.end(), reference.contigs().get(hit.contig()).end());
    if (position < hit.start() || position + seed.length() > end) {
      return false;
    }
    long differences = query.strand(hit.reverse()).differences(offset, bases.window(position));
    return (differences & Bases.firstBases(seed.length())) == 0;
  }

  private void queue(Seed seed, long row, int rows) {
    locator.add(row, rows);
    located.add(seed);
    work.count(Profile.Step.LOCATED_ROWS, rows);
  }

  /** A match in the mirrored half of the text is a match of the read's other strand. */
  private void addAnchor(int interval, long position) {
    Seed seed = located.get(interval);
    ReadHits.ForSeeding read = reads.get(seed.read);
    boolean mirrored = 2 * position >= textLength;
    int offset = mirrored ? read.query().length() - seed.end : seed.end - seed.length();
    long start = mirrored ? textLength - position - seed.length() : position;
    if (!alts.isEmpty() && alts.has(reference.contigAt(start))) {
      seed.onAlts++;
      read.addAltAnchor(seed.reverse != mirrored, offset, start);
    } else {
      read.addAnchor(seed.reverse != mirrored, offset, start);
    }
  }
}
