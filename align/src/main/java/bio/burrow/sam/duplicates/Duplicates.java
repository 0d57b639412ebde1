package bio.burrow.sam.duplicates;

import bio.burrow.index.bits.Words;
import bio.burrow.index.work.RowSorter;
import bio.burrow.sam.ReadGroups;
import bio.burrow.sam.RecordWatcher;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the duplicates as Picard's MarkDuplicates does. Of the pairs of one library with the same
 * unclipped 5' ends and strands, the one with the best qualities stays. A lone read is a duplicate
 * of any pair that shares its end. Each template leaves a {@link Signature}, and one pass over
 * those in sorted order keeps only the best so far, so no depth costs memory. The result is a bit
 * for each template.
 */
public final class Duplicates implements RecordWatcher, Closeable {
  private static final int PAGE_BITS = 23;

  private final ReadGroups groups;
  private final int[] libraryOfGroup;
  private final DuplicateCounts[] counts;
  private final RowSorter signatures;
  private final OpticalClusters clusters;
  private final List<BitSet> marked = new ArrayList<>();

  // The pass over the signatures.
  private final long[] previous = new long[Signature.WIDTH];
  private final long[] best = new long[Signature.WIDTH];
  private boolean pairEndsHere;

  /** Copies within so many pixels of each other count as optical. */
  public Duplicates(SAMFileHeader header, int opticalReach, Sorting room, int threads)
      throws IOException {
    groups = new ReadGroups(header);
    Map<String, Integer> libraries = new HashMap<>();
    libraryOfGroup = new int[groups.count()];
    Arrays.setAll(
        libraryOfGroup, group -> libraries.computeIfAbsent(groups.library(group), name -> group));
    counts = new DuplicateCounts[groups.count()];
    Arrays.setAll(counts, group -> new DuplicateCounts());
    clusters = new OpticalClusters(opticalReach);
    signatures = new RowSorter(Signature.WIDTH, room.bytes(), room.folder(), threads);
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  /** Decides, once every record has been seen. */
  public void resolve() throws IOException {
    signatures.drain(this::judge);
  }

  public boolean has(long template) {
    long page = template >>> PAGE_BITS;
    return page < marked.size()
        && marked.get((int) page).get((int) (template & Words.lowBits(PAGE_BITS)));
  }

  /** Those of a read group, by its number in {@link ReadGroups}. */
  public DuplicateCounts ofGroup(int group) {
    return counts[group];
  }

  /** Of the libraries that have records. */
  public SortedMap<String, DuplicateCounts> byLibrary() {
    SortedMap<String, DuplicateCounts> libraries = new TreeMap<>();
    for (int group = 0; group < counts.length; group++) {
      DuplicateCounts own = counts[group];
      if (Arrays.stream(DuplicateCounts.Kind.values()).anyMatch(kind -> own.of(kind) > 0)) {
        libraries.computeIfAbsent(groups.library(group), name -> new DuplicateCounts()).add(own);
      }
    }
    return libraries;
  }

  public DuplicateCounts total() {
    DuplicateCounts total = new DuplicateCounts();
    Arrays.stream(counts).forEach(total::add);
    return total;
  }

  @Override
  public void close() throws IOException {
    signatures.close();
  }

  private void judge(long[] row) {
    int differing = Arrays.mismatch(row, 0, Signature.SPOT, previous, 0, Signature.SPOT);
    int shared = differing < 0 ? Signature.SPOT : differing;
    boolean lone = row[Signature.MATE] == Signature.LONE;
    pairEndsHere = !lone || (pairEndsHere && shared > Signature.END);
    if (row[Signature.MATE] != Signature.ELSEWHERE) {
      if (lone && pairEndsHere) {
        mark(row);
      } else if (shared > Signature.MATE && Signature.scoreOf(row) <= Signature.scoreOf(best)) {
        mark(row);
      } else {
        if (shared > Signature.MATE) {
          mark(best);
        }
        System.arraycopy(row, 0, best, 0, row.length);
      }
      countOptical(row, shared > Signature.TILE);
    }
    System.arraycopy(row, 0, previous, 0, row.length);
  }

  private void countOptical(long[] row, boolean sameTile) {
    if (!sameTile) {
      clusters.clear();
    }
    long spot = row[Signature.SPOT];
    if (spot >= 0) {
      counts[Signature.groupOf(row)].add(
          DuplicateCounts.Kind.READ_PAIR_OPTICAL_DUPLICATES,
          clusters.add((int) (spot >>> Integer.SIZE), (int) spot));
    }
  }

  private void mark(long[] row) {
    long template = Signature.templateOf(row);
    while (marked.size() <= template >>> PAGE_BITS) {
      marked.add(new BitSet());
    }
    marked.get((int) (template >>> PAGE_BITS)).set((int) (template & Words.lowBits(PAGE_BITS)));
    DuplicateCounts own = counts[Signature.groupOf(row)];
    own.add(
        row[Signature.MATE] == Signature.LONE
            ? DuplicateCounts.Kind.UNPAIRED_READ_DUPLICATES
            : DuplicateCounts.Kind.READ_PAIR_DUPLICATES,
        1);
    own.addFlagged(Signature.readsOf(row));
  }

  private final class BatchNotes implements Notes {
    private final LongArrayList rows = new LongArrayList();
    private final Map<Integer, DuplicateCounts> seen = new HashMap<>();
    private @Nullable SAMRecord waiting;

    @Override
    public void see(SAMRecord record, int template) {
      int group = groups.of(record);
      DuplicateCounts own = seen.computeIfAbsent(group, number -> new DuplicateCounts());
      if (record.getReadUnmappedFlag()) {
        own.add(DuplicateCounts.Kind.UNMAPPED_READS, 1);
      } else if (record.isSecondaryOrSupplementary()) {
        own.add(DuplicateCounts.Kind.SECONDARY_OR_SUPPLEMENTARY_RDS, 1);
      } else if (!record.getReadPairedFlag() || record.getMateUnmappedFlag()) {
        own.add(DuplicateCounts.Kind.UNPAIRED_READS_EXAMINED, 1);
        Signature.add(record, null, libraryOfGroup[group], group, template, rows);
      } else if (waiting == null) {
        waiting = record;
      } else {
        own.add(DuplicateCounts.Kind.READ_PAIRS_EXAMINED, 1);
        Signature.add(waiting, record, libraryOfGroup[group], group, template, rows);
        waiting = null;
      }
    }

    @Override
    public void handOver(long firstTemplate) throws IOException {
      for (int at = 0; at < rows.size(); at += Signature.WIDTH) {
        if (rows.getLong(at + Signature.MATE) != Signature.ELSEWHERE) {
          rows.elements()[at + Signature.RANK] += firstTemplate << Signature.SCORE_BITS;
        }
      }
      signatures.addAll(rows);
      rows.clear();
      seen.forEach((group, own) -> counts[group].add(own));
      seen.clear();
    }
  }
}
