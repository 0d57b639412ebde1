package bio.burrow.run.qc;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.Histogram;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.duplicates.DuplicateCounts;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.sam.ReadGroups;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the figures of a sample and of each read group. Each worker counts what a record shows.
 * Depth has to wait for the duplicates, so the aligned blocks are sorted on the side, in bounded
 * memory.
 */
public final class QualityControl implements Collector {
  /** Further read groups count for the sample alone. */
  public static final int MOST_LANES = 64;

  /** The longest so many get figures of their own. */
  public static final int MOST_CONTIGS = 100;

  /** The GC bias of windows in which fewer reads are expected would be noise. */
  private static final int FEWEST_READS = 30;

  // A block is two words: its start and its lane, and its template and its length.
  private static final int LANE_BITS = 7;
  private static final int LENGTH_BITS = 22;

  private final Reference reference;
  private final Contig[] contigs;
  private final ReadGroups groups;
  private final @Nullable Duplicates duplicates;
  private final GcWindows windows;
  private final RowSorter blocks;
  private final boolean hasLongReads;
  private final Map<Thread, ReadCounts[]> countsByThread = new ConcurrentHashMap<>();

  public QualityControl(JobContext job, Sorting room) throws IOException {
    SAMFileHeader header = job.header();
    reference = job.reference();
    hasLongReads = job.run().assay().isForLongReads();
    duplicates = job.earlier(Duplicates.class).orElse(null);
    contigs = SamHeaders.contigsInOrder(header, reference);
    groups = new ReadGroups(header);
    windows = new GcWindows(reference);
    blocks = new RowSorter(2, room.bytes(), room.folder(), job.threads());
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  /**
   * Once the file is finished: the sample's figures, and then those of each lane that has reads.
   */
  public List<Figures> figures(String sample) throws IOException {
    ReadCounts[] lanes = newCounts();
    ReadCounts all = new ReadCounts();
    for (ReadCounts[] own : countsByThread.values()) {
      for (int lane = 0; lane < lanes.length; lane++) {
        lanes[lane].add(own[lane]);
        all.add(own[lane]);
      }
    }
    int[] used =
        IntStream.range(0, lanes.length).filter(lane -> lanes[lane].tally().reads() > 0).toArray();
    DepthSweep[] sweeps = sweep(lanes.length, used.length > 1);
    Histogram genome = windows.ofGenome();
    List<Figures> figures = new ArrayList<>();
    figures.add(
        figures(
            sample,
            all,
            duplicates == null ? null : duplicates.total(),
            sweeps[lanes.length],
            genome));
    for (int lane : used) {
      if (lane < Math.min(MOST_LANES, groups.count() - 1)) {
        figures.add(
            figures(
                groups.id(lane),
                lanes[lane],
                duplicates == null ? null : duplicates.ofGroup(lane),
                sweeps[used.length > 1 ? lane : lanes.length],
                genome));
      }
    }
    return figures;
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }

  /** One for each lane, and a last one for all. */
  private DepthSweep[] sweep(int lanes, boolean eachLane) throws IOException {
    Set<Integer> listed =
        IntStream.range(0, reference.contigs().size())
            .boxed()
            .sorted(Comparator.comparingLong(contig -> -reference.contigs().get(contig).length()))
            .limit(MOST_CONTIGS)
            .collect(Collectors.toSet());
    DepthSweep[] sweeps = new DepthSweep[lanes + 1];
    Arrays.setAll(sweeps, lane -> new DepthSweep(reference, listed));
    blocks.drain(
        block -> {
          if (duplicates == null || !duplicates.has(block[1] >>> LENGTH_BITS)) {
            long length = block[1] & Words.lowBits(LENGTH_BITS);
            sweeps[lanes].add(block[0] >>> LANE_BITS, length);
            if (eachLane) {
              sweeps[(int) (block[0] & Words.lowBits(LANE_BITS))].add(
                  block[0] >>> LANE_BITS, length);
            }
          }
        });
    return sweeps;
  }

  private static Figures figures(
      String name,
      ReadCounts reads,
      @Nullable DuplicateCounts duplicates,
      DepthSweep sweep,
      Histogram genome) {
    SortedMap<Integer, Double> bias = new TreeMap<>();
    double mean = (double) reads.startsByGc().from(0) / genome.from(0);
    genome
        .toMap()
        .forEach(
            (gc, count) -> {
              if (count * mean >= FEWEST_READS) {
                bias.put(gc, reads.startsByGc().at(gc) / mean / count);
              }
            });
    return new Figures(
        name, reads, duplicates, sweep.ofGenome(), sweep.ofContigs(), sweep.covered(), bias);
  }

  private ReadCounts[] newCounts() {
    return Stream.generate(ReadCounts::new)
        .limit(Math.min(groups.count(), MOST_LANES + 1))
        .toArray(ReadCounts[]::new);
  }

  private final class BatchNotes implements Notes {
    private final LongArrayList rows = new LongArrayList();

    @Override
    public void see(SAMRecord record, long template) {
      if (record.isSecondaryAlignment()) {
        return;
      }
      int lane = Math.min(groups.of(record), MOST_LANES);
      ReadCounts counts =
          countsByThread.computeIfAbsent(Thread.currentThread(), thread -> newCounts())[lane];
      counts.see(record);
      if (hasLongReads && !record.getSupplementaryAlignmentFlag()) {
        counts.longReads().see(record);
      }
      if (record.getReadUnmappedFlag()) {
        return;
      }
      Contig contig = contigs[record.getReferenceIndex()];
      int gc = windows.of(record, contig);
      if (gc != GcWindows.NONE) {
        counts.startsByGc().add(gc, 1);
      }
      if (!record.getReadFailsVendorQualityCheckFlag()
          && (duplicates != null || !record.getDuplicateReadFlag())) {
        for (AlignmentBlock block : record.getAlignmentBlocks()) {
          addBlock(
              contig.start() + block.getReferenceStart() - 1, block.getLength(), lane, template);
        }
      }
    }

    /** A contig's block may be longer than a row can say. */
    private void addBlock(long start, int length, int lane, long template) {
      long longest = Words.lowBits(LENGTH_BITS);
      for (long done = 0; done < length; done += longest) {
        rows.add(start + done << LANE_BITS | lane);
        rows.add(template << LENGTH_BITS | Math.min(longest, length - done));
      }
    }

    @Override
    public void handOver() throws IOException {
      blocks.addAll(rows);
      rows.clear();
    }
  }
}
